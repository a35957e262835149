<sheaf>
  <tag name="bars">
    <doc>A bar chart. Each line of the chunk is a label, a | and a number.</doc>
    <signature>
      <attribute name="title" required="yes">What the chart shows.</attribute>
      <attribute name="unit" default="">What follows each number.</attribute>
      <attribute name="max" type="number">The number that fills a bar. The default is the largest.</attribute>
      <attribute name="order" choices="typed, falling" default="typed"/>
    </signature>

    <list dst="rows">
      <for src="chunk.lines" dst="line">
        <continue if="not strip:line"/>
        <reject if="not (line matches '^[^|]+[|] *[0-9]+([.][0-9]+)? *$')" hint="Write each line like this: Mars | 687">
          "${line}" is not a label and a number
        </reject>
        <let parts="split:[line, '|']"/>
        <dict let:label="strip:parts[0]" let:typed="strip:parts[1]" let:number="float:parts[1]"/>
      </for>
    </list>
    <reject if="not rows" hint="Add lines such as: Mars | 687">this chart has no rows</reject>

    <let largest="max:collect:[rows, 'number']"/>
    <reject if="not isnone:max and max lt largest" attribute="max" hint="Raise it, or leave it out.">
      max is less than the largest number, ${largest}
    </reject>
    <return value="{'rows': order == 'falling' ? rsortedby:[rows, 'number'] : rows, 'full': max or largest or 1}"/>
  </tag>
</sheaf>
