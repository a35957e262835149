package sheaf.markup.bbcode;

import static java.util.Objects.requireNonNullElse;
import static sheaf.markup.html.FragmentBuilder.attribute;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nibor.autolink.LinkExtractor;
import org.nibor.autolink.LinkSpan;
import org.nibor.autolink.LinkType;
import sheaf.diagnostic.Position;
import sheaf.markup.html.FormulaElements;
import sheaf.markup.html.FragmentBuilder;
import sheaf.markup.html.HtmlWriter;
import sheaf.markup.html.ImageSides;
import sheaf.markup.html.OpenElement;
import sheaf.markup.html.Typography;
import sheaf.markup.html.Wikilink;
import sheaf.markup.source.Chars;
import sheaf.markup.source.Formula;
import sheaf.markup.source.PageLimits;
import sheaf.markup.source.Passage;
import sheaf.markup.source.TypedUrls;

/**
 * Writes the running text of BBCode. Styles may overlap each other and outlast a line, so an element is closed and
 * opened again as often as it takes.
 */
final class BbLine {
    private static final int SMALLEST_SIZE = 8;
    private static final int LARGEST_SIZE = 64;

    /** A style in force. */
    private static final class Style {
        private final BbToken.Open token;
        private final boolean closed;

        /** A link's URL, or else the element's attributes. Null for a value that cannot be used. */
        private final @Nullable String detail;

        private @Nullable OpenElement element;

        Style(BbToken.Open token, boolean closed) {
            this.token = token;
            this.closed = closed;
            detail = switch (token.tag()) {
                case URL -> safeUrl(token.value());
                case COLOR -> color(token.value());
                case SIZE -> size(token.value());
                default -> "";
            };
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
        if (styles.size() == PageLimits.DEPTH) {
            throw PageLimits.exceeded(passage.position(token.start()), PageLimits.DEPTH, "levels of nesting");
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
            style.element = open(style);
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
            OpenElement element = styles.get(--applied).element;
            if (element != null) {
                html.close(element);
            }
        }
    }

    private @Nullable OpenElement open(Style style) {
        if (style.token.tag() == BbTag.URL) {
            return openLink(style.detail, style.token.start());
        }
        return style.detail == null ? null : html.openLazily(style.token.tag().element(), style.detail);
    }

    private @Nullable OpenElement openLink(@Nullable String url, int start) {
        return url == null || html.isInside("a") ? null : out.openLink(url, "", passage.position(start));
    }

    private static @Nullable String safeUrl(String typed) {
        String url = Chars.startsIgnoringCase(typed, 0, "www.") ? "https://" + typed : typed;
        return TypedUrls.isSafe(url) ? url : null;
    }

    private static @Nullable String size(String value) {
        String pixels = value.endsWith("px") ? value.substring(0, value.length() - 2) : value;
        if (!Chars.isNumber(pixels, 9)) {
            return null;
        }
        int size = Math.max(SMALLEST_SIZE, Math.min(LARGEST_SIZE, Integer.parseInt(pixels)));
        return attribute("style", "font-size:" + size + "px");
    }

    /** A name or a hex code. Anything freer would let the value add properties of its own. */
    private static @Nullable String color(String value) {
        boolean plain = value.startsWith("#")
                ? value.length() > 1 && value.chars().skip(1).allMatch(HexFormat::isHexDigit)
                : !value.isEmpty() && value.chars().allMatch(c -> Chars.isLetter((char) c));
        return plain ? attribute("style", "color:" + value) : null;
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
                link(text.substring(url.getBeginIndex(), written), words.start() + url.getBeginIndex());
                typography.afterWord();
            }
        }
        html.text(typography.of(text.substring(written)));
    }

    private void link(String url, int start) {
        OpenElement element = openLink(safeUrl(url), start);
        html.text(url);
        if (element != null) {
            html.close(element);
        }
    }

    private void whole(BbToken.Whole token, Position position) {
        String content = token.content().strip();
        String value = token.value();
        switch (token.tag()) {
            case URL -> link(content, token.start());
            case IMG -> image(value, content, position);
            case WIKI -> wikilink(value, content, position);
            case MATH ->
                FormulaElements.write(
                        new Formula(content, token.content().contains("\n")), position, passage.source(), html);
            default -> {
                OpenElement code = html.open(token.tag().element());
                html.text(token.content());
                html.close(code);
            }
        }
    }

    /** The value is the name and the content the label, unless there is no value. */
    private void wikilink(String value, String content, Position position) {
        String name = value.isEmpty() ? content : value;
        if (!name.isEmpty()) {
            out.wikilink(new Wikilink(content, false, name, value.isEmpty() ? "" : content), position);
        }
    }

    /** The value is the URL and the content describes it, unless the value is a size or is missing. */
    private void image(String value, String content, Position position) {
        ImageSides sides = ImageSides.of(value);
        boolean described = !value.isEmpty() && sides == null;
        String url = described ? value : content;
        if (TypedUrls.isSafe(url)) {
            out.image(url, described ? content : "", requireNonNullElse(sides, ImageSides.NONE), "", position);
        } else {
            html.text(content);
        }
    }
}
