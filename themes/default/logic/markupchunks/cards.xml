<sheaf>
  <tag name="cards">
    <doc>A grid of cards.</doc>
    <signature>
      <attribute name="columns" choices="1, 2, 3, 4">The most cards in a row.</attribute>
    </signature>
  </tag>
</sheaf>
