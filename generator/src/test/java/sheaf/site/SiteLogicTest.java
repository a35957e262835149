package sheaf.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sheaf.testing.TestSite;

/** Logic as pages, templates and rebuilds meet it. */
class SiteLogicTest {
    private static final String RATING = """
            <tag name="rating"><signature>
            <attribute name="stars" type="integer" required="yes">How good it is.</attribute>
            <attribute name="note" default="none"/><attribute name="weight" type="expression"/></signature>
            <reject if="stars gt 5" attribute="stars">too many stars</reject>
            <return value="{'twice': stars * 2, 'rows': chunk.lines}"/></tag>""";

    private TestSite site;

    @BeforeEach
    void start(@TempDir Path folder) {
        site = new TestSite(folder).content("a.md", "# A\n\nText.").content("b.md", "# B\n\nText.");
    }

    private TestSite logic(String definitions) {
        return site.write("logic/site.xml", "<sheaf>" + definitions + "</sheaf>");
    }

    private TestSite rated(String chunk) {
        return logic(RATING)
                .write(
                        "templates/markupchunks/rating.html",
                        "${twice} ${chunk.value.twice} ${chunk.vars.stars + 1} ${chunk.vars.note} ${len:rows}")
                .content("2024-01-01-c.md", "{..rating}\n" + chunk + "\n");
    }

    @Test
    void aTypedChunkReachesItsTemplateConverted() {
        rated("{..stars=3}\n{..priority=5}\n{..note=${1 + 1} <b>}\none\ntwo")
                .write(
                        "templates/post.html",
                        "${page.html}|${page.summary}|${page.sections.main.chunks.0.vars.stars * 2}");

        assertThat(site.built().read("/c/")).isEqualTo("6 6 4 ${1 + 1} &lt;b&gt; 2|6 6 4 ${1 + 1} &lt;b&gt; 2|6");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {..note=a}\\n\\n{..stars=many}|4: "stars" must be an integer, but is "many"
            {..note=a}|1: the chunk rating needs the variable "stars"
            {..stars=1}\\n{..nite=a}|3: the chunk rating has no variable "nite" Did you mean "note"?
            {..stars=1}\\n{..weight=site.title}|3: "weight" must be a constant
            {..note=a}\\n{..stars=6}|3: too many stars
            """)
    void aFaultInATypedChunkIsOneErrorAtTheAuthorsLine(String variables, String message) {
        rated(variables.translateEscapes() + "\nText.");

        assertThat(site.messages()).singleElement().asString().startsWith("content/2024-01-01-c.md:" + message);
        assertThat(site.messages())
                .as("from the store")
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void faultsInUnusedFilesAreAllReported() {
        logic("<macro/>")
                .write("themes/low/theme.ini", "[theme]\n")
                .write("themes/low/logic/deep/a.xml", "<sheaf>")
                .settings("theme = low");

        assertThat(site.build().errors())
                .extracting(sheaf.Message::path)
                .containsExactly("logic/site.xml", "themes/low/logic/deep/a.xml");
    }

    @Test
    void anEditRendersOnlyThePagesThatRanLogic() {
        logic("<filter name='f' expression='1'/>")
                .showing("{% if page.title == 'A' %}${0|'f'}{% endif %}${page.html}")
                .built();

        logic("<filter name='f' expression='2'/>");

        assertThat(site.assertEqualsCleanBuild().rendered()).isEqualTo(1);
        assertThat(site.read("/a/")).startsWith("2");
    }

    @Test
    void cacheBlocksFollowWhatLogicReads() {
        String logic = """
                <filter name="f" expression=".page.title + 'ONE'"/><enum libname="e"><value label="a">ONE</value></enum>
                <data-tag name="d"><signature><attribute name="t"/></signature></data-tag><d t="${page.title}ONE"/>""";
        logic(logic).showing("""
                {% let f=.app.filters.f, e=enum:'e' %}{% cache %}${0|'f'}{% endcache %} {% cache %}${0|f}{% endcache %} \
                {% cache %}${site.data.d.0.t}{% endcache %} {% cache %}${e.a.description}{% endcache %}""");
        assertThat(site.built().read("/a/") + ", " + site.read("/b/"))
                .isEqualTo("AONE AONE AONE ONE, BONE BONE BONE ONE");

        assertThat(logic(logic.replace("ONE", "2")).built().read("/b/")).isEqualTo("B2 B2 B2 2");
    }

    @Test
    void logicCannotChangeWhatPagesShare() {
        logic("<filter name='more'><append src='value' value='page.title'/><return value='value'/></filter>")
                .write("data/list.json", "[1]")
                .showing("${len:(site.data.list|'more')} ${len:site.data.list}");

        assertThat(List.of(site.built().read("/a/"), site.read("/b/"))).containsOnly("2 1");
    }

    @Test
    void textFromLogicIsEscapedAndTemplatesAreNot() {
        logic("""
                <filter name="text"><return-str>&lt;i></return-str></filter>
                <filter name="html"><render-template template="t.html" let:v="value" dst="h"/><return value="h"/></filter>""").write("templates/t.html", "<b>${v}</b>").showing("${0|'text'}${'&'|'html'}");

        assertThat(site.built().read("/a/")).isEqualTo("&lt;i&gt;<b>&amp;</b>");
    }

    @Test
    void recursionThroughTemplatesStops() {
        logic("<filter name='f'><render-template template='page.html'/></filter>")
                .showing("${0|'f'}");

        assertThat(site.messages()).singleElement().asString().contains("nested deeper than the limit");
    }

    @Test
    void whatLogicPrintsInABuildIsAWarning() {
        logic("<filter name='f'>\n<echo>${value}</echo></filter>").showing("${7|'f'}");

        assertThat(site.messages()).singleElement().asString().startsWith("logic/site.xml:2: echo: 7");
    }

    @Test
    void aSiteWithNoLogicLoadsNoInterpreterOrParser() throws IOException {
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-verbose:class",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "sheaf.cli.Main",
                        "build",
                        "--site",
                        site.root().toString())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(java.getInputStream().readAllBytes(), UTF_8).lines())
                .anyMatch(line -> line.contains(" sheaf.render.text.ChunkView "))
                .noneMatch(line -> line.matches(".* (javax.xml|org.xml|sheaf.logic.(xml|Vocabulary|Interpreter)).*"));
    }
}
