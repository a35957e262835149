package sheaf.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * 64-bit digests that tell whether something has changed. They are not cryptographic.
 *
 * <p>Bytes go through two different CRCs, because the JVM computes those in hardware from its first instruction, while
 * SHA-256 is fast only under the optimizing compiler, which a short build never reaches.
 */
public final class Digest {
    private static final int SHORT_TEXT = 32;

    private Digest() {}

    public static long of(byte[] bytes) {
        var high = new CRC32();
        var low = new CRC32C();
        high.update(bytes);
        low.update(bytes);
        return mix(high.getValue() << 32 | low.getValue(), bytes.length);
    }

    /** The same as {@link #of(byte[])} of all that the stream holds. */
    public static long of(InputStream in) throws IOException {
        var high = new CheckedInputStream(in, new CRC32());
        var low = new CheckedInputStream(high, new CRC32C());
        long length = low.transferTo(OutputStream.nullOutputStream());
        return mix(high.getChecksum().getValue() << 32 | low.getChecksum().getValue(), length);
    }

    public static long of(String text) {
        if (text.length() > SHORT_TEXT) {
            return of(text.getBytes(UTF_8));
        }
        long digest = 0xCBF29CE484222325L;
        for (int i = 0; i < text.length(); i++) {
            digest = Long.rotateLeft((digest ^ text.charAt(i)) * 0x9E3779B97F4A7C15L, 29);
        }
        return mix(digest, text.length());
    }

    /** Folds one more value into a digest. The order of the values counts. */
    public static long mix(long digest, long value) {
        long mixed = digest * 0x9E3779B97F4A7C15L + value + 0x632BE59BD9B4E019L;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    public static long mix(long digest, String text) {
        return mix(digest, of(text));
    }
}
