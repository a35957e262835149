package sheaf.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import sheaf.markup.Chunk;
import sheaf.markup.Section;
import sheaf.markup.fragment.Fragment;
import sheaf.markup.fragment.Link;
import sheaf.text.Digest;

/** A section, with a digest of all that it holds. */
public record StoredSection(Section section, long digest) {
    /** The name under which a document's summary is kept. No author can give a section this name. */
    public static final String SUMMARY = "#summary";

    static StoredSection of(Section section) {
        var packer = new Packer().text(section.name()).count(section.line());
        pack(section.variables(), packer);
        for (Chunk chunk : section.chunks()) {
            packer.text(chunk.type()).count(chunk.line());
            packer.number(Digest.of(chunk.text().getBytes(UTF_8)))
                    .number(Digest.of(chunk.body().html().getBytes(UTF_8)));
            pack(chunk.variables(), packer);
            for (int line : chunk.variableLines().values()) {
                packer.count(line);
            }
            SectionRows.packAnchors(chunk.body().anchors(), packer);
            for (Link link : chunk.body().links()) {
                packer.text(link.kind().name())
                        .count(link.offset())
                        .text(link.target())
                        .text(link.label());
                packer.count(link.line()).count(link.column());
            }
        }
        return new StoredSection(section, packer.digest());
    }

    /** A summary keeps no line numbers, so that a line added above it does not make every list of posts stale. */
    static StoredSection summary(List<Chunk> chunks) {
        List<Chunk> unplaced = new ArrayList<>(chunks.size());
        for (Chunk chunk : chunks) {
            List<Link> links = new ArrayList<>();
            for (Link link : chunk.body().links()) {
                links.add(new Link(link.kind(), link.offset(), link.target(), link.label(), 0, 0, ""));
            }
            var body = new Fragment(chunk.body().html(), links, chunk.body().anchors());
            unplaced.add(new Chunk(chunk.type(), chunk.variables(), Map.of(), chunk.text(), body, 0));
        }
        return of(new Section(SUMMARY, Map.of(), unplaced, 0));
    }

    private static void pack(Map<String, String> variables, Packer packer) {
        packer.texts(variables.keySet()).texts(variables.values());
    }
}
