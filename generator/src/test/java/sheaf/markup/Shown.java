package sheaf.markup;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sheaf.markup.fragment.Anchor;
import sheaf.markup.fragment.ComponentNode;
import sheaf.markup.fragment.Fragment;
import sheaf.markup.fragment.Gap;
import sheaf.markup.fragment.PlacedGap;
import sheaf.markup.parser.DocumentParser;
import sheaf.markup.source.MarkupOptions;
import sheaf.text.Casing;
import sheaf.text.Html;

/** Documents as text that a test can compare. A gap shows what was typed, after an arrow or in guillemets. */
public final class Shown {
    public static final MarkupOptions OPTIONS = new MarkupOptions(
            MarkupOptions.Formulas.BROWSER,
            false,
            false,
            new TreeSet<>(List.of("box", "code", "details", "tab", "tabs", "youtube")),
            new TreeSet<>(List.of("score")));

    public static final DocumentParser PARSER =
            new DocumentParser(ZoneId.of("Europe/Oslo"), List.of("tags", "categories"), OPTIONS);

    static final Fragment.Filler GAPS = new Fragment.Filler() {
        @Override
        public void link(Gap.Link link, PlacedGap place, StringBuilder out) {
            String target = Html.escape(link.target());
            if (link instanceof Gap.Embed embed && !embed.named()) {
                out.append("«!→" + target + "|" + Html.escape(label(link)) + "»");
            } else if (link.isByName()) {
                out.append(link instanceof Gap.Embed ? "«!" : "«")
                        .append(target + "|" + Html.escape(label(link)) + "»");
            } else if (link instanceof Gap.Url) {
                out.append("→" + target);
            } else {
                out.append(" " + (link instanceof Gap.Attribute attribute ? attribute.name() : "src") + "=\"→" + target
                        + "\"");
            }
        }

        /** Shows a component as an element that is named after its kind. */
        @Override
        public void component(ComponentNode node, StringBuilder out) {
            String name = "x-" + Casing.lower(node.component().kind().name());
            out.append("<" + name + " name=\"" + Html.escape(node.component().name()) + "\"");
            node.component()
                    .arguments()
                    .forEach((key, value) -> out.append(" " + key + "=\"" + Html.escape(value) + "\""));
            if (node.anchor() != null) {
                anchor(node.anchor(), out);
            }
            out.append(">");
            if (node.hasTitle()) {
                node.writeTitle(this, out.append("<x-title>"));
                out.append("</x-title>");
            }
            node.writeBody(this, out);
            out.append("</" + name + ">");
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

    static String outline(Document document, String source) {
        List<String> lines = new ArrayList<>();
        for (Section section : document.sections()) {
            lines.add(section.name() + variables(section.variables()));
            for (Chunk chunk : section.chunks()) {
                lines.add("  " + chunk.line() + " " + chunk.type() + variables(chunk.variables()) + ": "
                        + chunk.text(() -> source).replace("\n", "⏎"));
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
                                        link.gap().getClass().getSimpleName().toUpperCase(Locale.ROOT),
                                        link.target(),
                                        label(link.link()),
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

    /** What a link holds besides its target. */
    private static String label(Gap.Link link) {
        if (link instanceof Gap.Embed embed) {
            String size =
                    embed.width() == null ? "" : embed.width() + (embed.height() == null ? "" : "x" + embed.height());
            return embed.label() + (embed.label().isEmpty() || size.isEmpty() ? "" : "|") + size;
        } else if (link instanceof Gap.Image image) {
            return (image.addsSize() ? "size " : "- ") + image.width() + " " + image.height()
                    + (image.lazy() ? " lazy" : " -");
        } else if (link instanceof Gap.Wikilink wikilink) {
            return wikilink.label();
        } else if (link instanceof Gap.Item item) {
            return item.label();
        }
        return link instanceof Gap.Attribute attribute ? attribute.name() : "";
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
