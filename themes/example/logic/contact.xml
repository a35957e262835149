<sheaf>
  <form libname="form.contact" honeypot="website" xmlns="http://moyaproject.com/forms">
    <input name="name" label="Name" required="yes" maxlength="80" autocomplete="name"/>
    <input name="email" type="email" label="Email" autocomplete="email" help="Only if you would like an answer."/>
    <text-area name="message" label="Message" required="yes" maxlength="2000"/>
    <submit-button text="Send"/>

    <validate-field field="email">
      <fail if="'?' in values.message and not value">Your message asks a question, so it needs an address for the answer.</fail>
    </validate-field>
  </form>

  <!-- content/contact.md has this URL too. It is shown again, with the errors, if the form is not valid. -->
  <url route="/contact/" methods="POST" view="#view.contact"/>
  <view libname="view.contact">
    <forms:get form="#form.contact" dst="form"/>
    <forms:validate src="form">
      <log>${form.data.name} (${form.data.email or 'no address'}): ${form.data.message}</log>
      <redirect name="sent"/>
    </forms:validate>
  </view>

  <url route="/contact/sent/" methods="GET" view="#view.sent" name="sent"/>
  <view libname="view.sent" content="#content.sent"/>
  <content libname="content.sent">
    <title>Thank you</title>
    <text>Your message is in the terminal that runs the server.</text>
  </content>
</sheaf>
