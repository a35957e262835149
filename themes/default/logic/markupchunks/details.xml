<sheaf>
  <tag name="details">
    <doc>Text that is folded away until the reader opens it.</doc>
    <signature>
      <attribute name="title">What shows while it is folded.</attribute>
      <attribute name="open" type="boolean" default="no">Whether it starts unfolded.</attribute>
    </signature>
  </tag>
</sheaf>
