package sheaf.publish.zip;

import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/**
 * Marks a zip's entry as Sheaf's, in an extra field of its header. So the record is no file, and is never unpacked.
 *
 * @param digest of the entry's bytes
 * @param found whether the entry was there already with the site's own bytes, so that Sheaf never deletes it
 */
record ZipMark(int version, long digest, boolean found) {
    static final int VERSION = 1;

    private static final short SENT = 0x6853;

    /** A field of its own, so that a reader that does not know it takes the entry for someone else's. */
    private static final short FOUND = 0x6854;

    private static final short LENGTH = Byte.BYTES + Long.BYTES;
    private static final int FIELD_HEADER = 2 * Short.BYTES;

    /** Null for an entry that is someone else's. */
    static @Nullable ZipMark of(ZipEntry entry) {
        ByteBuffer fields = ByteBuffer.wrap(requireNonNullElse(entry.getExtra(), new byte[0]))
                .order(ByteOrder.LITTLE_ENDIAN);
        while (fields.remaining() >= FIELD_HEADER + LENGTH) {
            short field = fields.getShort();
            int length = Short.toUnsignedInt(fields.getShort());
            if (field == SENT || field == FOUND) {
                return new ZipMark(Byte.toUnsignedInt(fields.get()), fields.getLong(), field == FOUND);
            }
            fields.position(Math.min(fields.position() + length, fields.limit()));
        }
        return null;
    }

    byte[] field() {
        return ByteBuffer.allocate(FIELD_HEADER + LENGTH)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort(found ? FOUND : SENT)
                .putShort(LENGTH)
                .put((byte) version)
                .putLong(digest)
                .array();
    }
}
