package sheaf.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Walks a PNG file's chunks as far as its pixels. */
final class PngHeader {
    private static final int SIZE_OFFSET = 16;
    private static final int CHECKSUM_LENGTH = 4;
    private static final int MAX_EXIF_LENGTH = 1 << 16;
    private static final int GREY = 0;
    private static final int GREY_AND_ALPHA = 4;

    private final DataInputStream in;
    private int orientation = Exif.UPRIGHT;
    private boolean animated;
    private boolean transparent;

    PngHeader(DataInputStream in) {
        this.in = in;
    }

    @Nullable
    ImageHeader read() throws IOException {
        in.skipNBytes(SIZE_OFFSET);
        int width = in.readInt();
        int height = in.readInt();
        try {
            byte[] rest = new byte[5 + CHECKSUM_LENGTH];
            in.readFully(rest);
            int colours = rest[1];
            readChunks();
            // The JDK takes grey with transparency for linear light, and would brighten it.
            boolean faithful = colours != GREY_AND_ALPHA && !(colours == GREY && transparent);
            return ImageHeader.of(ImageHeader.Format.PNG, width, height, orientation, faithful && !animated);
        } catch (EOFException e) {
            // The size is known all the same, and decoding will tell of the damage.
            return ImageHeader.of(ImageHeader.Format.PNG, width, height, orientation, true);
        }
    }

    private void readChunks() throws IOException {
        while (true) {
            long length = Integer.toUnsignedLong(in.readInt());
            String type = new String(in.readNBytes(4), ISO_8859_1);
            if (type.equals("IDAT")) {
                return;
            }
            animated |= type.equals("acTL");
            transparent |= type.equals("tRNS");
            if (type.equals("eXIf") && length <= MAX_EXIF_LENGTH) {
                orientation = Exif.orientation(ByteBuffer.wrap(in.readNBytes((int) length)));
            } else {
                in.skipNBytes(length);
            }
            in.skipNBytes(CHECKSUM_LENGTH);
        }
    }
}
