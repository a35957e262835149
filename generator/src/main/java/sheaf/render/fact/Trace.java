package sheaf.render.fact;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import sheaf.diagnostic.Diagnostic;
import sheaf.store.Need;
import sheaf.store.OutputRecord;
import sheaf.store.ShownSection;
import sheaf.store.sql.Packer;
import sheaf.store.sql.Unpacker;

/**
 * What rendering something read and did besides making text.
 *
 * @param parts the ids of shared traces that belong to this one
 * @param shown the sections that it or its parts showed
 * @param needs the other files that it or its parts need
 * @param warnings its own and its parts'
 */
public record Trace(Reads reads, Set<Long> parts, Set<ShownSection> shown, Set<Need> needs, Set<Diagnostic> warnings) {
    static Trace empty() {
        return new Trace(
                new Reads(),
                new LinkedHashSet<>(),
                new LinkedHashSet<>(),
                new LinkedHashSet<>(),
                new LinkedHashSet<>());
    }

    static Trace unpack(byte[] packed) {
        var in = new Unpacker(packed);
        var trace = new Trace(
                Reads.unpack(in),
                boxed(in.numbers()),
                new LinkedHashSet<>(),
                new LinkedHashSet<>(),
                new LinkedHashSet<>());
        for (int i = in.length(); i > 0; i--) {
            trace.shown.add(new ShownSection(in.text(), in.text()));
        }
        for (int i = in.length(); i > 0; i--) {
            trace.needs.add(new Need(in.text(), in.text(), in.text()));
        }
        trace.warnings.addAll(in.diagnostics());
        return trace;
    }

    public static long[] unboxed(Collection<Long> numbers) {
        long[] array = new long[numbers.size()];
        int i = 0;
        for (long number : numbers) {
            array[i++] = number;
        }
        return array;
    }

    public static Set<Long> boxed(long[] numbers) {
        Set<Long> set = new LinkedHashSet<>();
        for (long number : numbers) {
            set.add(number);
        }
        return set;
    }

    /** The record of an output whose trace this is. */
    public OutputRecord record(String path, long recipe, long digest) {
        return new OutputRecord(
                path,
                recipe,
                digest,
                0,
                unboxed(reads.inputs()),
                unboxed(parts),
                Set.copyOf(shown),
                Set.copyOf(needs),
                List.copyOf(warnings));
    }

    /** What {@link Reads#unpack} reads. */
    public byte[] packReads() {
        return reads.pack(new Packer()).bytes();
    }

    byte[] pack() {
        Packer out = reads.pack(new Packer()).numbers(unboxed(parts)).count(shown.size());
        shown.forEach(section -> out.text(section.source()).text(section.name()));
        out.count(needs.size());
        needs.forEach(need -> out.text(need.kind()).text(need.subject()).text(need.detail()));
        return out.diagnostics(warnings).bytes();
    }

    void include(long id, Trace part) {
        parts.add(id);
        shown.addAll(part.shown);
        needs.addAll(part.needs);
        warnings.addAll(part.warnings);
    }
}
