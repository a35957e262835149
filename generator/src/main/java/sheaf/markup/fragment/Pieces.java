package sheaf.markup.fragment;

import org.jspecify.annotations.Nullable;

/** Walks through a range of a fragment, whose ends lie between tags. */
final class Pieces {
    private final Fragment fragment;
    private final Tokens tokens;
    private final int end;
    private int position;
    private int token;
    private int nextGap;

    Pieces(Fragment fragment, int start, int end) {
        this.fragment = fragment;
        this.end = end;
        tokens = fragment.tokens();
        position = start;
        token = tokens.indexAt(start);
        nextGap = fragment.firstGapFrom(start);
    }

    int position() {
        return position;
    }

    /** The next piece, or null at the end of the range. */
    @Nullable
    Piece next() {
        PlacedGap link = nextLink();
        if (link != null
                && link.start() == position
                && (position < end || end == fragment.html().length())) {
            nextGap++;
            return new Piece.Link(link);
        }
        int start = position;
        if (start >= end) {
            return null;
        }
        Tokens.Kind kind = tokens.kind(token);
        int flags = tokens.flags(token);
        position = tokens.end(token);
        if (!kind.isText()) {
            token++;
            return new Piece.Tag(kind, flags, nameOfTag(kind, start), start, position);
        }
        position = Math.min(Math.min(position, end), link == null ? end : link.start());
        token += position == tokens.end(token) ? 1 : 0;
        return new Piece.Text(kind, flags, start, position);
    }

    /** Goes past the end of the element whose tag was the last piece. */
    void skipElement(Piece.Tag tag) {
        for (int depth = tag.kind() == Tokens.Kind.START ? 1 : 0; depth > 0 && position < end; token++) {
            Tokens.Kind kind = tokens.kind(token);
            depth += kind == Tokens.Kind.START ? 1 : kind == Tokens.Kind.END ? -1 : 0;
            position = tokens.end(token);
        }
    }

    private String nameOfTag(Tokens.Kind kind, int start) {
        return switch (kind) {
            case START, EMPTY -> Elements.nameAt(fragment.html(), start + "<".length());
            case END -> Elements.nameAt(fragment.html(), start + "</".length());
            default -> "";
        };
    }

    private @Nullable PlacedGap nextLink() {
        for (; nextGap < fragment.gaps().size(); nextGap++) {
            PlacedGap gap = fragment.gaps().get(nextGap);
            if (gap.start() >= position && !gap.isWithinTag() && !gap.isElement()) {
                return gap;
            }
        }
        return null;
    }
}
