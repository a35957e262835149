package sheaf.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sheaf.Sheaf;
import sheaf.testing.TestSite;

/** Forms in built pages. */
class StaticFormsTest {
    private static final String CHUNK = "{..form}\n{..name=f}\n";

    private TestSite site;

    @BeforeEach
    void start(@TempDir Path folder) {
        site = new TestSite(folder).content("a.md", CHUNK);
    }

    @Test
    void aFieldHasItsLabelItsNotesAndNativeConstraints() {
        Document page = form("action='https://forms.example/1' legend='A &amp; B'", """
                <input name="who" label="&lt;Name" maxlength="30" required="yes" help="In full" data-x="1" value='"'/>
                <text name="words"/><upload name="file" label="File"/><submit-button/>
                """);

        assertThat(page.select("main form").first().attributes().asList().toString())
                .contains("method=\"post\"", "action=\"https://forms.example/1\"", "enctype=\"multipart/form-data\"");
        assertThat(page.select("[name=who]").outerHtml())
                .contains(" required", "maxlength=\"30\"", "data-x=\"1\"", "value=\"&quot;\"");
        assertThat(page.select("label[for=form:f:who]").text()).isEqualTo("<Name");
        assertThat(page.getElementById(page.select("[name=who]").attr("aria-describedby"))
                        .text())
                .isEqualTo("In full");
        assertThat(page.select("textarea").attr("aria-label")).isEqualTo("words");
        assertThat(page.select("main legend, main button").eachText()).containsExactly("A & B", "Submit");
    }

    @Test
    void onlyAPageWithAFormLoadsItsStyleSheetAndNoneHoldsAToken() {
        form("", "<input name='a'/>");

        assertThat(site.filesHolding("forms.css?")).containsExactly("a/index.html");
        assertThat(site.filesHolding("_moya_csrf")).isEmpty();
    }

    @Test
    void anActionFromTheRootGainsTheBasePath() {
        site.options(sheaf -> sheaf.baseUrl("https://example.org/sub/"));

        assertThat(form("action='/thanks/' netlify='yes' honeypot='trap'", "")
                        .select("main form")
                        .outerHtml())
                .contains(
                        "action=\"/sub/thanks/\"",
                        "data-netlify=\"true\"",
                        "netlify-honeypot=\"trap\"",
                        "name=\"trap\"");
    }

    @Test
    void aFormExtendsAnotherAndTakesAChunksVariablesAsParameters() {
        logic("""
                <forms:form libname="base" legend="Base" style="table"><forms:input name="first"/></forms:form>
                <forms:form libname="form.f" extends="#base">
                  <for src="1..(int:lines)" dst="n"><forms:input name="line${n}"/></for>
                </forms:form>
                """);
        Document page = site.content("a.md", CHUNK + "{..lines=2}\n{..legend=Own}\nAfter")
                .built()
                .html("/a/");

        assertThat(page.select("form td input").eachAttr("name")).containsExactly("first", "line1", "line2");
        assertThat(page.select("main legend, form + p").eachText()).containsExactly("Own", "After");
    }

    @Test
    void nodesAndCustomFieldsRenderTheirTemplates() {
        site.write("templates/box.html", "<div class='${tone}'>{% children %}</div>")
                .write(
                        "templates/dial.html",
                        "<input class='dial'{% attrib field.attributes %} value='${field.value}'>");
        Document page = form("", """
                <moya:node template="box.html" let:tone="'warm'">
                  <moya:text>&lt;b&gt;</moya:text>
                  <field name="heat" label="Heat" initial="3"><moya:node template="dial.html"/></field>
                </moya:node>
                <input name="unseen" visible="no"/>
                """);

        assertThat(page.select(".warm").text()).isEqualTo("<b> Heat");
        assertThat(page.select(".warm input.dial[name=heat][id=form:f:heat]").val())
                .isEqualTo("3");
        assertThat(page.select("[name=unseen]")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"forms", "moya.forms"})
    void aSiteOverridesAFieldOrMakesAStyle(String folder) {
        site.write("templates/" + folder + "/styles/own/form.html", "<ol>{% renderall form.fields %}</ol>")
                .write("templates/" + folder + "/styles/own/fields/input.html", "<li>${field.name}</li>");

        assertThat(form("style='own'", "<input name='a'/><password name='b' label='B'/>")
                        .select("main ol")
                        .text())
                .isEqualTo("a B");
    }

    @Test
    void aFormsOwnTemplateFindsFieldsByNameAndNumber() {
        site.write("templates/own.html", "<p>${form.fields.b.value} ${form.fields.0.name} ${len:form.fields}</p>");

        assertThat(form("template='own.html'", "<input name='a'/><input name='b' value='x'/>")
                        .select("article")
                        .text())
                .isEqualTo("x a 2");
    }

    @Test
    void idsStayUniqueThroughRepeatsAndCacheBlocks() {
        site.write("templates/page.html", """
                        ${page.html}{% for n in 1..2 %}{% cache %}{% cache %}{% render forms.f %}{% endcache %}{% endcache %}{% endfor %}
                        """).content("b.md", "No form of its own");
        Document page =
                form("", "<input name='a b'/><input name='a-b'/><radio name='r' on='1'/><radio name='r' on='2'/>");

        assertThat(page.select("[id]").eachAttr("id")).hasSize(15).doesNotHaveDuplicates();
        assertThat(site.html("/b/").select("form").eachAttr("id")).containsExactly("form:f", "form:f~2");
        site.content("b.md", CHUNK).assertEqualsCleanBuild();
    }

    @Test
    void anEditRendersOnlyThePagesThatShowAForm() {
        site.content("b.md", "Plain");
        form("", "<input name='a'/>");
        logic("<forms:form libname='f'><forms:input name='renamed'/></forms:form>");

        assertThat(site.assertEqualsCleanBuild().rendered()).isEqualTo(1);
        assertThat(site.read("/a/")).contains("renamed");
    }

    @Test
    void aBuildNamesTheRoutesAndStaysStrict() {
        site.options(Sheaf::strict).showing("{% url 'pass' with n='a b' %}");
        logic("<url route='/pass/{n}/' name='pass' methods='post' view='#v'/><view libname='v'/>");

        assertThat(site.built().read("/a/")).isEqualTo("/pass/a%20b/");
        assertThat(site.messages())
                .singleElement()
                .asString()
                .contains("site.xml:2", "/pass/{n}/ (POST) needs the server");
        logic("<url route='/way/{n}' name='pass' view='#v'/><view libname='v'/>");
        assertThat(site.built().read("/a/")).isEqualTo("/way/a%20b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <forms:input/>                                   | needs the attribute "name"
            <forms:input name="a" maxlength="long"/>         | maxlength must be an integer
            <forms:input name="a" requierd="yes"/>           | "required"
            <forms:input name="a" type="emial"/>             | "email"
            <forms:upload name="a" maxsize="1000 MB"/>       | limit of 16 MiB
            <forms:input name="a"/><forms:text name="a"/>    | has a field "a" already
            <forms:option>A</forms:option>                   | outside any <select>
            <forms:validate-field field="b"/>                | has no field "b"
            <forms:input name="a" template="x.html"/>        | no template "x.html"
            <repeat><forms:submit-button/></repeat>          | limit of 900 fields
            <forms:get form="#f"/>                           | limit of
            <redirect-to url="/"/>                           | no view is running
            """)
    void aFaultInAFormIsLocated(String body, String message) {
        logic("<forms:form libname='f'>" + body + "</forms:form>");

        assertThat(site.messages()).singleElement().asString().contains("logic/site.xml:2", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <forms:form libname="f" extends="#f"/>                      | logic/site.xml:2 | extends itself
            <forms:form libname="f" style="tabel"/>                     | logic/site.xml:2 | "table"
            <forms:form libname="g"/>                                   | content/a.md:1   | there is no form "f"
            <url route="/{a}{b}/" view="#v"/><view libname="v"/>        | logic/site.xml:2 | cannot be a part of a route
            <url route="/" methods="GOT" view="#v"/><view libname="v"/> | logic/site.xml:2 | "GET"
            <url route="/" view="#v"/>                                  | logic/site.xml:2 | there is no view
            <view libname="v"><redirect name="x"/></view>               | logic/site.xml:2 | there is no route "x"
            <mount mountpoint="x" url="/x/"/>                           | logic/site.xml:2 | there is no mountpoint
            """)
    void aFaultInADefinitionIsLocated(String definitions, String place, String message) {
        logic(definitions);

        assertThat(site.messages()).anySatisfy(fault -> assertThat(fault).contains(place, message));
    }

    private void logic(String definitions) {
        site.write("logic/site.xml", "<sheaf>\n" + definitions + "</sheaf>");
    }

    private Document form(String attributes, String body) {
        logic("<form libname='f' xmlns='http://moyaproject.com/forms' " + attributes + ">" + body + "</form>");
        return site.built().html("/a/");
    }
}
