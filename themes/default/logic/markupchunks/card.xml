<sheaf>
  <tag name="card">
    <doc>A box with a title and text, which may be a link as a whole.</doc>
    <signature>
      <attribute name="title">Its heading.</attribute>
      <attribute name="href">The page or URL that it leads to.</attribute>
      <attribute name="src">An image for its top.</attribute>
      <attribute name="alt">What the image shows, if the text does not say so.</attribute>
    </signature>
    <reject if="href and not title" attribute="href" hint="Write its title after its name: ::: card Pruning {href=pruning.md}">
      a card with a link needs a title
    </reject>
    <reject if="href and missing:chunk.href" attribute="href" hint="Write it as a component: ::: card Pruning {href=pruning.md}">
      a chunk of the type card cannot have "href"
    </reject>
    <reject if="src and missing:chunk.src" attribute="src" hint="Write it as a component: ::: card Dawn {src=dawn.png}">
      a chunk of the type card cannot have "src"
    </reject>
  </tag>
</sheaf>
