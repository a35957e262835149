package sheaf.data.frontmatter;

import static sheaf.data.frontmatter.LineOffsets.lineAt;
import static sheaf.data.frontmatter.LineOffsets.nextLine;

import org.jspecify.annotations.Nullable;
import sheaf.data.source.Source;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/**
 * Where a page's front matter lies.
 *
 * @param inside the lines between the fences
 * @param bodyOffset the index of the first character after the closing fence's line
 */
record Fences(boolean toml, Source inside, int bodyOffset) {
    private static final int MAX_KEY_LENGTH = 40;

    /** The front matter that starts at the text's first visible character, or null if there is none. */
    static @Nullable Fences find(String path, String text, int first) {
        if (first == text.length() || !isFenceSign(text.charAt(first))) {
            return null;
        }
        int line = LineOffsets.numberAt(text, first);
        String opening = lineAt(text, first).strip();
        int start = nextLine(text, first);
        var at = new Position(path, line, 1);
        boolean toml = opening.equals("+++");
        if (!toml && !opening.equals("---")) {
            refuseMistypedFence(text, opening, start, at);
            return null;
        }
        String indent = text.substring(text.lastIndexOf('\n', first) + 1, first);
        for (int end = start; end < text.length(); end = nextLine(text, end)) {
            int sign = text.startsWith(indent, end) ? end + indent.length() : end;
            boolean fence = text.startsWith(opening, sign) || (!toml && text.startsWith("...", sign));
            if (fence && lineAt(text, sign + 3).isBlank()) {
                var inside = new Source(path, text.substring(start, end), line + 1);
                return !toml && isProse(inside) ? null : new Fences(toml, inside, nextLine(text, end));
            }
        }
        if (opensKeys(text, start) || (toml && text.startsWith("[", start))) {
            throw neverEnds(at, opening);
        }
        return null;
    }

    static SiteException neverEnds(Position at, String closing) {
        return new SiteException(
                at,
                "the front matter that starts here never ends",
                "Put a line of just " + closing + " after its last key.");
    }

    /** After a blank line, "Note: this" is more likely a paragraph under a rule, so only a lower-case key counts there. */
    private static boolean opensKeys(String text, int start) {
        int next = start;
        while (next < text.length() && lineAt(text, next).isBlank()) {
            next = nextLine(text, next);
        }
        String line = lineAt(text, next).strip();
        return setsKey(line) && (next == start || Character.isLowerCase(line.charAt(0)));
    }

    /** A block of keys between lines such as {@code ----} must not be published as text: it may say it is a draft. */
    private static void refuseMistypedFence(String text, String opening, int start, Position at) {
        if (!isRule(opening) || !setsKey(lineAt(text, start))) {
            return;
        }
        for (int next = start; !lineAt(text, next).isBlank(); next = nextLine(text, next)) {
            if (isRule(lineAt(text, next).strip())) {
                throw new SiteException(
                        at,
                        "this looks like front matter, but its first line is not --- or +++",
                        "Put exactly three hyphens above and below the keys. If it is text, put a blank line after this one.");
            }
        }
    }

    /** Whether a block has text but no key. One that holds only comments, right under the fence, is front matter. */
    private static boolean isProse(Source inside) {
        boolean text = false;
        for (int index = 0; index < inside.lineCount(); index++) {
            String line = inside.line(index).strip();
            if (setsKey(line)) {
                return false;
            }
            text |= !line.isEmpty() && (!line.startsWith("#") || inside.line(0).isBlank());
        }
        return text;
    }

    /** Whether a line sets a key, or was meant to: {@code key: value}, {@code key:value} or {@code key = value}. */
    private static boolean setsKey(String typed) {
        String line = typed.strip();
        int words = 1;
        for (int i = 0; i < Math.min(line.length(), MAX_KEY_LENGTH); i++) {
            char c = line.charAt(i);
            boolean oneWord = words == 1 && i > 0 && !Character.isDigit(line.charAt(i - 1));
            if (c == ':') {
                boolean spaced = i + 1 == line.length() || Character.isWhitespace(line.charAt(i + 1));
                return i > 0 && (spaced || (oneWord && !line.startsWith("//", i + 1)));
            }
            if (c == '=' || c == '：') {
                return words == 1 && i > 0 && (c == '=' || line.charAt(0) < 0x80);
            }
            if (Character.isWhitespace(c)) {
                words += i + 1 < line.length() && "= \t".indexOf(line.charAt(i + 1)) >= 0 ? 0 : 1;
            } else if (!Character.isLetterOrDigit(c) && "_\"'{$@".indexOf(c) < 0 && (i == 0 || "-./".indexOf(c) < 0)) {
                return false;
            }
        }
        return false;
    }

    private static boolean isRule(String line) {
        for (int i = 0; i < line.length(); i++) {
            if (!isFenceSign(line.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isFenceSign(char c) {
        return c == '-' || c == '+' || c == '–' || c == '—';
    }
}
