package sheaf.render;

import static org.assertj.core.api.Assertions.assertThat;
import static sheaf.testing.TestSite.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.Sheaf;
import sheaf.testing.TestSite;

class TemplateDataTest {
    private TestSite site;

    @BeforeEach
    void start(@TempDir Path folder) {
        site = new TestSite(folder);
    }

    /** The page's last table holds expressions and what they give on a post of the site below. */
    @Test
    void theManualsExamplesHold() throws IOException {
        String manual = Files.readString(Path.of("../docs/template-data.md"));
        Matcher rows = Pattern.compile("(?m)^\\| `(.+)` \\| `(.+)` \\|$")
                .matcher(manual.substring(manual.indexOf("## Examples")));
        List<String> templates = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        while (rows.find()) {
            templates.add(rows.group(1));
            expected.add(rows.group(2));
        }
        site.settings("base_url = https://example.org/notes/\n[settings]\naccent = teal")
                .write("data/birds.csv", "name;song\nWren;trill\n")
                .content(
                        "blog/tides.md",
                        page(
                                "High water.\n\n## Springs",
                                "title: Tides",
                                "date: 2024-02-03",
                                "tags: [Sea, Moon]",
                                "author: Wren"))
                .content("blog/frost.md", page("See [[Tides]].", "title: Frost", "date: 2024-01-09", "tags: [Sea]"))
                .showing(String.join("\n", templates));
        assertThat(site.built().read("/blog/tides/").lines())
                .hasSizeGreaterThan(10)
                .containsExactlyElementsOf(expected);
    }

    @Test
    void theManualNamesEveryFieldOfSiteAndPage() throws IOException {
        String manual = Files.readString(Path.of("../docs/template-data.md"));
        site.content("a.md", "x")
                .showing("{% for name in chain:[keys:site, keys:page] %}${name}\n{% endfor %}")
                .built();
        assertThat(site.read("/a/").lines())
                .isNotEmpty()
                .allSatisfy(name -> assertThat(manual).contains("`" + name + "`"));
    }

    @Test
    void sectionsAreInheritedOutermostFirstAndShownByPriority() {
        site.showing("{% render page.sections.side %}")
                .content("_site.post", "{.side}\nSite")
                .content("blog/_site.md", "{.side}\nBlog")
                .content("blog/a.post", "{.side}\nOwn\n{..}\n{..priority=200}\nTop")
                .content("blog/b.post", "{.side}\n{.replace!}\nAlone")
                .built();
        assertThat(site.html("/blog/a/").select("p").eachText()).containsExactly("Top", "Site", "Blog", "Own");
        assertThat(site.html("/blog/b/").text()).isEqualTo("Alone");
    }

    @Test
    void lostTextIsReportedUnlessAnyPageShowsIt() {
        site.content(
                        "a.post",
                        page(
                                "{..pulquote} Kept\n{.colum2}\nLost\n{.teaser}\nSeen",
                                "date: 2024-01-01",
                                "template: pots.html"))
                .write(
                        "templates/list.html",
                        "{% for post in paginator.posts %}{% render post.sections.teaser %}{% endfor %}");
        assertThat(site.messages())
                .satisfiesExactly(
                        message -> assertThat(message).contains("a.post:3:", "Did you mean \"post.html\"?"),
                        message -> assertThat(message).contains("a.post:5:", "Did you mean \"pullquote\"?"),
                        message -> assertThat(message).contains("a.post:6:", "Did you mean \"column2\"?"));
    }

    @Test
    void oneFaultOnManyPagesIsReportedOnceWithACount() {
        site.showing("{% include 'part.html' %}").write("templates/part.html", "\n${page.title / 0}");
        List.of("a", "b", "c").forEach(name -> site.content(name + ".md", "x"));
        assertThat(site.messages())
                .singleElement()
                .asString()
                .contains("templates/part.html:2:", "templates/page.html:1", "/a/ (content/a.md) and 2 other pages");
    }

    @Test
    void themesStackByPriorityThenByOrder() {
        for (String name : List.of("high", "first", "last")) {
            site.write("themes/" + name + "/theme.ini", name.equals("high") ? "[theme]\npriority = 5" : "");
            site.write(
                    "themes/" + name + "/templates/page.html",
                    "{% extends 'page.html' %}{% block 'heading' append %} " + name + "{% endblock %}");
        }
        site.settings("theme = high, first, last").content("a.md", "x").built();
        assertThat(site.html("/a/").select("h1").text()).isEqualTo("a first last high");
    }

    @Test
    void aMediaUrlChangesWithTheFile() {
        site.showing("{% media 'x.css' %}").content("a.md", "x");
        String first = site.write("static/x.css", "a{}").built().read("/a/");
        assertThat(site.write("static/x.css", "b{}").built().read("/a/"))
                .startsWith("/x.css?")
                .isNotEqualTo(first);
        assertThat(site.showing("{% media 'y.css' %}").messages())
                .singleElement()
                .asString()
                .contains("Did you mean \"x.css\"?");
    }

    @Test
    void aSitesCatalogComesBeforeTheThemes() {
        site.settings("language = de-AT")
                .showing("{% trans %}Search{% endtrans %} {% trans %}Feed{% endtrans %} ${page.date::'MMMM'}");
        site.write("translations/de.po", "msgid \"Feed\"\nmsgstr \"Abo\"\n")
                .content("a.md", page("x", "date: 2024-01-01"))
                .built();
        assertThat(site.read("/a/")).matches("Suche\\w* Abo Jänner");
    }

    @Test
    void aBrokenDataFileIsAnErrorEvenIfUnusedUntilItIsMended() {
        site.write("data/birds.json", "[\n{").options(Sheaf::keepGoing);
        assertThat(List.of(site.messages(), site.messages()))
                .allSatisfy(messages ->
                        assertThat(messages).singleElement().asString().startsWith("data/birds.json:2:"));
        assertThat(site.write("data/birds.json", "[]").messages()).isEmpty();
    }
}
