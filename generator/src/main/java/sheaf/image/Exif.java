package sheaf.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Finds which way up a camera was held. */
final class Exif {
    static final int UPRIGHT = 1;

    private static final int LAST_ORIENTATION = 8;
    private static final short ORIENTATION_TAG = 0x0112;
    private static final int ENTRY_LENGTH = 12;
    private static final int VALUE_OFFSET = 8;

    private Exif() {}

    /** Reads the TIFF structure that the buffer holds. Browsers show an image upright if that is damaged. */
    static int orientation(ByteBuffer tiff) {
        try {
            tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            int directory = tiff.getInt(4);
            int entries = Short.toUnsignedInt(tiff.getShort(directory));
            for (int i = 0; i < entries; i++) {
                int entry = directory + Short.BYTES + i * ENTRY_LENGTH;
                if (tiff.getShort(entry) == ORIENTATION_TAG) {
                    int value = tiff.getShort(entry + VALUE_OFFSET);
                    return value >= UPRIGHT && value <= LAST_ORIENTATION ? value : UPRIGHT;
                }
            }
            return UPRIGHT;
        } catch (IndexOutOfBoundsException e) {
            return UPRIGHT;
        }
    }
}
