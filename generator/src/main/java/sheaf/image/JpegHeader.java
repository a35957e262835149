package sheaf.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Walks a JPEG file's segments as far as its frame. */
final class JpegHeader {
    private static final int MARKER = 0xFF;
    private static final int BASELINE_FRAME = 0xC0;
    private static final int PROGRESSIVE_FRAME = 0xC2;
    private static final int START_OF_SCAN = 0xDA;
    private static final int APP1 = 0xE1;
    private static final String EXIF = "Exif\0\0";

    private JpegHeader() {}

    static @Nullable ImageHeader read(DataInputStream in) throws IOException {
        in.skipNBytes(2);
        int orientation = 0;
        for (int marker = nextMarker(in); marker != START_OF_SCAN; marker = nextMarker(in)) {
            int length = Math.max(0, in.readUnsignedShort() - Short.BYTES);
            if (isFrame(marker)) {
                return frame(in, marker, Math.max(orientation, Exif.UPRIGHT));
            } else if (marker == APP1 && orientation == 0) {
                byte[] segment = in.readNBytes(length);
                if (new String(segment, ISO_8859_1).startsWith(EXIF)) {
                    orientation = Exif.orientation(
                            ByteBuffer.wrap(segment).position(EXIF.length()).slice());
                }
            } else {
                in.skipNBytes(length);
            }
        }
        return null;
    }

    /** Stray bytes and padding may stand between segments. */
    private static int nextMarker(DataInputStream in) throws IOException {
        int previous = 0;
        int next = in.readUnsignedByte();
        while (previous != MARKER || next == MARKER || next == 0) {
            previous = next;
            next = in.readUnsignedByte();
        }
        return next;
    }

    /** Three of the sixteen markers in the range stand for tables. */
    private static boolean isFrame(int marker) {
        return (marker & 0xF0) == BASELINE_FRAME && marker != 0xC4 && marker != 0xC8 && marker != 0xCC;
    }

    /** The JDK decodes neither CMYK nor the lossless, arithmetic and 12-bit kinds. */
    private static @Nullable ImageHeader frame(DataInputStream in, int marker, int orientation) throws IOException {
        int bits = in.readUnsignedByte();
        int height = in.readUnsignedShort();
        int width = in.readUnsignedShort();
        int channels = in.readUnsignedByte();
        boolean resizable = marker <= PROGRESSIVE_FRAME && bits == Byte.SIZE && (channels == 1 || channels == 3);
        return ImageHeader.of(ImageHeader.Format.JPEG, width, height, orientation, resizable);
    }
}
