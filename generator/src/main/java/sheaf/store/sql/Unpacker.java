package sheaf.store.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;

/** Reads what {@link Packer} wrote, and throws {@link StoreException} at anything else. */
public final class Unpacker {
    static final List<Diagnostic.Severity> SEVERITIES = List.of(Diagnostic.Severity.values());
    static final List<Diagnostic.Kind> KINDS = List.of(Diagnostic.Kind.values());

    private final byte[] bytes;
    private int next;

    public Unpacker(byte[] bytes) {
        this.bytes = bytes;
    }

    public int count() {
        int value = 0;
        for (int shift = 0; ; shift += 7) {
            byte part = bytes[take(1)];
            value |= (part & 0x7F) << shift;
            if (part >= 0) {
                return value;
            }
        }
    }

    /** Reads an index, and gives the choice at that index. */
    public <T> T choice(List<T> choices) {
        int index = count();
        if (index < 0 || index >= choices.size()) {
            throw damaged();
        }
        return choices.get(index);
    }

    /** Reads how many items follow. Each takes a byte at least, so a greater number means damage. */
    public int length() {
        int length = count();
        if (length < 0 || length > bytes.length - next) {
            throw damaged();
        }
        return length;
    }

    public long number() {
        int start = take(Long.BYTES);
        long value = 0;
        for (int i = Long.BYTES - 1; i >= 0; i--) {
            value = value << Byte.SIZE | (bytes[start + i] & 0xFF);
        }
        return value;
    }

    public String text() {
        int length = length();
        return new String(bytes, take(length), length, UTF_8);
    }

    public int[] counts() {
        int[] values = new int[length()];
        for (int i = 0; i < values.length; i++) {
            values[i] = count();
        }
        return values;
    }

    public long[] numbers() {
        long[] values = new long[length()];
        for (int i = 0; i < values.length; i++) {
            values[i] = number();
        }
        return values;
    }

    public List<String> texts() {
        int length = length();
        List<String> values = length == 0 ? List.of() : new ArrayList<>(length);
        for (int i = 0; i < length; i++) {
            values.add(text());
        }
        return values;
    }

    public List<Diagnostic> diagnostics() {
        int length = length();
        List<Diagnostic> values = length == 0 ? List.of() : new ArrayList<>(length);
        for (int i = 0; i < length; i++) {
            values.add(new Diagnostic(
                    choice(SEVERITIES), choice(KINDS), new Position(text(), count(), count()), text(), text()));
        }
        return values;
    }

    private int take(int length) {
        if (length > bytes.length - next) {
            throw damaged();
        }
        next += length;
        return next - length;
    }

    private static StoreException damaged() {
        return new StoreException("a stored value is damaged");
    }
}
