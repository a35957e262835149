<sheaf>
  <tag name="steps">
    <doc>Shows a numbered list, or the headings in it, as steps to follow.</doc>
  </tag>
</sheaf>
