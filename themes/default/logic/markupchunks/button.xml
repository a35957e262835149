<sheaf>
  <tag name="button">
    <doc>A link that looks like a button.</doc>
    <signature>
      <attribute name="href" required="yes">The page or URL that it leads to.</attribute>
      <attribute name="title">Its words if it has no text, or else a tooltip.</attribute>
      <attribute name="variant" choices="solid, outline" default="solid">How much it stands out.</attribute>
    </signature>
    <reject if="not (chunk.text or title)" hint="Write them in brackets: :button[Start]{href=start.md}">this button has no words</reject>
    <reject if="not href" attribute="href" hint="Name a page or a URL: :button[Start]{href=start.md}">this button leads nowhere</reject>
    <reject if="href and missing:chunk.href" attribute="href" hint="Write it as a component: :button[Start]{href=start.md}">
      a chunk of the type button cannot have "href"
    </reject>
  </tag>
</sheaf>
