package sheaf.markup.html;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Attributes;
import org.jsoup.nodes.Range;
import org.jsoup.parser.Parser;
import sheaf.diagnostic.Position;
import sheaf.markup.fragment.Elements;
import sheaf.markup.fragment.Gap;
import sheaf.markup.fragment.Tokens;
import sheaf.markup.source.Chars;
import sheaf.markup.source.TypedUrls;
import sheaf.text.Casing;
import sheaf.text.Html;

/** Copies the author's own HTML as it was typed, except for gaps at its links and ids, and end tags put right. */
public final class RawHtml {
    private static final List<String> NOTABLE = List.of("href", "src", "srcset", "poster", "data", "id", "name");

    /** A URL in CSS that needs no escapes, and is more than a fragment. */
    private static final String CSS_URL = "url\\(\\s*+['\"]?+([^'\"()\\\\&#\\s][^'\"()\\\\&]*+)['\"]?\\s*\\)";

    private final FragmentBuilder out;
    private final HtmlWriter html;
    private final String text;
    private final IntFunction<Position> positions;

    private RawHtml(String text, IntFunction<Position> positions, FragmentBuilder out) {
        this.out = out;
        this.html = out.html();
        this.text = text;
        this.positions = positions;
    }

    /** Writes HTML whose elements may be closed by a later call. The function places an offset in the source file. */
    public static void write(String text, IntFunction<Position> positions, FragmentBuilder out) {
        new RawHtml(text, positions, out).write();
    }

    /** Whether the text is the comment that ends a summary, however it is spaced. */
    public static boolean isMore(String text) {
        return text.startsWith("<!--")
                && text.endsWith("-->")
                && text.length() > "<!---->".length()
                && text.substring(4, text.length() - 3).strip().equalsIgnoreCase("more");
    }

    private void write() {
        int i = 0;
        while (i < text.length()) {
            int sign = text.indexOf('<', i);
            if (sign == i) {
                i = tag(i);
            } else {
                int end = sign < 0 ? text.length() : sign;
                content(text.substring(i, end));
                i = end;
            }
        }
    }

    private void content(String run) {
        if (!run.isBlank()) {
            html.startContent();
        }
        html.typedText(run);
    }

    private int tag(int start) {
        HtmlTag tag = HtmlTag.at(text, start);
        // Nothing can close a plaintext element.
        if (tag == null || tag.name().equals("plaintext")) {
            html.text("<");
            return start + 1;
        }
        String typed = text.substring(start, tag.end());
        switch (tag.kind()) {
            case COMMENT -> {
                if (isMore(typed)) {
                    html.more();
                } else {
                    html.comment(typed);
                }
            }
            case UNFINISHED -> {
                if (typed.startsWith("<!--")) {
                    html.comment(typed + "-->");
                } else {
                    html.text(typed);
                }
            }
            case END -> html.closedByAuthor(tag.name());
            case START, EMPTY -> {
                return element(tag);
            }
        }
        return tag.end();
    }

    private int element(HtmlTag tag) {
        String name = tag.name();
        html.prepareFor(name);
        boolean closesItself = tag.kind() == HtmlTag.Kind.EMPTY;
        // Browsers ignore the slash of <div/>, though the author meant the element to be empty.
        boolean foreign = (html.isInside("svg") || html.isInside("math")) && !Elements.isBlock(name);
        boolean needsEnd = closesItself && !Elements.isVoid(name) && !foreign;
        startTag(tag, needsEnd ? tag.end() - 2 : tag.end() - 1);
        html.tagPart(">");
        if (tag.startsOpaque()) {
            HtmlTag last = HtmlTag.endOf(name, text, tag.end());
            int contentEnd = last == null ? text.length() : last.start();
            String content = text.substring(tag.end(), contentEnd);
            if (name.equals("style")) {
                css(content, UnaryOperator.identity(), positions.apply(tag.end()));
            } else {
                html.tagPart(content);
            }
            html.tagPart((name.equals("script") && hidesItsEnd(content) ? "-->" : "") + "</" + name + ">");
            html.endTag(Tokens.Kind.EMPTY, name);
            return last == null ? contentEnd : last.end();
        }
        if (closesItself && !needsEnd) {
            html.endTag(Tokens.Kind.EMPTY, name);
            return tag.end();
        }
        OpenElement element = html.openedByAuthor(name);
        if (isFootnoteMark(tag)) {
            html.leaveUnread(element);
        }
        if (closesItself) {
            html.close(element);
        }
        return tag.end();
    }

    /** Pages that come from another generator may hold its footnotes as HTML, with the same classes as ours. */
    private boolean isFootnoteMark(HtmlTag tag) {
        if (!tag.name().equals("sup") && !tag.name().equals("a")) {
            return false;
        }
        String typed = text.substring(tag.start(), tag.end());
        return typed.contains(" class=\"footnote-ref\"") || typed.contains(" class=\"footnote-backref\"");
    }

    /** After the start of a comment and of another script, a browser takes the next end tag for that one's. */
    private static boolean hidesItsEnd(String script) {
        int comment = script.indexOf("<!--", script.lastIndexOf("-->") + 1);
        return comment >= 0 && Casing.lower(script.substring(comment)).contains("<script");
    }

    /** Writes the tag up to the given end, which leaves out what closes it. */
    private void startTag(HtmlTag tag, int end) {
        int start = html.length();
        int first = Math.min(end, tag.start() + 1 + tag.name().length());
        int copied = tag.start();
        Attributes attributes = attributes(text.substring(first, end));
        for (Attribute attribute : attributes) {
            String key = attribute.getKey();
            String value = attribute.getValue().strip();
            Range.AttributeRange range = attribute.sourceRange();
            boolean namesPlace = key.equals("name") && tag.name().equals("a") && !attributes.hasKey("id");
            if (value.isEmpty() || !range.isTracked() || !(namesPlace || needsGap(tag, key, value))) {
                continue;
            }
            int valueStart = first + range.valueRange().startPos();
            int valueEnd = first + range.valueRange().endPos();
            boolean quoted = text.charAt(valueStart - 1) == '"' || text.charAt(valueStart - 1) == '\'';
            int from =
                    Chars.skipSpaceBack(text, copied, first + range.nameRange().startPos());
            html.tagPart(text.substring(copied, from));
            if (key.equals("id") || namesPlace) {
                out.typedId(value, start);
            } else if (key.equals("srcset")) {
                sourceSet(value, positions.apply(valueStart));
            } else if (key.equals("style")) {
                html.tagPart(" style=\"");
                css(value, Html::escape, positions.apply(valueStart));
                html.tagPart("\"");
            } else if (key.equals("src") && tag.name().equals("img")) {
                out.gap(image(value, attributes), html.length(), positions.apply(valueStart));
            } else {
                out.gap(new Gap.Attribute(key, value), html.length(), positions.apply(valueStart));
            }
            copied = namesPlace ? from : Math.min(end, quoted ? valueEnd + 1 : valueEnd);
            if (copied < end && !Chars.isSpace(text.charAt(copied))) {
                html.tagPart(" ");
            }
        }
        html.tagPart(text.substring(copied, end));
    }

    /** The size of the file in {@code src} is of no use where a style sets the size, or another file may be shown. */
    private Gap.Image image(String url, Attributes attributes) {
        String style = Casing.lower(attributes.get("style"));
        boolean styled = style.contains("height")
                || style.contains("aspect-ratio")
                || style.replace("-width", "").contains("width");
        boolean size = !styled && !attributes.hasKey("srcset") && !html.isInside("picture");
        return new ImageSides(
                        attributes.hasKey("width") ? attributes.get("width").strip() : null,
                        attributes.hasKey("height") ? attributes.get("height").strip() : null)
                .gap(
                        url,
                        size,
                        !attributes.hasKey("loading")
                                && !attributes.get("fetchpriority").equalsIgnoreCase("high"));
    }

    private static boolean needsGap(HtmlTag tag, String key, String value) {
        return switch (key) {
            case "id", "srcset" -> true;
            case "href", "src", "poster" -> TypedUrls.isInSite(value);
            case "style" -> value.contains("url(");
            case "data" -> tag.name().equals("object") && TypedUrls.isInSite(value);
            default -> false;
        };
    }

    /** Most tags hold nothing that needs a gap, and so never reach jsoup. */
    private static Attributes attributes(String typed) {
        if (typed.contains("url(")) {
            return parseAttributes(typed);
        }
        String lower = Casing.lower(typed);
        for (String name : NOTABLE) {
            for (int i = lower.indexOf(name); i >= 0; i = lower.indexOf(name, i + 1)) {
                if (Chars.at(lower, Chars.skipSpace(lower, i + name.length(), lower.length())) == '=') {
                    return parseAttributes(typed);
                }
            }
        }
        return new Attributes();
    }

    private static Attributes parseAttributes(String typed) {
        return Parser.htmlParser().setTrackPosition(true).parseAttributes(typed);
    }

    /** Writes CSS with a gap at each URL that leads within the site. */
    private void css(String css, UnaryOperator<String> escape, Position position) {
        int copied = 0;
        for (Matcher found = Pattern.compile(CSS_URL).matcher(css); found.find(); ) {
            String url = found.group(1).strip();
            if (TypedUrls.isInSite(url)) {
                html.tagPart(escape.apply(css.substring(copied, found.start(1))));
                out.gap(new Gap.Url(url), html.length(), position);
                copied = found.end(1);
            }
        }
        html.tagPart(escape.apply(css.substring(copied)));
    }

    /** Candidates are divided by commas, but a URL may hold commas too: it runs to the next space. */
    private void sourceSet(String value, Position position) {
        html.tagPart(" srcset=\"");
        int start = 0;
        while (start < value.length()) {
            int end = start;
            while (end < value.length() && !Chars.isSpace(value.charAt(end))) {
                end++;
            }
            end = value.charAt(end - 1) == ',' ? end - 1 : end;
            int comma = value.indexOf(',', end);
            int next = comma < 0 ? value.length() : Chars.skipSpace(value, comma + 1, value.length());
            String url = value.substring(start, end);
            boolean inSite = TypedUrls.isInSite(url);
            if (inSite) {
                out.gap(new Gap.Url(url), html.length(), position);
            }
            html.tagPart(Html.escape(value.substring(inSite ? end : start, next)));
            start = next;
        }
        html.tagPart("\"");
    }
}
