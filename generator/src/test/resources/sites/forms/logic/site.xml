<sheaf>
  <form libname="form.stall" legend="Book a stall" xmlns="http://moyaproject.com/forms">
    <hidden-input name="market" value="spring"/>
    <input name="trader" label="Trader" required="yes" maxlength="20" help="As it should appear on the sign."/>
    <input name="email" type="email" label="Email" required="yes" placeholder="you@example.org"/>
    <password name="code" label="Gate code" inlinehelp="From last year's letter"/>
    <input name="tables" type="number" label="Tables" min="1" max="4" initial="1" adapt="int:value"/>
    <select name="row" label="Row">
      <option value="">No preference</option>
      <opt-group label="Covered"><option value="a">Row A</option><option value="b">Row B</option></opt-group>
    </select>
    <radio-group name="day" label="Day" required="yes">
      <radio text="Saturday" on="sat"/>
      <radio text="Sunday" on="sun"/>
    </radio-group>
    <check-select name="needs" label="Needs" help="Each costs extra.">
      <option value="power">Power</option>
      <option value="water" selected="yes">Water</option>
    </check-select>
    <radio name="pay" label="Payment" text="Cash" on="cash" checked="yes"/>
    <radio name="pay" text="Card" on="card"/>
    <text-area name="goods" label="Goods" rows="3"/>
    <upload name="licence" label="Licence" accept=".txt" maxsize="1 kB"/>
    <checkbox name="rules" label="I have read the rules" required="yes" on="read"/>
    <actions>
      <button name="action" value="book" text="Book"/>
      <button name="action" value="hold" text="Hold"/>
    </actions>
    <validate-field field="trader">
      <fail if="lower:value == 'council'">That name is taken.</fail>
    </validate-field>
  </form>

  <url route="/book/" methods="POST" view="#view.book"/>
  <view libname="view.book">
    <forms:get form="#form.stall" dst="form"/>
    <forms:validate src="form">
      <redirect-to url="/booked/" query="trader=form.data.trader, tables=form.data.tables + 1, licence=form.data.licence.text"/>
    </forms:validate>
  </view>

  <url route="/style/{name}/" view="#view.style"/>
  <view libname="view.style" title="The ${url.name} style">
    <forms:get form="#form.stall" dst="form" style="${url.name}"/>
    <forms:validate src="form"/>
  </view>
</sheaf>
