package sheaf.markup.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import sheaf.diagnostic.Position;

/** Text gathered from a file, which still knows where each character stood once directives and comments are gone. */
public final class Passage {
    /** From {@code at} in the gathered text on, the characters are those from {@code start} to {@code end} in the file. */
    private record Span(int at, int start, int end) {}

    private final MarkupSource source;
    private final List<Span> spans;
    private final int base;
    private final String text;

    private Passage(MarkupSource source, List<Span> spans, int base, String text) {
        this.source = source;
        this.spans = spans;
        this.base = base;
        this.text = text;
    }

    /** The whole of a source. */
    public static Passage of(MarkupSource source) {
        var builder = new Builder(source, 0);
        builder.add(0, source.text().length());
        return builder.build();
    }

    /** Text that is not copied from the file as it stands. All of it has the position of one offset. */
    public static Passage standIn(MarkupSource source, int offset, String text) {
        return new Passage(source, List.of(new Span(0, offset, offset)), 0, text);
    }

    /** Other text, all of which has the position of one offset in this passage. */
    public Passage standIn(int offset, String other) {
        int inFile = offsetInFile(offset);
        return new Passage(source, List.of(new Span(0, inFile, inFile)), 0, other);
    }

    public String text() {
        return text;
    }

    public MarkupSource source() {
        return source;
    }

    public Position position(int offset) {
        return source.position(offsetInFile(offset));
    }

    private int offsetInFile(int offset) {
        int at = base + offset;
        int low = 0;
        int high = spans.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (spans.get(middle).at <= at) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        Span span = spans.get(low);
        return Math.min(span.end, span.start + at - span.at);
    }

    /** The start and the end of each range of the file that the text was gathered from, in turn. */
    public List<Integer> bounds() {
        List<Integer> bounds = new ArrayList<>(2);
        for (Span span : spans) {
            int start = Math.max(span.start, span.start + base - span.at);
            int end = Math.min(span.end, span.start + base + text.length() - span.at);
            if (start < end) {
                Collections.addAll(bounds, start, end);
            }
        }
        return bounds;
    }

    public Passage part(int start, int end) {
        return new Passage(source, spans, base + start, text.substring(start, end));
    }

    /** The lines that are not blank, without the space around them. */
    public List<Passage> lines() {
        List<Passage> lines = new ArrayList<>();
        int start = Chars.skipSpace(text, 0, text.length());
        while (start < text.length()) {
            int end = text.indexOf('\n', start);
            end = end < 0 ? text.length() : end;
            lines.add(part(start, Chars.skipSpaceBack(text, start, end)));
            start = Chars.skipSpace(text, end, text.length());
        }
        return lines;
    }

    /** Gathers ranges of a file, in order. */
    public static final class Builder {
        private final MarkupSource source;
        private final List<Span> spans = new ArrayList<>(2);
        private boolean blank = true;

        /** Starts at an offset in the file, which stands for the passage while it is empty. */
        public Builder(MarkupSource source, int start) {
            this.source = source;
            spans.add(new Span(0, start, start));
        }

        public void add(int start, int end) {
            blank = blank && Chars.skipSpace(source.text(), start, end) == end;
            Span last = spans.get(spans.size() - 1);
            if (last.end == start) {
                spans.set(spans.size() - 1, new Span(last.at, last.start, end));
            } else {
                spans.add(new Span(last.at + last.end - last.start, start, end));
            }
        }

        public boolean isBlank() {
            return blank;
        }

        /** The passage, with no blank lines at either end. */
        public Passage build() {
            if (blank) {
                return new Passage(source, spans, 0, "");
            }
            String all = gathered();
            int start = all.lastIndexOf('\n', Chars.skipSpace(all, 0, all.length())) + 1;
            int end = all.indexOf('\n', Chars.skipSpaceBack(all, 0, all.length()));
            return new Passage(source, spans, start, all.substring(start, end < 0 ? all.length() : end));
        }

        private String gathered() {
            if (spans.size() == 1) {
                return source.text().substring(spans.get(0).start, spans.get(0).end);
            }
            var all = new StringBuilder();
            for (Span span : spans) {
                all.append(source.text().substring(span.start, span.end));
            }
            return all.toString();
        }
    }
}
