package sheaf.search;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** A growing array of bytes. Numbers take seven bits to a byte, lowest first. */
final class ByteWriter {
    private static final int LONGEST_NUMBER = 5;

    private byte[] bytes;
    private int size;

    ByteWriter(int capacity) {
        bytes = new byte[capacity];
    }

    void number(int number) {
        reserve(LONGEST_NUMBER);
        int rest = number;
        while (rest >= 0x80) {
            bytes[size++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        bytes[size++] = (byte) rest;
    }

    void raw(byte[] source, int from, int to) {
        reserve(to - from);
        System.arraycopy(source, from, bytes, size, to - from);
        size += to - from;
    }

    /** Writes the length, then the bytes. */
    void field(byte[] field) {
        number(field.length);
        raw(field, 0, field.length);
    }

    /** What has been written, valid until the next change. */
    ByteBuffer view() {
        return ByteBuffer.wrap(bytes, 0, size);
    }

    void clear() {
        size = 0;
    }

    byte[] toArray() {
        return Arrays.copyOf(bytes, size);
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * bytes.length));
        }
    }
}
