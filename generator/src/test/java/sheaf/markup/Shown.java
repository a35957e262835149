package sheaf.markup;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sheaf.markup.fragment.Anchor;
import sheaf.markup.fragment.Fragment;
import sheaf.markup.fragment.Link;
import sheaf.markup.parser.DocumentParser;
import sheaf.text.Casing;
import sheaf.text.Html;

/** Documents as text that a test can compare. A gap shows what was typed, after an arrow or in guillemets. */
public final class Shown {
    public static final DocumentParser PARSER =
            new DocumentParser(ZoneId.of("Europe/Oslo"), List.of("tags", "categories"));

    static final Fragment.Gaps GAPS = new Fragment.Gaps() {
        @Override
        public void link(Link link, StringBuilder out) {
            String target = Html.escape(link.target());
            String label = Html.escape(link.label());
            out.append(
                    switch (link.kind()) {
                        case ATTRIBUTE -> " " + label + "=\"→" + target + "\"";
                        case IMAGE -> " src=\"→" + target + "\"";
                        case URL -> "→" + target;
                        case WIKILINK -> "«" + target + "|" + label + "»";
                        case EMBED -> "«!" + target + "|" + label + "»";
                        case ITEM -> throw new AssertionError("an item has no gap");
                    });
        }

        @Override
        public void anchor(Anchor anchor, StringBuilder out) {
            out.append(" id=\"").append(Html.escape(anchor.id())).append('"');
        }
    };

    private Shown() {}

    static List<Chunk> chunks(Document document) {
        return document.sections().stream()
                .flatMap(section -> section.chunks().stream())
                .toList();
    }

    static String html(Fragment fragment) {
        return html(fragment, 0, fragment.html().length());
    }

    static String html(Fragment fragment, int start, int end) {
        var out = new StringBuilder();
        fragment.write(start, end, GAPS, out);
        return out.toString();
    }

    public static String html(Document document) {
        return lines(chunks(document).stream().map(chunk -> html(chunk.body())), document);
    }

    static String summary(Document document) {
        return lines(document.summary().stream().map(chunk -> html(chunk.body())), document);
    }

    static String outline(Document document) {
        List<String> lines = new ArrayList<>();
        for (Section section : document.sections()) {
            lines.add(section.name() + variables(section.variables()));
            for (Chunk chunk : section.chunks()) {
                lines.add("  " + chunk.line() + " " + chunk.type() + variables(chunk.variables()) + ": "
                        + chunk.text().replace("\n", "⏎"));
            }
        }
        return lines(lines.stream(), document);
    }

    static String links(Document document) {
        return lines(
                chunks(document).stream()
                        .flatMap(chunk -> chunk.body().links().stream())
                        .map(link -> "%d:%d %s %s (%s) %s"
                                .formatted(
                                        link.line(),
                                        link.column(),
                                        link.kind(),
                                        link.target(),
                                        link.label(),
                                        link.context())),
                document);
    }

    /** Each anchor, with what an embed of it would show. */
    static String anchors(Document document) {
        List<String> lines = new ArrayList<>();
        for (Chunk chunk : chunks(document)) {
            for (Anchor anchor : chunk.body().anchors()) {
                String shown = anchor.kind() == Anchor.Kind.BLOCK
                        ? html(chunk.body(), anchor.start(), anchor.end()).replace("\n", "")
                        : anchor.level() > 0 ? anchor.level() + " " + anchor.text() : "";
                lines.add(anchor.kind() + " " + anchor.id() + " " + shown);
            }
        }
        return lines(lines.stream(), document);
    }

    /** The parts of the header that are set, and the page's text. */
    static String header(Document document) {
        Header header = document.header();
        Stream<String> parts = Stream.of(
                "title: " + header.title(),
                "date: " + header.date(),
                "updated: " + header.updated(),
                header.holds().lasting() == null
                        ? ""
                        : Casing.lower(header.holds().lasting().name()),
                "slug: " + header.slug(),
                "permalink: " + header.permalink(),
                "aliases: " + header.aliases(),
                "redirects: " + header.redirects(),
                "terms: " + header.terms(),
                "text: "
                        + chunks(document).stream()
                                .map(chunk -> chunk.body().text())
                                .collect(Collectors.joining(" "))
                                .replace('\n', ' '));
        return lines(parts.filter(part -> !part.matches("\\w+: (null|\\[]|\\{})?")), document);
    }

    private static String variables(Map<String, String> variables) {
        return variables.isEmpty() ? "" : " " + variables;
    }

    private static String lines(Stream<String> parts, Document document) {
        Stream<String> faults = document.diagnostics().stream()
                .map(fault -> "%s at %d:%d: %s"
                        .formatted(
                                fault.severity(),
                                fault.position().line(),
                                fault.position().column(),
                                fault.message()));
        return Stream.concat(parts, faults)
                .flatMap(String::lines)
                .map(String::stripTrailing)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }
}
