package sheaf.store.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import sheaf.markup.Chunk;
import sheaf.markup.ChunkText;
import sheaf.markup.Section;
import sheaf.markup.fragment.Fragment;
import sheaf.store.sql.Packer;
import sheaf.text.Digest;

/** A section, with a digest of all that rendering can see of it. */
public record StoredSection(Section section, long digest) {
    /** The name under which a document's summary is kept. No author can give a section this name. */
    public static final String SUMMARY = "#summary";

    static StoredSection of(Section section) {
        var packer = new Packer().text(section.name()).count(section.line());
        pack(section.variables(), packer);
        for (Chunk chunk : section.chunks()) {
            packer.text(chunk.type()).count(chunk.line());
            // The ranges of a text that is not kept move with any edit above it, and rendering asks for that text by
            // itself.
            packer.number(chunk.source() instanceof ChunkText.Kept kept ? Digest.of(kept.text()) : 0);
            packer.count(chunk.source() instanceof ChunkText.InPage ? 1 : 0);
            Fragment body = chunk.body();
            packer.number(Digest.of(body.html().getBytes(UTF_8)))
                    .count(body.tokens().hashCode());
            pack(chunk.variables(), packer);
            for (int line : chunk.variableLines().values()) {
                packer.count(line);
            }
            packer.count(body.anchors().size()).count(body.gaps().size());
            body.anchors().forEach(anchor -> AnchorRows.pack(anchor, packer));
            body.gaps().forEach(gap -> GapRows.pack(gap, packer));
        }
        return new StoredSection(section, packer.digest());
    }

    /** A summary keeps no line numbers, so that a line added above it does not make every list of posts stale. */
    static StoredSection summary(List<Chunk> chunks) {
        List<Chunk> unplaced = new ArrayList<>(chunks.size());
        for (Chunk chunk : chunks) {
            unplaced.add(new Chunk(
                    chunk.type(),
                    chunk.variables(),
                    Map.of(),
                    chunk.source(),
                    chunk.body().unplaced(),
                    0));
        }
        return of(new Section(SUMMARY, Map.of(), unplaced, 0));
    }

    private static void pack(Map<String, String> variables, Packer packer) {
        packer.texts(variables.keySet()).texts(variables.values());
    }
}
