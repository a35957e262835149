package sheaf.render.fact;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import sheaf.diagnostic.Diagnostic;
import sheaf.store.OutputRecord;
import sheaf.store.Packer;
import sheaf.store.Unpacker;
import sheaf.text.Digest;

/**
 * What rendering something read and did besides making text.
 *
 * @param parts the ids of shared traces that belong to this one
 * @param shown a mark for each section and resized image that it or its parts showed
 * @param warnings its own and its parts'
 */
public record Trace(Reads reads, Set<Long> parts, Set<Long> shown, Set<Diagnostic> warnings) {
    static Trace empty() {
        return new Trace(new Reads(), new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashSet<>());
    }

    static Trace unpack(byte[] packed) {
        var in = new Unpacker(packed);
        return new Trace(
                Reads.unpack(in), boxed(in.numbers()), boxed(in.numbers()), new LinkedHashSet<>(in.diagnostics()));
    }

    /** Stands among an output's inputs for a section that it shows. */
    public static long mark(String path, String section) {
        return Digest.mix(Digest.of(path), section);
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
        Set<Long> inputs = reads.inputs();
        inputs.addAll(shown);
        return new OutputRecord(path, recipe, digest, 0, unboxed(inputs), unboxed(parts), List.copyOf(warnings));
    }

    /** What {@link Reads#unpack} reads. */
    public byte[] packReads() {
        return reads.pack(new Packer()).bytes();
    }

    byte[] pack() {
        return reads.pack(new Packer())
                .numbers(unboxed(parts))
                .numbers(unboxed(shown))
                .diagnostics(warnings)
                .bytes();
    }

    void include(long id, Trace part) {
        parts.add(id);
        shown.addAll(part.shown);
        warnings.addAll(part.warnings);
    }
}
