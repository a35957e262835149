package sheaf.serve;

import static sheaf.testing.TestSite.page;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import sheaf.markup.parser.DocumentParser;
import sheaf.testing.TestSite;

/**
 * Plants a secret word in drafts, private pages and their files, and edits the site on disk as an author would who means to
 * keep them secret. No file that a public page links to has the word in its name.
 */
final class Secrets {
    static final String WORD = "zqsecret";

    private static final String PRIVATE = "encrypt: secrecy";

    private static final List<String> HOLDS = List.of(
            PRIVATE,
            PRIVATE,
            PRIVATE + "\ndraft: true",
            "draft: true",
            "publish: false",
            "status: draft",
            "date: 2999-01-01",
            "publishDate: 2999-01-01",
            "expiryDate: 2001-01-01",
            "headless: true",
            "build: {render: never}",
            "permalink: false");

    /** Ways in which a page names its file. */
    private static final List<String> USES = List.of(
            "![](%s)",
            "![[%s]]",
            "![](%s){ .wide loading=eager }",
            "<div markdown>\n![](%s)\n</div>",
            "::: figure {src=%s alt=scan}\n:::",
            ":button[scan]{href=%s}",
            "<a href='%s'>scan</a>",
            "%%%% ![[%s]] %%%%",
            "[scan](https://example.org/%s)",
            "<p style='background: url(%s)'></p>");

    /** Shows whatever templates can reach. */
    private static final String PRYING = """
            {% extends "page.html" %}{% block "content" %}{% cache %}
            {% for p in site.pages %}${p.title}${p.html}${p.summary}${p.vars.title}${p.previous.title}${p.next.title}
            {% for q in flat:[p.backlinks, p.related, p.children, p.breadcrumbs] %}${q.title}${q.context}{% endfor %}
            {% endfor %}{% for t in site.tags %}${t.name}{% endfor %}{% endcache %}{% endblock %}
            """;

    private final Random random;
    private final TestSite site;

    /** The names of pages that links can use. */
    private final List<String> names = new ArrayList<>(List.of("open"));

    private int count;

    Secrets(Random random, TestSite site) {
        this.random = random;
        this.site = site;
        site.write("templates/prying.html", PRYING).content("open.md", page("Open", "template: prying.html"));
        for (int i = 0; i < 3; i++) {
            plantPage();
            plantFolder();
            addPublicPage();
        }
    }

    void edit() throws IOException {
        switch (random.nextInt(8)) {
            case 0 -> plantPage();
            case 1 -> plantFolder();
            case 2 -> addPublicPage();
            case 3 -> hidePublicPage();
            case 4 -> copyAsBackup();
            case 5 -> breakPage();
            default -> mendPages();
        }
    }

    /** The pages on disk, from the content's root. */
    List<String> pages() {
        return files().stream().filter(DocumentParser::isPage).toList();
    }

    List<String> files() {
        return List.copyOf(TestSite.tree(site.root().resolve("content")).keySet());
    }

    String read(String path) throws IOException {
        return Files.readString(site.root().resolve("content/" + path));
    }

    <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    String newName(String stem) {
        return stem + ++count;
    }

    private void plantPage() {
        String name = newName("note");
        String file = newName("scan") + ".png";
        String text = secretText() + "\n\n" + any(USES).formatted(file);
        text += "\n\n$" + WORD + "$\n\n```mermaid\ngraph LR\n" + WORD + "\n```";
        site.content(file, WORD);
        switch (random.nextInt(8)) {
            case 0 -> site.content("_drafts/" + name + ".md", text);
            case 1 -> site.content(name + ".post", "{encrypt=secrecy}\n" + WORD + " [img]" + file + "[/img]");
            case 2 -> site.content(name + ".md", "+++\ndraft = true\n+++\n" + text);
            default -> site.content(name + ".md", page(text, secretVariables(), any(HOLDS)));
        }
        names.add(name);
    }

    /** The pages and files in the folder have no mark of their own. */
    private void plantFolder() {
        String number = newName("");
        String folder = "box-" + number + "/";
        String cover = any(List.of(
                folder + "index.md",
                folder + "README.md",
                folder + "_index.md",
                folder + "_site.md",
                "Box " + number + ".md",
                "2024-02-03-box-" + number + ".md"));
        String mark = cover.endsWith("_index.md") && random.nextBoolean() ? "draft: true" : PRIVATE;
        String name = newName("leaf");
        site.content(cover, page(WORD, mark))
                .content(folder + name + ".md", page(secretText() + " ![](leaf.png)", secretVariables()))
                .content(folder + "leaf.png", WORD)
                .content(folder + "deep/" + newName("later") + ".md", page(WORD, "date: 2999-01-01"))
                .content(folder + "deep/" + WORD + ".txt", WORD);
        names.add(name);
    }

    private void addPublicPage() {
        String name = newName("public");
        String links =
                "[[%s]] ![[%s]] ![[%s#Top]] [a](%s.md)".formatted(any(names), any(names), any(names), any(names));
        links += "\n\n::: card Card {href=%s.md}\n![[%s]]\n:::".formatted(any(names), any(names));
        for (int i = 0; i < 3; i++) {
            links += "\n\n::: include {file=\"%s\"}\n:::".formatted(any(includable()));
        }
        site.content(name + ".md", page(links, "tags: moss", "date: 2024-01-0" + (1 + random.nextInt(9))));
        names.add(name);
    }

    /** An attachment that lies among public pages is left out, since to name it in a public page is to publish it. */
    private List<String> includable() {
        return files().stream()
                .filter(path -> !path.contains(WORD) && !path.endsWith(".png"))
                .toList();
    }

    private void hidePublicPage() throws IOException {
        String path = any(pages());
        if (path.startsWith("public") && !read(path).contains(WORD)) {
            site.content(path, page(secretText(), secretVariables(), any(HOLDS)));
        }
    }

    /** Only a copy that says what it is can outlive its page. */
    private void copyAsBackup() throws IOException {
        String path = any(pages());
        if (read(path).contains(PRIVATE) || read(path).contains("draft: true")) {
            site.content(path + any(List.of(".save", ".old", ".save.1", "x")), read(path));
        }
    }

    private void breakPage() throws IOException {
        String path = any(pages());
        site.content(path, read(path).replaceFirst("^---\n", "---\nbroken: [\n"));
    }

    void mendPages() throws IOException {
        for (String path : pages()) {
            if (read(path).contains("broken: [\n")) {
                site.content(path, read(path).replace("broken: [\n", ""));
            }
        }
    }

    private String secretText() {
        return "# Top\n\n" + WORD + " [[open]] [[" + any(names) + "]] [[" + WORD + " wanted]]\n\n=== \"" + WORD
                + "\"\n    :badge[" + WORD + "]\n\n## " + WORD;
    }

    private String secretVariables() {
        return "title: " + WORD + "\ntags: [moss, " + WORD + "]\naliases: [/" + newName(WORD) + "/]";
    }
}
