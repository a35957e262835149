<sheaf>
  <tag name="badge">
    <doc>A short label, such as a status or a version.</doc>
    <signature>
      <attribute name="title">Its words if it has no text, or else a tooltip.</attribute>
      <attribute name="tone" choices="accent, neutral, success, warning, danger" default="accent">Its colour.</attribute>
    </signature>
    <reject if="not (chunk.text or title)" hint="Write them in brackets: :badge[New]">this badge has no words</reject>
  </tag>
</sheaf>
