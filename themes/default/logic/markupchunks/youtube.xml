<sheaf>
  <tag name="youtube">
    <doc>A video that is loaded from YouTube only when the reader asks for it.</doc>
    <signature>
      <attribute name="video">The video's id or URL. Without this, the text gives it, or else the title.</attribute>
      <attribute name="title">What the video is called.</attribute>
      <attribute name="start" type="integer">The second at which it starts.</attribute>
    </signature>
    <let typed="strip:(video or chunk.text or title or '')" code="typed" time="''"/>
    <if test="typed matches '(?i)https?://((www|m|music)[.])?(youtube(-nocookie)?[.]com|youtu[.]be)/'">
      <let address="url:typed"/>
      <let code="address.query.v.0 or basename:address.path" time="address.query.t.0 or address.query.start.0 or ''"/>
    </if>
    <reject if="not (code matches '[\w-]{11}$')" attribute="video"
            hint="Give the video's URL, or the 11 characters after v= in it, as video=...">
      "${typed}" names no video on YouTube
    </reject>
    <reject if="not isnone:start and start lt 0" attribute="start" hint="Give a number of seconds, such as 90.">
      a video cannot start at ${start} seconds
    </reject>

    <!-- A URL gives its time as 90, 90s or 1h2m30s. -->
    <let seconds="0" number="0"/>
    <for src="time" dst="character">
      <if test="validint:character">
        <let number="number * 10 + int:character"/>
      </if>
      <else>
        <let seconds="seconds + number * ({'h': 3600, 'm': 60}[character] or 1)" number="0"/>
      </else>
    </for>

    <return>
      <dict let:code="code" let:seconds="(isnone:start ? seconds + number : start) or None"
            let:label="(video or chunk.text) and title" let:captioned="video and chunk.text"/>
    </return>
  </tag>
</sheaf>
