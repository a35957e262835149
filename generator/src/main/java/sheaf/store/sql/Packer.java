package sheaf.store.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Collection;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.text.Digest;

/** Writes numbers and texts into a blob that {@link Unpacker} reads. */
public final class Packer {
    private byte[] bytes = new byte[256];
    private int size;

    /** A small number takes one byte. */
    public Packer count(int value) {
        room(5);
        int rest = value;
        while ((rest & ~0x7F) != 0) {
            bytes[size++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        bytes[size++] = (byte) rest;
        return this;
    }

    public Packer number(long value) {
        room(Long.BYTES);
        for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
            bytes[size++] = (byte) (value >>> shift);
        }
        return this;
    }

    public Packer text(String value) {
        byte[] encoded = value.getBytes(UTF_8);
        count(encoded.length).room(encoded.length);
        System.arraycopy(encoded, 0, bytes, size, encoded.length);
        size += encoded.length;
        return this;
    }

    public Packer counts(int[] values) {
        count(values.length);
        for (int value : values) {
            count(value);
        }
        return this;
    }

    public Packer numbers(long[] values) {
        count(values.length);
        for (long value : values) {
            number(value);
        }
        return this;
    }

    public Packer texts(Collection<String> values) {
        count(values.size());
        for (String value : values) {
            text(value);
        }
        return this;
    }

    public Packer diagnostics(Collection<Diagnostic> values) {
        count(values.size());
        for (Diagnostic value : values) {
            Position at = value.position();
            count(Unpacker.SEVERITIES.indexOf(value.severity())).count(Unpacker.KINDS.indexOf(value.kind()));
            text(at.path()).count(at.line()).count(at.column());
            text(value.message()).text(value.hint());
        }
        return this;
    }

    public byte[] bytes() {
        return Arrays.copyOf(bytes, size);
    }

    public long digest() {
        return Digest.of(bytes());
    }

    private void room(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(size + more, bytes.length * 2));
        }
    }
}
