<sheaf>
  <tag name="tab">
    <doc>One of a set of tabs.</doc>
    <signature>
      <attribute name="title" required="yes">The words on the tab.</attribute>
    </signature>
    <reject if="not strip:title" attribute="title" hint="Write its title after its name: ::: tab Linux">this tab has no title</reject>
  </tag>
</sheaf>
