<sheaf>
  <tag name="columns">
    <doc>Sets each column in it beside the others. With none, its text flows through columns as in a newspaper.</doc>
    <signature>
      <attribute name="count" choices="2, 3, 4">The most columns side by side.</attribute>
    </signature>
  </tag>
</sheaf>
