package sheaf.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import sheaf.files.SitePaths;
import sheaf.files.SourceFile;

/** Tells an image's format by its first bytes, as browsers do, and reads its header. */
final class Headers {
    /** Enough for the signature of each format, and for the size in those that keep it at a fixed place. */
    private static final int START_LENGTH = 30;

    private static final int FOURTEEN_BITS = 0x3FFF;
    private static final int THREE_BYTES = 0xFFFFFF;

    private Headers() {}

    /** Null if the file is not an image whose size can be read. */
    static @Nullable ImageHeader read(SourceFile file) {
        try (var in = new DataInputStream(new BufferedInputStream(file.open()))) {
            in.mark(START_LENGTH);
            byte[] start = in.readNBytes(START_LENGTH);
            in.reset();
            String text = new String(start, ISO_8859_1);
            if (text.startsWith("\211PNG\r\n\032\n") && text.startsWith("IHDR", 12)) {
                return new PngHeader(in).read();
            } else if (text.startsWith("\377\330\377")) {
                return JpegHeader.read(in);
            } else if (SitePaths.extension(file.path()).equals("svg")) {
                return SvgHeader.read(in);
            }
            return atFixedPlace(text, ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN));
        } catch (IOException | IndexOutOfBoundsException e) {
            // It ends too soon, or it cannot be read, which copying it reports.
            return null;
        }
    }

    private static @Nullable ImageHeader atFixedPlace(String text, ByteBuffer bytes) {
        if (text.startsWith("GIF87a") || text.startsWith("GIF89a")) {
            return ImageHeader.of(bytes.getChar(6), bytes.getChar(8));
        } else if (text.startsWith("RIFF") && text.startsWith("WEBP", 8)) {
            return webp(text.substring(12, 16), bytes);
        }
        return text.startsWith("BM") ? bmp(bytes) : null;
    }

    private static @Nullable ImageHeader webp(String kind, ByteBuffer bytes) {
        return switch (kind) {
            case "VP8 " -> ImageHeader.of(bytes.getChar(26) & FOURTEEN_BITS, bytes.getChar(28) & FOURTEEN_BITS);
            case "VP8L" ->
                ImageHeader.of((bytes.getInt(21) & FOURTEEN_BITS) + 1, (bytes.getInt(21) >> 14 & FOURTEEN_BITS) + 1);
            case "VP8X" -> ImageHeader.of((bytes.getInt(24) & THREE_BYTES) + 1, (bytes.getInt(26) >>> Byte.SIZE) + 1);
            default -> null;
        };
    }

    /** The header's length gives its version. A negative height means that the top row comes first. */
    private static @Nullable ImageHeader bmp(ByteBuffer bytes) {
        return switch (bytes.getInt(14)) {
            case 12 -> ImageHeader.of(bytes.getChar(18), bytes.getChar(20));
            case 16, 40, 52, 56, 64, 108, 124 -> ImageHeader.of(bytes.getInt(18), Math.abs(bytes.getInt(22)));
            default -> null;
        };
    }
}
