package sheaf.markup.html;

import sheaf.markup.source.Chars;

/** Makes dashes, quotes and three dots typographic. A quote curls by what came before it, even across tags. */
public final class Typography {
    private static final String BEFORE_OPENING_QUOTE = "([{<–—“‘/";

    private char last = ' ';

    public void startLine() {
        last = ' ';
    }

    /** Notes that something was written which is not to be changed, such as code. */
    public void afterWord() {
        last = 'a';
    }

    public String of(String text) {
        var out = new StringBuilder(text.length());
        int i = 0;
        while (i < text.length()) {
            char c = text.charAt(i);
            int run = c == '-' || c == '.' ? Chars.skipRun(text, i) - i : 1;
            char changed = changed(c, run, Chars.at(text, i + 1));
            if (changed == c) {
                out.append(text, i, i + run);
            } else {
                out.append(changed);
            }
            last = changed;
            i += run;
        }
        return out.toString();
    }

    private char changed(char c, int run, char next) {
        return switch (c) {
            case '-' -> run == 2 ? '–' : run == 3 ? '—' : c;
            case '.' -> run == 3 ? '…' : c;
            case '"' -> opens(next) ? '“' : '”';
            // Before a digit it stands for a century, as in the '90s.
            case '\'' -> opens(next) && !Chars.isDigit(next) ? '‘' : '’';
            default -> c;
        };
    }

    private boolean opens(char next) {
        return Character.isWhitespace(last) || (BEFORE_OPENING_QUOTE.indexOf(last) >= 0 && !Chars.isSpace(next));
    }
}
