<sheaf>
  <tag name="column">
    <doc>One of a set of columns.</doc>
  </tag>
</sheaf>
