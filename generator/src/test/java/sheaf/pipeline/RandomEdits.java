package sheaf.pipeline;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import sheaf.Sheaf;
import sheaf.files.SitePaths;
import sheaf.testing.TestImages;
import sheaf.testing.TestSite;
import sheaf.testing.Zips;

/** Changes a site at random, in every way that a build must follow. A new kind of input gets an edit here. */
final class RandomEdits {
    static final String NOTEBOOK = "home";
    static final String PASSPHRASE = "five or six random words";

    /** The clock passes these as {@link #changeSurroundings} moves it on by hours or by a year. */
    private static final List<String> HOLDS = List.of(
            "status: draft",
            "headless: true",
            "permalink: false",
            "publishDate: 2025-06-01T13:00:00Z",
            "publishDate: 2026-01-01",
            "expiryDate: 2025-06-01T13:00:00Z",
            "expiryDate: 2026-01-01");

    private static final List<String> NAMES =
            List.of("oak", "elm", "Ash Tree", "yew", "index", "_index", "README", "404");
    private static final List<String> FOLDERS = List.of("", "", "blog/", "notes/", "notes/deep/", "_drafts/", "tags/");
    private static final List<String> TEMPLATES = List.of(
            "{% cache for 2h %}${.now.hour} {% for p in site.posts[:2] %}${p.title}${p.summary}{% endfor %}{% endcache %}",
            "{% cache %}${page.title}{% cache key 1 in 'inner' %}${site.data.birds.0.name}{% endcache %}{% endcache %}",
            "{% cache %}{% for p in site.pages %}${p.html}{% endfor %}{% endcache %}",
            "{% cache %}${relto:site.url} {% markup '[[oak]]' as 'markdown' %}{% endcache %}",
            "${.now.year} ${len:site.pages} ${settings.accent} {% for t in site.popular_tags %}${t.name}{% endfor %}",
            "{% for p in page.related %}${p.vars.author}{% endfor %}${page.vars.author}{% render page.sections.side %}",
            "{% if page.title == 'elm' %}${1 / 0}{% endif %}",
            "{% cache %}${site.data.tide.0.name}{% endcache %}{% if .app.filters.mark %}{% cache %}${1|'mark'}{% endcache %}{% endif %}",
            "{% for chunk in page.sections.main.chunks %}{% let typed=chunk %}{% cache %}${typed.value}{% endcache %}{% endfor %}",
            "{% trans %}Feed{% endtrans %} {% media 'theme/style.css' %}");
    private static final List<String> LOGIC = List.of(
            "<filter name='mark' expression='page.title + str:value'/>",
            "<filter name='mark'><echo>${len:site.posts}</echo><render-template template='robots.txt' dst='t'/><return value='t'/></filter>",
            "<data-tag name='tide'><signature><attribute name='name'/></signature></data-tag><tide name='${page.url}' if='site.posts'/><tide name='ebb'/>",
            "<tag name='pulquote'><return value='[chunk.text, site.posts.0.title]'/></tag>",
            "<tag name='pulquote'><signature><attribute name='size' type='integer' default='2'/></signature><return value='size'/></tag>",
            "<filter name='mark' expression='1 +'/>");

    private static final List<String> MOUNTS = List.of(
            "",
            "[mounts]\ncontent/notes = vendor/a",
            "[mounts]\ncontent/notes = vendor/b\ncontent = zip://vendor/pages.zip",
            "[mounts]\ncontent/blog = zip://vendor/pages.zip\nstatic/files = vendor/a");

    private final Random random;
    private final TestSite site;
    private final Set<Path> touched = new HashSet<>();
    private final boolean withNotebook;
    private final boolean withRst;
    private Instant now = TestSite.NOW;

    RandomEdits(long seed, TestSite site) {
        this.random = new Random(seed);
        this.site = site;
        // Deriving a key and starting Python slow every build down, so few sites have them.
        withNotebook = seed % 6 == 0;
        withRst = seed % 6 == 2;
        for (int i = 0; i < 8; i++) {
            writePage();
        }
        write("vendor/a/yew.md", block());
        write("vendor/b/yew.md", block());
        writeZip();
        site.settings(pick(MOUNTS));
        site.write("content/map.png", TestImages.image("png", 20, 10));
    }

    /** Sets the options of later builds, beside the notebook's passphrase. */
    void setOptions(UnaryOperator<Sheaf> options) {
        site.options(sheaf -> options.apply(sheaf).passphrase(NOTEBOOK, PASSPHRASE));
    }

    /** The files and folders that have changed since this was last asked. */
    Set<Path> touched() {
        Set<Path> changed = Set.copyOf(touched);
        touched.clear();
        return changed;
    }

    void editSources() {
        List<Runnable> edits = List.of(
                this::writePage,
                this::writePage,
                this::writePage,
                this::appendToPage,
                this::appendToPage,
                this::renameFile,
                this::deleteFile,
                this::deleteFile,
                this::writeInherited,
                this::writeAttachment,
                this::writeImage,
                this::writeTemplate,
                this::writeComponent,
                this::writeData,
                this::writeComment,
                this::writeLogic,
                this::writeLogic,
                this::writeSettings,
                this::writeStatic,
                this::writeCatalog,
                this::writeMounted,
                this::writeIncluded,
                this::writeZip);
        pick(edits).run();
        if (withNotebook) {
            sometimes(2, this::writeFolderPage);
        }
    }

    void changeSurroundings() {
        switch (random.nextInt(12)) {
            case 0, 1 -> {
                now = now.plus(Duration.ofHours(pick(List.of(1, 3, 9000))));
                site.at(now);
            }
            case 2 -> setOptions(sheaf -> sheaf.drafts().keepGoing());
            case 3 -> setOptions(Sheaf::keepGoing);
            case 4 -> setOptions(sheaf -> sheaf.baseUrl("https://other.example/deep/"));
            case 5 -> pickFile("public/").ifPresent(path -> site.write(path, "scribble"));
            case 6 -> pickFile("public/").ifPresent(site::delete);
            default -> {}
        }
    }

    private void writePage() {
        List<String> variables = new ArrayList<>(List.of("kept: 1"));
        sometimes(
                2,
                () -> variables.add(
                        "date: " + pick(List.of("2024-01-0", "2024-02-0", "2025-06-0")) + (1 + random.nextInt(3))));
        sometimes(2, () -> variables.add("tags: " + pick(List.of("moss", "Moss, fern", "C++", "fern"))));
        sometimes(3, () -> variables.add("title: " + pick(List.of("Quercus", "elm", "Part 2", "Part 10"))));
        sometimes(6, () -> variables.add("draft: true"));
        sometimes(6, () -> variables.add(pick(HOLDS)));
        sometimes(withNotebook ? 4 : 40, () -> variables.add("encrypt: " + (withNotebook ? NOTEBOOK : "keyless")));
        sometimes(6, () -> variables.add("aliases: [" + pick(List.of("Fraxinus", "/old/", "/oak/")) + "]"));
        sometimes(
                8,
                () -> variables.add(pick(List.of(
                        "author: Wren",
                        "updated: 2025-01-01",
                        "search: false",
                        "image: map.png",
                        "image: /nope.png",
                        "template: odd.html"))));
        sometimes(25, () -> variables.add("broken: [open"));
        String name = random.nextInt(3) == 0 ? pick(NAMES) : pick(NAMES.subList(0, 4));
        String path = "content/" + pick(FOLDERS) + name;
        if (withRst && random.nextInt(3) == 0) {
            write(
                    path + ".rst",
                    "Tree\n====\n\n" + respelled(variables, ":%s: %s", "\n")
                            + "\n\nSee [[oak]].\n\n.. image:: map.png\n");
        } else {
            write(
                    path + (random.nextInt(12) == 0 ? ".post" : ".md"),
                    header(variables) + block() + "\n\n" + block() + "\n\n" + block() + "\n");
        }
    }

    private String header(List<String> variables) {
        return switch (random.nextInt(20)) {
            case 0, 1 -> "{\n" + respelled(variables, "\"%s\": \"%s\"", ",\n") + "\n}\n";
            case 2, 3 -> "Summary: A tree.\n" + String.join("\n", variables) + "\nTitle: elm\n\n";
            case 4, 5 -> "type=post\n" + respelled(variables, "%s=%s", "\n") + "\n~~~~~~\n";
            case 6 -> "<!-- misplaced -->\n" + TestSite.page("", variables.toArray(String[]::new));
            default -> TestSite.page("", variables.toArray(String[]::new));
        };
    }

    /** Writes lines of {@code key: value} in another syntax. */
    private static String respelled(List<String> variables, String format, String separator) {
        return variables.stream()
                .map(line -> format.formatted((Object[]) line.split(": ", 2)))
                .collect(Collectors.joining(separator));
    }

    /** Takes a folder, with its pages and attachments, into the notebook or out of it. */
    private void writeFolderPage() {
        write(
                "content/" + pick(List.of("notes/index.md", "notes/deep/_index.md", "notes.md", "blog/README.md")),
                TestSite.page(block(), "encrypt: " + pick(List.of(NOTEBOOK, "false"))));
        sometimes(2, this::writeAttachment);
    }

    private String block() {
        String name = pick(List.of("oak", "elm", "ash tree", "notes/yew", "Quercus", "Fraxinus", "Absent"));
        return pick(List.of(
                "Words " + random.nextInt(5) + " here.",
                "## Roots\n\nUnder it. ^deep",
                "See [[" + name + "]] now.",
                "See [[" + name + "#Roots]].",
                "![[" + name + "]]",
                "![[" + name + "#^deep]]",
                "![[map.png|20]] and ![a map](map.png)",
                "[a page](../oak.md) and [another](/elm/)",
                "{..image}\n{..src=map.png}\n{..width=" + pick(List.of(4, 6)) + "}\n{..}",
                "![a logo](/logo.png)",
                "![](" + pick(List.of("oak.md", "../oak.md#roots", "elm.md", "/film.mp4")) + ")",
                "Term :tada:\n: ![40](map.png){ .left }\n{: #roots}",
                "::: include {file=" + pick(List.of("oak.md", "/content/elm.md", "/src/part.md", "/src/a.py lines=2"))
                        + "}\n:::",
                "```score title=Tune linenums {1}\nC D\n```",
                "=== \"One\"\n    See [[" + name + "]].\n=== \"Two\"\n    ## Roots",
                "::: card Elm {href=/elm/ src=map.png}\n:badge[New]{tone=" + pick(List.of("success", "odd")) + "}\n:::",
                "A :box[word :button[go]{href=../oak.md}]{size=2} and [box]another[/box].",
                "Let $x_" + pick(List.of(1, 2)) + "$ cost $5.\n\n$$\n\\frac{1}{2\n$$",
                "```mermaid\ngraph LR\n  Seed --> Tree\n```",
                "<p style='background: url(map.png)'>List<T></p>\n\n[A tree](ash tree.md) **注意：**水",
                "<!-- more -->",
                "{.side}\nBeside.\n\n{.}",
                "{..pulquote} Odd.",
                "{..pulquote}\n{..size=" + pick(List.of("1", "3", "big")) + "}\nSized.\n{..}",
                "{..module=recentposts}\n{..}"));
    }

    private void appendToPage() {
        pickFile("content/").ifPresent(path -> write(path, text(path) + "\n" + block() + "\n"));
    }

    private void renameFile() {
        pickFile("content/").ifPresent(path -> {
            String text = text(path);
            delete(path);
            write("content/" + pick(FOLDERS) + SitePaths.name(path), text);
        });
    }

    private void deleteFile() {
        pickFile(pick(List.of("content/", "content/", "templates/", "static/", "data/", "logic/", "vendor/", "src/")))
                .ifPresent(path -> delete(random.nextInt(6) == 0 ? SitePaths.parent(path) : path));
    }

    private void writeInherited() {
        String section = pick(List.of("{.footer}", "{.column2}", "{.column2}\n{.replace!}", "{.colum2}"));
        write("content/" + pick(FOLDERS) + "_site.md", section + "\n" + block() + "\n");
    }

    private void writeAttachment() {
        write("content/" + pick(FOLDERS) + "map.png", "image " + random.nextInt(3));
    }

    private void writeImage() {
        String path = pick(List.of("content/map.png", "content/map.png", "static/logo.png", "static/map.4w.png"));
        site.write(path, TestImages.image(pick(List.of("png", "jpg", "gif")), pick(List.of(10, 20)), 10));
        touched.add(site.root().resolve(path));
    }

    private void writeTemplate() {
        String path = pick(List.of(
                "templates/page.html", "templates/post.html", "templates/base.html", "themes/low/templates/base.html"));
        write(
                path,
                "{% extends \"" + SitePaths.name(path) + "\" %}{% block \"footer\" append %}" + pick(TEMPLATES)
                        + "{% endblock %}");
        sometimes(
                4,
                () -> write(
                        pick(List.of("templates/odd.html", "templates/markupchunks/pulquote.html")),
                        "odd ${page.title}"));
    }

    /** Makes a name a component, or replaces one of the theme's and with it the theme's tag. */
    private void writeComponent() {
        write(
                "templates/markupchunks/" + pick(List.of("box", "badge", "tab")) + ".html",
                pick(List.of("${chunk.html}${len:chunk.children}", "{% cache %}${chunk.html}{% endcache %}")));
        sometimes(
                3,
                () -> write(
                        "logic/box.xml",
                        "<sheaf><tag name='box'><signature><attribute name='size' type='"
                                + pick(List.of("integer", "date")) + "'/></signature></tag></sheaf>"));
    }

    private void writeData() {
        write("data/birds.json", pick(List.of("[{\"name\": \"Wren\"}]", "[{\"name\": \"Rook\"}]", "[]", "[{")));
    }

    private void writeComment() {
        String page = pickFile("content/").orElse("content/oak.md").substring("content/".length());
        write(
                "content/_comments/" + pick(List.of("approved/", "approved/", "waiting/")) + page + "/"
                        + random.nextInt(2) + ".txt",
                "sheaf-comment: 1\nname: Wren\ndate: " + pick(List.of("2024-01-01", "2024-02-01", "soon")) + "\nurl: /"
                        + pick(NAMES) + "/\n\n[b]" + random.nextInt(9));
        write(
                "templates/parts/byline.html",
                "{% cache %}{% for c in site.comments[:2] %}{% cache %}${c.html}${c.url}{% endcache %}{% endfor %}{% endcache %}");
        if (random.nextBoolean()) {
            writeSettings();
        }
    }

    private void writeLogic() {
        write(
                pick(List.of("logic/a.xml", "logic/a.xml", "logic/deep/b.xml", "themes/low/logic/a.xml")),
                "<sheaf>" + pick(LOGIC) + "</sheaf>");
        write("templates/markupchunks/pulquote.html", "${chunk.vars.size} {% cache %}${chunk.value}{% endcache %}");
    }

    private void writeSettings() {
        write("themes/low/theme.ini", "[theme]\n");
        site.settings(pick(List.of("", "language = de", "timezone = Pacific/Auckland", "theme = low", "titel = x"))
                + pick(List.of("\n", "\ncomments = yes\n", "\ncomments = yes\n"))
                + pick(List.of(
                        "",
                        "[blog]\npaginate = 1",
                        "[blog]\npermalink = /{year}/{slug}/",
                        "[blog]\ntaxonomies = author",
                        "[search]\nenabled = no",
                        "[markup]\nbreaks = yes\ntypography = yes",
                        "[settings]\naccent = teal"))
                + "\n" + pick(MOUNTS));
        touched.add(site.root().resolve("site.ini"));
    }

    private void writeStatic() {
        write(
                "static/"
                        + pick(List.of(
                                "theme/style.css", "robots.txt", "archive/index.html", "old", "search/search.js")),
                "text " + random.nextInt(3));
    }

    private void writeCatalog() {
        write(
                "translations/" + pick(List.of("en", "de")) + ".po",
                "msgid \"Feed\"\nmsgstr \"Feed " + random.nextInt(3) + "\"\n");
    }

    private void writeMounted() {
        write("vendor/" + pick(List.of("a/", "b/", "a/deep/")) + pick(NAMES) + ".md", block());
    }

    private void writeIncluded() {
        write(pick(List.of("src/part.md", "src/a.py")), block() + "\n\n" + block() + "\n");
        sometimes(3, () -> write("templates/fences/score.html", "${chunk.vars.title} ${chunk.text}"));
    }

    private void writeZip() {
        site.write(
                "vendor/pages.zip",
                Zips.of(Map.of("fir.md", "Words " + random.nextInt(3), "pine/" + pick(NAMES) + ".md", block())));
        touched.add(site.root().resolve("vendor/pages.zip"));
    }

    /** Each character is a byte, as in {@link #text}, so that an image can be moved like any other file. */
    private void write(String path, String text) {
        site.write(path, text.getBytes(ISO_8859_1));
        touched.add(site.root().resolve(path));
    }

    private void delete(String path) {
        site.delete(path);
        touched.add(site.root().resolve(path));
    }

    private String text(String path) {
        try {
            return Files.readString(site.root().resolve(path), ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Optional<String> pickFile(String folder) {
        List<String> paths =
                List.copyOf(TestSite.tree(site.root().resolve(folder)).keySet());
        return paths.isEmpty() ? Optional.empty() : Optional.of(folder + pick(paths));
    }

    private void sometimes(int oneIn, Runnable action) {
        if (random.nextInt(oneIn) == 0) {
            action.run();
        }
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
