package sheaf.markup.parser;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sheaf.data.frontmatter.KeyLine;
import sheaf.diagnostic.Position;
import sheaf.markup.ChunkType;
import sheaf.markup.PageFormat;
import sheaf.markup.markdown.Markdown;
import sheaf.markup.source.Chars;
import sheaf.markup.source.Passage;

/** Finds the lines of a chunk's text that look like a mark of a private page or a draft, and are neither code nor prose. */
final class StrayLines {
    /** A stray line. For a plain {@code key: value}, the cause says why it was not read as a variable. */
    record Found(KeyLine line, Position position, String cause) {}

    /** How many lines above and below a mark are searched for the rest of a header. */
    private static final int REACH = 100;

    /** The letters that the keys of marks start with. Any line that starts with another is passed over at once. */
    private static final String INITIALS = "cdehinpsCDEHINPS";

    private static final Pattern FENCE =
            Pattern.compile("\\h*+(?:[-+;~=*_.]{2,}+\\h*+(?:ya?ml|toml|json|js)?|[-–—]++|[{}]|<!--|-->)\\h*+");
    private static final Pattern INSIDE_HEADER = Pattern.compile("|\\s.*|- .*|#.*|\\[.*]|].*");
    private static final Pattern CODE_TAG =
            Pattern.compile("(?i)[<\\[](/?)(?:pre|code|script|style|textarea)(?:[>\\]=]|\\s[^\\[<]*+)"
                    + "|\\{(?:\\{[<%]|%-?)\\s*+(/|end|)(?:highlight|raw|code)\\b");

    private final Passage passage;
    private final String[] lines;
    private final boolean opensPage;

    private StrayLines(Passage passage, boolean opensPage) {
        this.passage = passage;
        this.opensPage = opensPage;
        lines = passage.text().split("\n", -1);
    }

    /** On a page with no variables, the first paragraph may be a header that could not be read. */
    static List<Found> find(Outline.Draft draft, PageFormat format, Markdown markdown, boolean noVariables) {
        ChunkType type = ChunkType.of(draft.type());
        if (type.isCode() || !hasCandidate(draft.passage().text())) {
            return List.of();
        }
        ChunkType markup =
                switch (type) {
                    case MARKDOWN, RST, HTML, PARAGRAPH -> type;
                    default -> format.defaultType();
                };
        return new StrayLines(draft.passage(), noVariables && draft.line() == 1).find(markup, markdown);
    }

    /** A quick test, which nearly all texts fail: whether any line is a mark, be it in code or prose. */
    private static boolean hasCandidate(String text) {
        for (int start = 0, end; start < text.length(); start = end + 1) {
            end = text.indexOf('\n', start);
            end = end < 0 ? text.length() : end;
            int word = Chars.skipSpace(text, start, end);
            char first = Chars.at(text, word);
            boolean likely = INITIALS.indexOf(first) >= 0
                    ? ":=：.".indexOf(Chars.at(text, Chars.skipSpace(text, Chars.skipName(text, word), end))) >= 0
                    : "{:.\"'“\u00A0".indexOf(first) >= 0 || text.startsWith("<!--", word);
            if (likely && KeyLine.anyWithholds(text.substring(start, end))) {
                return true;
            }
        }
        return false;
    }

    private List<Found> find(ChunkType markup, Markdown markdown) {
        List<Found> found = new ArrayList<>();
        boolean[] code = codeLines(markup, markdown);
        int offset = 0;
        for (int index = 0; index < lines.length; offset += lines[index++].length() + 1) {
            Position at = passage.position(offset);
            // A line starts further right if its braces were doubled to show a directive as text.
            if (code[index] || at.column() > 1) {
                continue;
            }
            for (KeyLine line : KeyLine.allIn(lines[index])) {
                if (line.withholds() && (isUnmistakable(line, lines[index].strip()) || isInHeader(index))) {
                    found.add(new Found(line, at, cause(index)));
                }
            }
        }
        return found;
    }

    private boolean[] codeLines(ChunkType markup, Markdown markdown) {
        boolean[] code = new boolean[lines.length];
        BitSet inBlock = markup == ChunkType.MARKDOWN ? markdown.codeBlockLines(passage) : new BitSet();
        boolean inLiteral = false;
        boolean inElement = false;
        for (int index = 0; index < lines.length; index++) {
            String line = lines[index];
            if (markup == ChunkType.RST) {
                boolean indented = line.isBlank() || Chars.isSpace(line.charAt(0));
                code[index] = inLiteral && indented;
                inLiteral = code[index] || line.contains("::");
            } else if (inBlock.get(index)) {
                code[index] = true;
            } else {
                code[index] = inElement;
                for (Matcher tag = CODE_TAG.matcher(line.replaceAll("`[^`]*+`", "")); tag.find(); ) {
                    inElement = requireNonNullElse(tag.group(1), tag.group(2)).isEmpty();
                }
            }
        }
        return code;
    }

    /** Whether no one would write this line as prose. "Status: draft" and "Encrypted: yes" may well be that. */
    private static boolean isUnmistakable(KeyLine line, String typed) {
        boolean oneWord = line.value().matches("[\\w-]+");
        return switch (line.form()) {
            case DIRECTIVE -> typed.endsWith("}") && (typed.indexOf('"') != 1 || line.sets(KeyLine.ENCRYPT));
            case FIELD -> line.sets(KeyLine.ENCRYPT) || line.sets("draft");
            case COMMENT -> line.sets(KeyLine.ENCRYPT) && oneWord;
            case PLAIN -> line.key().equals(KeyLine.ENCRYPT) && oneWord;
        };
    }

    private boolean isInHeader(int index) {
        if (isFenced(index)) {
            return true;
        }
        int first = index;
        while (first > Math.max(0, index - REACH) && !lines[first - 1].isBlank()) {
            first--;
        }
        if (opensPage
                && first == 0
                && (KeyLine.of(lines[0]) != null || FENCE.matcher(lines[0]).matches())) {
            return true;
        }
        for (int i = first; i < Math.min(lines.length, index + REACH) && !lines[i].isBlank(); i++) {
            if (KeyLine.allIn(lines[i]).stream().anyMatch(StrayLines::belongsToHeader)) {
                return true;
            }
        }
        return false;
    }

    private static boolean belongsToHeader(KeyLine line) {
        return line.sets("title") || (line.form() == KeyLine.Form.FIELD && line.sets("date"));
    }

    /** Whether the line is between the fences of a header. A fence with a blank line under it is only a rule. */
    private boolean isFenced(int index) {
        int above = fence(index, -1);
        int below = fence(index, 1);
        return above >= 0
                && below >= 0
                && !lines[above + 1].isBlank()
                && (!lines[below - 1].isBlank() || lines[above].strip().equals(lines[below].strip()))
                && !lines[below - 1].startsWith("#");
    }

    /** The nearest fence in one direction with only the lines of a header on the way, or -1. */
    private int fence(int index, int step) {
        for (int i = index + step; i >= 0 && i < lines.length && Math.abs(i - index) <= REACH; i += step) {
            if (FENCE.matcher(lines[i]).matches()) {
                return i;
            }
            if (KeyLine.of(lines[i]) == null && !INSIDE_HEADER.matcher(lines[i]).matches()) {
                break;
            }
        }
        return -1;
    }

    private String cause(int index) {
        if (!isFenced(index)) {
            return "this line is outside the front matter, or in a header that cannot be read";
        }
        int fence = fence(index, -1);
        if (fence == 0) {
            return opensPage
                    ? "the lines around these keys are not the fences of front matter"
                    : "this is a second block of front matter, which is read as text";
        }
        String above = lines[0].stripLeading();
        String what = above.startsWith("<!--") ? "a comment" : above.startsWith("#") ? "a heading" : "other text";
        return "this front matter stands below " + what + " and is read as text";
    }
}
