package sheaf.files;

import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * The names of the images that the editor adds. Each ends in the start of its SHA-256, so the same image is written once,
 * no other is replaced, and a build can tell these from an author's own files without a record of them.
 */
public final class EditorImage {
    public static final int MAX_MEGABYTES = 20;

    private static final int DIGEST_LENGTH = 8;

    private EditorImage() {}

    public static String name(String stem, byte[] bytes, String extension) {
        return stem + "-" + digest(bytes) + "." + extension;
    }

    /** Whether a file has the name that the editor gives to its bytes. It is read only if its name has that shape. */
    public static boolean is(SourceFile file) throws IOException {
        String stem = SitePaths.withoutExtension(file.path());
        String ending = stem.substring(stem.lastIndexOf('-') + 1);
        return ending.length() == DIGEST_LENGTH
                && file.size() <= (long) MAX_MEGABYTES << 20
                && ending.chars().allMatch(HexFormat::isHexDigit)
                && ending.equals(digest(file.allBytes()));
    }

    private static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, DIGEST_LENGTH / 2);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
