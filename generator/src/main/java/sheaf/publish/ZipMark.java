package sheaf.publish;

import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/**
 * Marks a zip's entry as Sheaf's, in an extra field of its header. So the record is no file, and is never unpacked.
 *
 * @param digest of the entry's bytes
 */
record ZipMark(int version, long digest) {
    static final int VERSION = 1;

    private static final short FIELD = 0x6853;
    private static final short LENGTH = Byte.BYTES + Long.BYTES;
    private static final int FIELD_HEADER = 2 * Short.BYTES;

    /** Null for an entry that is someone else's. */
    static @Nullable ZipMark of(ZipEntry entry) {
        ByteBuffer fields = ByteBuffer.wrap(requireNonNullElse(entry.getExtra(), new byte[0]))
                .order(ByteOrder.LITTLE_ENDIAN);
        while (fields.remaining() >= FIELD_HEADER + LENGTH) {
            short field = fields.getShort();
            int length = Short.toUnsignedInt(fields.getShort());
            if (field == FIELD) {
                return new ZipMark(Byte.toUnsignedInt(fields.get()), fields.getLong());
            }
            fields.position(Math.min(fields.position() + length, fields.limit()));
        }
        return null;
    }

    byte[] field() {
        return ByteBuffer.allocate(FIELD_HEADER + LENGTH)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort(FIELD)
                .putShort(LENGTH)
                .put((byte) version)
                .putLong(digest)
                .array();
    }
}
