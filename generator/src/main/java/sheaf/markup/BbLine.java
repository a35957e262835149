package sheaf.markup;

import static sheaf.markup.FragmentBuilder.attribute;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nibor.autolink.LinkExtractor;
import org.nibor.autolink.LinkSpan;
import org.nibor.autolink.LinkType;
import sheaf.diagnostic.Position;

/**
 * Writes the running text of BBCode. Styles may overlap each other and outlast a line, so an element is closed and
 * opened again as often as it takes.
 */
final class BbLine {
    private static final int SMALLEST_SIZE = 8;
    private static final int LARGEST_SIZE = 64;

    /** A style in force. One with a value that cannot be used has no element, and waits only for its end tag. */
    private static final class Style {
        private final BbToken.Open token;
        private final boolean closed;
        private @Nullable Element element;

        Style(BbToken.Open token, boolean closed) {
            this.token = token;
            this.closed = closed;
        }
    }

    private final Passage passage;
    private final FragmentBuilder out;
    private final HtmlWriter html;
    private final Typography typography = new Typography();
    private final List<Style> styles = new ArrayList<>();

    /** How many of the styles have been applied on this line. */
    private int applied;

    BbLine(Passage passage, FragmentBuilder out) {
        this.passage = passage;
        this.out = out;
        html = out.html();
    }

    /** Starts a style, of which it is known whether an end tag follows. */
    void addStyle(BbToken.Open token, boolean closed) {
        if (styles.size() == Limits.DEPTH) {
            throw Limits.exceeded(passage.position(token.start()), Limits.DEPTH, "levels of nesting");
        }
        styles.add(new Style(token, closed));
    }

    void removeStyle(BbTag tag) {
        for (int i = styles.size() - 1; i >= 0; i--) {
            if (styles.get(i).token.tag() == tag) {
                closeDownTo(i);
                styles.remove(i);
                return;
            }
        }
    }

    void dropUnclosedStyles() {
        styles.removeIf(style -> !style.closed);
    }

    void end() {
        closeDownTo(0);
        typography.startLine();
    }

    void write(BbToken token) {
        while (applied < styles.size()) {
            Style style = styles.get(applied++);
            style.element = open(style.token);
        }
        if (token instanceof BbToken.Words words) {
            words(words);
            return;
        }
        if (token instanceof BbToken.Wiki wiki) {
            out.wikilink(wiki.wikilink(), passage.position(wiki.start()));
        } else if (token instanceof BbToken.Whole whole) {
            whole(whole, passage.position(whole.start()));
        }
        typography.afterWord();
    }

    private void closeDownTo(int depth) {
        while (applied > depth) {
            Element element = styles.get(--applied).element;
            if (element != null) {
                html.close(element);
            }
        }
    }

    private @Nullable Element open(BbToken.Open token) {
        String value = token.value();
        return switch (token.tag()) {
            case URL -> openLink(value, passage.position(token.start()));
            case COLOR -> isColor(value) ? html.openLazily("span", attribute("style", "color:" + value)) : null;
            case SIZE -> openSize(value.endsWith("px") ? value.substring(0, value.length() - 2) : value);
            default -> html.openLazily(token.tag().element(), "");
        };
    }

    private @Nullable Element openLink(String typed, Position position) {
        String url = Chars.startsIgnoringCase(typed, 0, "www.") ? "https://" + typed : typed;
        return Urls.isSafe(url) && !html.isInside("a") ? out.openLink(url, "", position) : null;
    }

    private @Nullable Element openSize(String pixels) {
        if (!Chars.isNumber(pixels, 9)) {
            return null;
        }
        int size = Math.max(SMALLEST_SIZE, Math.min(LARGEST_SIZE, Integer.parseInt(pixels)));
        return html.openLazily("span", attribute("style", "font-size:" + size + "px"));
    }

    /** A name or a hex code. Anything freer would let the value add properties of its own. */
    private static boolean isColor(String value) {
        return value.startsWith("#")
                ? value.length() > 1 && value.chars().skip(1).allMatch(HexFormat::isHexDigit)
                : !value.isEmpty() && value.chars().allMatch(c -> Chars.isLetter((char) c));
    }

    private void words(BbToken.Words words) {
        String text = words.text();
        int written = 0;
        if (text.contains("://") || text.contains("www.")) {
            LinkExtractor urls = LinkExtractor.builder()
                    .linkTypes(EnumSet.of(LinkType.URL, LinkType.WWW))
                    .build();
            for (LinkSpan url : urls.extractLinks(text)) {
                html.text(typography.of(text.substring(written, url.getBeginIndex())));
                written = url.getEndIndex();
                link(
                        text.substring(url.getBeginIndex(), written),
                        passage.position(words.start() + url.getBeginIndex()));
                typography.afterWord();
            }
        }
        html.text(typography.of(text.substring(written)));
    }

    private void link(String url, Position position) {
        Element element = openLink(url, position);
        html.text(url);
        if (element != null) {
            html.close(element);
        }
    }

    private void whole(BbToken.Whole token, Position position) {
        String content = token.content().strip();
        String value = token.value();
        switch (token.tag()) {
            case URL -> link(content, position);
            case IMG -> image(value, content, position);
            case WIKI -> {
                if (!value.isEmpty() || !content.isEmpty()) {
                    out.wikilink(
                            new Wikilink(
                                    content, false, value.isEmpty() ? content : value, value.isEmpty() ? "" : content),
                            position);
                }
            }
            default -> {
                Element code = html.open(token.tag().element());
                html.text(token.content());
                html.close(code);
            }
        }
    }

    /** The value is the URL and the content describes it, unless the value is a size or is missing. */
    private void image(String value, String content, Position position) {
        String size = FragmentBuilder.size(value);
        boolean described = !value.isEmpty() && size.isEmpty();
        String url = described ? value : content;
        if (Urls.isSafe(url)) {
            out.image(url, described ? content : "", size, position);
        } else {
            html.text(content);
        }
    }
}
