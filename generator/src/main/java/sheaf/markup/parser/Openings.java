package sheaf.markup.parser;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.markup.Chunk;
import sheaf.markup.ChunkText;
import sheaf.markup.ChunkType;
import sheaf.markup.fragment.Anchor;
import sheaf.markup.fragment.Fragment;
import sheaf.markup.fragment.OpeningHeading;
import sheaf.markup.fragment.SentenceEnds;
import sheaf.markup.fragment.Summary;

/** Takes a page's title and its summary from the first chunks of its main section. */
final class Openings {

    /**
     * A heading of level 1 that comes before all else on a page, and so can be its title.
     *
     * @param rest the page's chunks without it
     */
    record Heading(String text, List<Chunk> rest) {}

    private Openings() {}

    /** Null if the page opens with anything else. */
    static @Nullable Heading heading(List<Chunk> chunks) {
        if (chunks.isEmpty()) {
            return null;
        }
        Chunk first = chunks.get(0);
        ChunkType type = ChunkType.of(first.type());
        List<Chunk> rest = new ArrayList<>(chunks);
        OpeningHeading within = type.isLanguage() ? OpeningHeading.of(first.body()) : null;
        String text = "";
        if (type == ChunkType.H1) {
            text = first.body().anchors().get(0).text();
            rest.remove(0);
        } else if (within != null) {
            text = within.text();
            rest.set(0, first.with(first.source(), within.rest()));
        }
        return text.isEmpty() ? null : new Heading(text, List.copyOf(rest));
    }

    /**
     * The chunks of a page that has another title than its opening {@link #heading}, which becomes an {@code h2} under
     * that title. It stays if other headings of level 1 follow, since it is then the first of the page's parts.
     */
    static List<Chunk> withSubtitle(List<Chunk> chunks) {
        long topHeadings = chunks.stream()
                .flatMap(chunk -> chunk.body().anchors().stream())
                .filter(anchor -> anchor.kind() == Anchor.Kind.HEADING && anchor.level() == 1)
                .count();
        if (topHeadings > 1) {
            return chunks;
        }
        Chunk first = chunks.get(0);
        List<Chunk> changed = new ArrayList<>(chunks);
        changed.set(
                0,
                ChunkType.of(first.type()) == ChunkType.H1
                        ? first.withType(ChunkType.H2)
                        : first.with(
                                first.source(),
                                requireNonNull(OpeningHeading.of(first.body())).lowered()));
        return List.copyOf(changed);
    }

    /** The chunks up to the "more" mark, or else the opening text. */
    static List<Chunk> summary(List<Chunk> chunks) {
        for (int i = 0; i < chunks.size(); i++) {
            Chunk chunk = chunks.get(i);
            if (ChunkType.of(chunk.type()) == ChunkType.MORE) {
                return List.copyOf(chunks.subList(0, i));
            }
            Fragment marked = Summary.beforeMoreMark(chunk.body());
            if (marked != null) {
                List<Chunk> summary = new ArrayList<>(chunks.subList(0, i));
                addUnlessEmpty(chunk, marked, summary);
                return List.copyOf(summary);
            }
        }
        return openingText(chunks);
    }

    private static List<Chunk> openingText(List<Chunk> chunks) {
        List<Chunk> taken = new ArrayList<>();
        var summary = new Summary();
        for (int i = 0; i < chunks.size() && !summary.isComplete(); i++) {
            Chunk chunk = chunks.get(i);
            if (ChunkType.of(chunk.type()).isProse()
                    && !chunk.source().isEmpty()
                    && !holdsArguments(chunk)
                    && !chunk.variables().containsKey(Directive.MODULE)) {
                addUnlessEmpty(chunk, summary.take(chunk.body()), taken);
            } else {
                summary.interrupt();
            }
        }
        return List.copyOf(taken);
    }

    /** Whether a chunk of a template's own type is one line that is no sentence, such as the id of a video. */
    private static boolean holdsArguments(Chunk chunk) {
        if (ChunkType.of(chunk.type()) != ChunkType.OTHER
                || !(chunk.source() instanceof ChunkText.Kept lines)
                || lines.text().strip().contains("\n")) {
            return false;
        }
        String text = chunk.body().text().strip();
        return text.isEmpty()
                || !(SentenceEnds.isAt(text + " ", text.length()) || SentenceEnds.isAt(text, text.length() - 1));
    }

    private static void addUnlessEmpty(Chunk chunk, Fragment body, List<Chunk> summary) {
        if (!body.html().isBlank() || !body.gaps().isEmpty()) {
            summary.add(chunk.with(new ChunkText.OfBody(), body));
        }
    }
}
