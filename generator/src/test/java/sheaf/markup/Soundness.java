package sheaf.markup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import sheaf.markup.fragment.Anchor;
import sheaf.markup.fragment.Elements;
import sheaf.markup.fragment.Fragment;
import sheaf.markup.fragment.PlacedGap;

/** What must hold of a document, whatever its source. */
final class Soundness {
    private static final Pattern TOKEN = Pattern.compile(
            "(?is)<!--(?:-?>|.*?-->)|<[!?][^>]*>|<(script|style|iframe|textarea|title)(?=[\\s/>]).*?</\\1>|<(/?)([a-z][^\\s/>]*)((?:[\\s/]|[^\\s/>][^\\s/>=]*+(?:\\s*=\\s*(?:\"[^\"]*\"|'[^']*'|[^\\s>]*))?)*+)>");

    private Soundness() {}

    static void check(String path, String source) {
        Document document = Shown.PARSER.parse(path, source);
        int lines = source.split("\n", -1).length;
        assertThat(document.diagnostics())
                .as(source)
                .allMatch(fault ->
                        fault.position().line() <= lines && fault.position().line() > 0);
        List<String> ids = new ArrayList<>();
        for (Chunk chunk : Shown.chunks(document)) {
            Fragment body = chunk.body();
            check(body, source);
            assertThat(body.links())
                    .as(source)
                    .allMatch(link ->
                            link.line() >= chunk.line() || chunk.source().isEmpty());
            assertThat(body.links()).as(source).allMatch(link -> link.line() <= lines && link.column() > 0);
            for (Anchor anchor : body.anchors()) {
                ids.add(anchor.id());
                checkTags(Shown.html(body, anchor.start(), anchor.end()), source);
                checkTags(Shown.html(body, anchor.start(), body.html().length()), source);
            }
        }
        assertThat(ids).as(source).doesNotHaveDuplicates();
        document.summary().forEach(chunk -> check(chunk.body(), source));
    }

    private static void check(Fragment body, String source) {
        assertThat(body.gaps().stream().map(PlacedGap::start).toList())
                .as(source)
                .isSorted();
        assertThat(body.anchors().stream().map(Anchor::offset).toList())
                .as(source)
                .isSorted();
        // Only a character reference gives one of the marks of wikilinks, or the character at which jsoup stops.
        if (!source.contains("&#")) {
            assertThat(body.text()).as(source).doesNotContain("\u0001", "\u0002", "\u0003", "\uFFFF");
        }
        String html = Shown.html(body).replace('\uFFFF', ' ');
        checkTags(html, source);
        // A browser must find what follows the fragment just where it would without it.
        var page = Jsoup.parse("<div><div data-outer>" + html + "<ins data-after></ins></div></div>");
        assertThat(page.select("[data-outer] > [data-after]"))
                .as("%s%ngave%n%s", source, html)
                .hasSize(1);
    }

    private static void checkTags(String html, String source) {
        Deque<String> open = new ArrayDeque<>();
        for (Matcher tag = TOKEN.matcher(html); tag.find(); ) {
            String name = tag.group(3) == null ? "br" : tag.group(3).toLowerCase(Locale.ROOT);
            boolean closesItself =
                    tag.group().endsWith("/>") && (open.contains("svg") || open.contains("math") || name.equals("svg"));
            if ("/".equals(tag.group(2))) {
                assertThat(open.poll()).as("%s%ngave%n%s", source, html).isEqualTo(name);
            } else if (!Elements.isVoid(name) && !closesItself) {
                open.push(name);
            }
        }
        assertThat(open).as("%s%ngave%n%s", source, html).isEmpty();
    }
}
