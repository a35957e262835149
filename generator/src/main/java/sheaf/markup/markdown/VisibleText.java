package sheaf.markup.markdown;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.markup.source.Chars;
import sheaf.markup.source.MarkupSource;
import sheaf.markup.source.Passage;

/** Copies a file's Markdown, line by line and in order, without the text that a {@link HidingSyntax} hides. */
public final class VisibleText {
    private final MarkupSource source;
    private final String text;
    private final List<HidingSyntax> syntaxes;
    private final CodeFinder code;
    private final CodeElements elements;

    /** False if the file has neither hidden text nor a directive, so that it does not matter where its code is. */
    private final boolean needsScan;

    /** Where the chunk's last copied line ended, or -1 if it has none yet. */
    private int copiedEnd = -1;

    /** Where the last HTML element that holds code ends. */
    private int elementEnd;

    private record Hidden(int start, int end) {}

    VisibleText(MarkupSource source, List<HidingSyntax> syntaxes, CodeFinder code) {
        this.source = source;
        this.syntaxes = syntaxes;
        this.code = code;
        text = source.text();
        elements = new CodeElements(text);
        needsScan = !syntaxes.isEmpty() || source.contains("{.");
    }

    /** Starts a chunk, into which no code of the previous one runs on. */
    public void startChunk() {
        copiedEnd = -1;
        elementEnd = 0;
    }

    /** Whether the line at an offset, which has not been copied yet, continues code that the chunk has opened. */
    public boolean isInCode(int start) {
        if (copiedEnd < 0) {
            return false;
        }
        moveTo(start);
        return start < elementEnd || code.isCode(start);
    }

    /** The whole file, as if it had no directives. */
    public Passage copyAll() {
        var all = new Passage.Builder(source, 0);
        int next = 0;
        while (next < text.length()) {
            next = copyLine(next, all);
        }
        return all.build();
    }

    /** Copies a line, which hidden text may join to a later one, and gives the offset where the next line starts. */
    public int copyLine(int start, Passage.Builder into) {
        moveTo(start);
        int end = source.lineEnd(start);
        int from = start;
        boolean blank = true;
        for (Hidden hidden = nextHidden(from, end, blank); hidden != null; hidden = nextHidden(from, end, blank)) {
            blank = blank && isBlank(from, hidden.start);
            end = hidden.end > end ? source.lineEnd(hidden.end) : end;
            if (blank && isBlank(hidden.end, end)) {
                return endLine(end);
            }
            into.add(from, hidden.start);
            boolean spaced = blank || Chars.isSpace(text.charAt(hidden.start - 1));
            from = spaced ? Chars.skipSpace(text, hidden.end, end) : hidden.end;
        }
        int next = endLine(end);
        into.add(from, next);
        return next;
    }

    /** Goes on to a line, past any directives since the last one. */
    private void moveTo(int line) {
        if (copiedEnd < 0) {
            code.restart(line);
        } else if (line > copiedEnd && copiedEnd >= elementEnd) {
            code.skip(copiedEnd, line);
        }
        copiedEnd = line;
    }

    private int endLine(int end) {
        copiedEnd = Math.min(end + 1, text.length());
        return copiedEnd;
    }

    /** The first hidden text that starts in a range of one line. Passes over the elements that hold code on the way. */
    private @Nullable Hidden nextHidden(int from, int end, boolean blankBefore) {
        if (!needsScan) {
            return null;
        }
        for (int i = Math.max(from, elementEnd); i < end; i = Math.max(i + 1, elementEnd)) {
            char c = text.charAt(i);
            if (c == '\\') {
                i++;
                continue;
            }
            if (c == '<') {
                passElement(i);
            }
            HidingSyntax syntax = Chars.isPunctuation(c) ? syntaxAt(i) : null;
            if (syntax != null && !code.isCode(i)) {
                int after = syntax.end(source, i, blankBefore && isBlank(from, i));
                if (after >= 0) {
                    hideFromParser(i, after);
                    return new Hidden(i, after);
                }
            }
        }
        return null;
    }

    private void passElement(int start) {
        int end = elements.end(start);
        if (end > start && !code.isCode(start)) {
            elementEnd = end;
            hideFromParser(start, end);
        }
    }

    private @Nullable HidingSyntax syntaxAt(int offset) {
        for (HidingSyntax syntax : syntaxes) {
            for (String trigger : syntax.triggers()) {
                if (text.startsWith(trigger, offset)) {
                    return syntax;
                }
            }
        }
        return null;
    }

    /**
     * Keeps a range from opening or closing any code. Its first character stays, so that the text after it does not
     * start a line. Most ranges can open none, and are left in to save a parse.
     */
    private void hideFromParser(int start, int end) {
        String range = text.substring(start, end);
        if (range.contains("`") || range.contains("\n")) {
            code.skip(start + 1, end);
        }
    }

    private boolean isBlank(int start, int end) {
        return Chars.skipSpace(text, start, end) == end;
    }
}
