package sheaf.markup.markdown.syntax;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sheaf.markup.fragment.Elements;
import sheaf.markup.html.HtmlTag;
import sheaf.markup.source.Chars;
import sheaf.markup.source.PageLimits;

/** Follows the HTML elements of a passage line by line, to tell where one that holds blocks of Markdown is innermost. */
final class MarkdownElements {
    /** Matches the attribute with its value in group 1. Quoted values match too, so that nothing in them is taken for it. */
    private static final Pattern ATTRIBUTE =
            Pattern.compile("\"[^\"]*+\"|'[^']*+'|\\smarkdown(?:=[\"']?(1|block|span)[\"']?)?(?=[\\s>])");

    /** Elements that can hold running text but no paragraphs. Headings are such elements too. */
    private static final Set<String> HOLDING_TEXT = Set.of("p", "dt", "summary");

    /** How many characters of a tag that runs over several lines are kept. */
    private static final int LONGEST_TAG = 4_000;

    private record Open(String name, boolean holdsBlocks) {}

    private final List<Open> open = new ArrayList<>();

    /** The start of a tag or comment that an earlier line left unfinished. */
    private String unfinished = "";

    static boolean asksForMarkdown(String tag) {
        return attribute(tag) != null;
    }

    static String withoutAttribute(String tag) {
        MatchResult attribute = attribute(tag);
        return attribute == null ? tag : tag.substring(0, attribute.start()) + tag.substring(attribute.end());
    }

    /** The next tag or comment from an offset on, or null. Of a script or the like, that is only the end tag. */
    static @Nullable HtmlTag nextTag(String html, int from) {
        for (int sign = html.indexOf('<', from); sign >= 0; sign = html.indexOf('<', sign + 1)) {
            HtmlTag tag = HtmlTag.at(html, sign);
            if (tag != null && tag.startsOpaque()) {
                return requireNonNullElse(
                        HtmlTag.endOf(tag.name(), html, tag.end()),
                        new HtmlTag(HtmlTag.Kind.UNFINISHED, "", sign, html.length()));
            } else if (tag != null) {
                return tag;
            }
        }
        return null;
    }

    /** Whether a line that starts with a less-than sign starts a block of HTML. */
    boolean startsBlock(String line, boolean indentedAsCode) {
        String name = Elements.nameAt(line, line.startsWith("</") ? 2 : 1);
        HtmlTag tag = HtmlTag.at(line, 0);
        boolean bordersMarkdown = tag != null
                && tag.end() == line.length()
                && (tag.kind() == HtmlTag.Kind.END ? isInMarkdown() && indexOf(name) >= 0 : asksForMarkdown(line));
        if (indentedAsCode) {
            return bordersMarkdown && isInMarkdown();
        }
        return bordersMarkdown || (Elements.isBlock(name) && !name.equals("pre"));
    }

    void startRun() {
        unfinished = "";
    }

    /** Reads a line of HTML, and gives the offset from which on it is Markdown, or -1. */
    int read(String line) {
        String html = unfinished + line;
        unfinished = "";
        for (HtmlTag tag = nextTag(html, 0); tag != null; tag = nextTag(html, tag.end())) {
            boolean wasInMarkdown = isInMarkdown();
            if (tag.kind() == HtmlTag.Kind.UNFINISHED) {
                unfinished = html.substring(tag.start(), Math.min(html.length(), tag.start() + LONGEST_TAG)) + "\n";
                return -1;
            } else if (tag.kind() == HtmlTag.Kind.START && open.size() < PageLimits.DEPTH) {
                open.add(new Open(tag.name(), holdsBlocks(tag, html)));
            } else if (tag.kind() == HtmlTag.Kind.END && indexOf(tag.name()) >= 0) {
                open.subList(indexOf(tag.name()), open.size()).clear();
            }
            if (isInMarkdown() || (wasInMarkdown && open.isEmpty())) {
                return Math.max(0, tag.end() - (html.length() - line.length()));
            }
        }
        return -1;
    }

    private boolean isInMarkdown() {
        return !open.isEmpty() && open.get(open.size() - 1).holdsBlocks;
    }

    /** The index of the innermost open element of that name, or -1. */
    private int indexOf(String name) {
        int index = open.size() - 1;
        while (index >= 0 && !open.get(index).name.equals(name)) {
            index--;
        }
        return index;
    }

    /** An element that ends on the line where it starts holds running text. */
    private static boolean holdsBlocks(HtmlTag tag, String line) {
        MatchResult attribute = attribute(line.substring(tag.start(), tag.end()));
        return attribute != null
                && !"span".equals(attribute.group(1))
                && !HOLDING_TEXT.contains(tag.name())
                && !Elements.isHeading(tag.name())
                && HtmlTag.endOf(tag.name(), line, tag.end()) == null;
    }

    private static @Nullable MatchResult attribute(String tag) {
        if (!tag.contains("markdown") || !Chars.isLetter(Chars.at(tag, 1))) {
            return null;
        }
        for (Matcher match = ATTRIBUTE.matcher(tag); match.find(); ) {
            if (Chars.isSpace(tag.charAt(match.start()))) {
                return match;
            }
        }
        return null;
    }
}
