<!-- This file is read only by a server that takes comments. -->
<sheaf>
  <form libname="form.comment" action="?sheaf-comment" honeypot="homepage" xmlns="http://moyaproject.com/forms">
    <moya:render-template template="comments/words.txt" let:word="'name'" dst="name"/>
    <moya:render-template template="comments/words.txt" let:word="'text'" dst="text"/>
    <moya:render-template template="comments/words.txt" let:word="'help'" dst="help"/>
    <moya:render-template template="comments/words.txt" let:word="'send'" dst="send"/>
    <input name="name" label="${name}" required="yes" maxlength="80" autocomplete="name"/>
    <text-area name="text" label="${text}" help="${help}" required="yes" maxlength="5000" rows="6"/>
    <submit-button text="${send}"/>
  </form>
</sheaf>
