package sheaf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sheaf.Sheaf;
import sheaf.files.Layout;
import sheaf.testing.TestSite;

class CommandsTest {
    private record Run(int status, String out, String err) {}

    @TempDir
    Path folder;

    @Test
    void initMakesASoundSiteAndOverwritesNothing() {
        var site = new TestSite(folder);
        assertThat(run("init").out()).contains("first-post.md").doesNotContain("site.ini");
        assertThat(run("build", "--strict").err())
                .startsWith("Built 3 pages in ")
                .hasLineCount(1);
        assertThat(run("check").err()).contains("nothing wrong");
        assertThat(site.html("/").title()).isEqualTo("Test");
    }

    @Test
    void initDoesNotHideAFolderOfNotes() {
        new TestSite(folder).delete("site.ini").write("Note.md", "x");
        run("init");
        assertThat(TestSite.tree(folder)).containsOnlyKeys(".gitignore", "Note.md", "site.ini");
    }

    @Test
    void newMakesADraftWhateverItsTitle() {
        var site = new TestSite(folder).content("a.md", "x").showing("${html:page.title}");
        String title = "Tides: a \"primer\" #1";
        assertThat(run("new", title, "--in", "sea", "--format", "post").out().strip())
                .endsWith("content/sea/tides-a-primer-1.post");
        assertThat(run("new", title, "--in", "sea", "--format", "post").err()).contains("there already");
        assertThat(run("new", "x", "--in", "../..").status()).isEqualTo(1);
        assertThat(site.built().has("/sea/tides-a-primer-1/")).isFalse();
        assertThat(site.options(Sheaf::drafts).built().read("/sea/tides-a-primer-1/"))
                .isEqualTo(title);
    }

    @Test
    void buildCountsThePagesThatEachReasonHoldsBack() {
        new TestSite(folder)
                .content("plans/_index.md", TestSite.page("", "draft: true"))
                .content("plans/a.md", "x")
                .content("plans/b.md", "x")
                .content("c.md", TestSite.page("", "publishDate: 2999-01-01"));
        Run run = run("build", "--json", "--strict");
        assertThat(run.err())
                .startsWith(
                        "Held back 4 pages: 1 by draft or publish, 2 by the index of a folder, 1 by publishDate.\nBuilt");
        assertThat(run.out()).contains("\"held_back\":{\"draft\":1,\"folder_page\":2,\"publish_date\":1}");
        assertThat(run("why", "content/c.md").err()).contains("held back by publishDate");
    }

    @Test
    void buildReportsAsJsonAndStrictFailsOnWarnings() {
        new TestSite(folder).content("a.md", "\n[[b]]");
        Run run = run("build", "--json", "--strict");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .contains(
                        "\"pages\":1,\"parsed\":1",
                        "\"warnings\":[{\"path\":\"content/a.md\",\"line\":2,",
                        "\"errors\":[]");
        assertThat(run.err()).startsWith("content/a.md:2:1: warning: there is no page \"b\"\n  [[b]]\n  ^\n");
        assertThat(folder.resolve("public")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"biuld", "build --fast", "build --base-url nowhere", "fs nothing", "new", "why"})
    void aWrongCallExitsWithTwo(String call) {
        Run run = run(call.split(" ", -1));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).isNotBlank().doesNotContain("\tat ");
    }

    @Test
    void strayWordsGetAHint() {
        assertThat(run("new", "High", "water").err()).contains("Put quotes around");
        assertThat(run("build", "my-site").err()).contains("put --site before it");
        assertThat(run("help", "build").out()).contains("--keep-going");
    }

    @Test
    void checkCanTakeInDrafts() {
        new TestSite(folder).content("a.md", "---\ndraft: true\n---\n[x](www.example.org)");
        assertThat(run("check").err()).contains("0 published pages and found nothing wrong");
        assertThat(run("check", "--drafts").err()).contains("content/a.md:4:1: error: ", "Put https:// before");
    }

    @Test
    void aFolderAmongASitesSourcesMeansThatSite() {
        new TestSite(folder).content("blog/a.md", "x").write("notes/b.md", "x");
        assertThat(Layout.siteAround(folder.resolve("content/blog"))).isEqualTo(folder);
        assertThat(Layout.siteAround(folder)).isEqualTo(folder);
        assertThat(Layout.siteAround(folder.resolve("notes"))).isEqualTo(folder.resolve("notes"));
    }

    @Test
    void fsCanBeSentIntoANewOverride() {
        new TestSite(folder).write("templates/post.html", "");
        assertThat(run("fs", "templates", "--cat", "post.html").out()).contains("{% extends");
    }

    @Test
    void evalGoesOnAfterAnError() {
        new TestSite(folder).write("vars.json", "{\"b\": 2}");
        Run run = runWith(
                "let a = 1\n1 +\na + b\nsite.title\n",
                "eval",
                "--json",
                "--data",
                folder.resolve("vars.json").toString());
        assertThat(run.out().lines())
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("{\"value\":1}"),
                        line -> assertThat(line).startsWith("{\"error\":"),
                        line -> assertThat(line).isEqualTo("{\"value\":3}"),
                        line -> assertThat(line).isEqualTo("{\"value\":\"Test\"}"));
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void evalLeavesAFolderThatIsNoSiteAlone() {
        assertThat(run("eval", "-1 + 3").out()).isEqualTo("2\n");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void fsShowsWhichLayerGivesEachFile() {
        new TestSite(folder).write("templates/modules/toc.html", "mine");
        assertThat(run("fs", "templates").out())
                .containsPattern("modules/toc.html +site, over default")
                .containsPattern("base.html +default");
        assertThat(run("fs", "templates", "--tree").out()).contains("\nmodules/\n", "\n  toc.html");
        assertThat(run("fs", "templates", "--cat", "modules/toc.html").out()).isEqualTo("mine");
        assertThat(run("fs", "templates", "--cat", "bass.html").err()).contains("Did you mean \"base.html\"?");
    }

    @Test
    void extractListsTheSitesWordsAndTheThemes() {
        new TestSite(folder).write("templates/x.html", "{% trans %}Tides{% endtrans %}");
        assertThat(run("extract").out()).contains("templates/x.html:1", "msgid \"Tides\"", "msgid \"Search\"");
    }

    @Test
    void whyExplainsAPageOrSuggestsOne() {
        new TestSite(folder).content("tides.md", "x").built();
        assertThat(run("why", "/tides/").out())
                .contains("comes from content/tides.md", "templates/page.html", "the title of content/tides.md");
        assertThat(run("why", "content/tides.md").out()).startsWith("/tides/ comes from");
        assertThat(run("why", "/tide/").err()).contains("Did you mean \"/tides/\"?");
    }

    @Test
    void serveTakesOneSiteOrSeveral() {
        Run both = run("serve", "--sites", folder.toString());
        assertThat(both.status()).isEqualTo(2);
        assertThat(both.err()).contains("not both");
    }

    @Test
    void theManualNamesEveryCommandAndOption() throws IOException {
        String manual = Files.readString(Path.of("../docs/commands.md"));
        List<String> commands = matches("(?m)^  ([a-z]+)  ", run("--help").out());
        assertThat(commands).contains("build", "serve");
        for (String command : commands) {
            assertThat(manual)
                    .contains("## sheaf " + command)
                    .contains(matches("(--[a-z-]+)", run(command, "--help").out()));
        }
    }

    @Test
    void theProgressBarWaitsBeforeItShows() {
        var text = new StringWriter();
        var time = new AtomicLong();
        var bar = new ProgressBar(new PrintWriter(text), time::get);
        bar.show("Reading", 1, 10);
        bar.show("Reading", 2, 10);
        assertThat(text.toString()).isEmpty();
        time.set(Duration.ofSeconds(1).toNanos());
        bar.show("Reading", 5, 10);
        bar.clear();
        assertThat(text.toString())
                .contains("Reading [" + "#".repeat(15) + "-".repeat(15) + "] 5/10")
                .endsWith("\r\u001b[K");
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void completionKnowsTheCommandsAndTheirOptions() {
        assertThat(run("completion").out()).contains("complete -F", "publish", "--dry-run");
    }

    private Run run(String... args) {
        return runWith("", args);
    }

    private Run runWith(String input, String... args) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        String[] all = Stream.concat(Stream.of(args), Stream.of("--site", folder.toString()))
                .toArray(String[]::new);
        int status = Main.run(new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false), all);
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
