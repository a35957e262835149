<sheaf>
  <!-- The editor's scripts send these through the API. -->
  <form libname="form.sheaf_page" id="sheaf-page" csrf="no" autocomplete="off" xmlns="http://moyaproject.com/forms">
    <input name="path" label="Path" required="yes" placeholder="notes/oak.md"/>
    <text-area name="source" label="Text" rows="20" help="Type [[ to link to a page. Paste or drop an image to add it."/>
    <actions>
      <button name="action" value="stay" text="Save" title="Ctrl+S"/>
      <button name="action" value="view" text="Save and view"/>
      <button name="image" type="button" text="Add an image"/>
    </actions>
  </form>

  <form libname="form.sheaf_move" id="sheaf-move" csrf="no" autocomplete="off" xmlns="http://moyaproject.com/forms">
    <input name="to" label="New path" required="yes" help="Links to the page are rewritten, and its old address redirects."/>
    <actions>
      <button name="action" value="move" text="Move"/>
    </actions>
  </form>
</sheaf>
