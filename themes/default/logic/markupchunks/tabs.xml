<sheaf>
  <tag name="tabs">
    <doc>A set of tabs, of which the reader sees one at a time.</doc>
    <signature>
      <attribute name="title">What the tabs choose between, for screen readers.</attribute>
    </signature>
  </tag>
</sheaf>
