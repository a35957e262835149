<sheaf>
  <tag name="figure">
    <doc>An image, a table or any other block, with a caption.</doc>
    <signature>
      <attribute name="title">Its caption.</attribute>
      <attribute name="src">An image to show. The text of the figure is then its caption.</attribute>
      <attribute name="alt">What that image shows.</attribute>
      <attribute name="width" type="integer">Its greatest width, in pixels.</attribute>
      <attribute name="float" choices="left, right">The side on which it stands, with text around it.</attribute>
    </signature>
    <reject if="src and isnone:alt" attribute="src" hint='Say what it shows with alt="...", or write alt="" if it only decorates.'>
      the image of this figure has no description
    </reject>
    <reject if="alt and not src" attribute="alt" hint="Name an image with src, or leave alt out.">
      this figure has "alt" but no "src"
    </reject>
    <reject if="not isnone:width and width lt 1" attribute="width" hint="Give a number of pixels, such as 320.">
      a figure cannot be ${width} pixels wide
    </reject>
    <reject if="src and missing:chunk.src" attribute="src" hint="Write it as a component: ::: figure {src=dawn.png alt=Dawn}">
      a chunk of the type figure cannot have "src"
    </reject>
  </tag>
</sheaf>
