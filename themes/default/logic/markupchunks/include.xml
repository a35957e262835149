<sheaf>
  <tag name="include">
    <signature>
      <attribute name="file" required="yes">From the page's folder, or with "/" from the site's.</attribute>
      <attribute name="lines">The lines to show, as in "2 4-5".</attribute>
      <attribute name="region">The name of a region that the file marks.</attribute>
      <attribute name="language">Shows the file as code in this language.</attribute>
      <attribute name="title">A caption for code.</attribute>
      <attribute name="linenums">Numbers the lines of code, from this number.</attribute>
      <attribute name="hl_lines">The lines of code to mark.</attribute>
    </signature>
  </tag>
</sheaf>
