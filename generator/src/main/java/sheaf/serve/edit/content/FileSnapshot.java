package sheaf.serve.edit.content;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import sheaf.data.source.Decoding;
import sheaf.data.source.Encoding;

/** What a file held at one moment. */
public final class FileSnapshot {
    private final String source;
    private final byte[] bytes;

    /** The source is the file's path, for messages. */
    public FileSnapshot(String source, byte[] bytes) {
        this.source = source;
        this.bytes = bytes;
    }

    public byte[] bytes() {
        return bytes;
    }

    /** Throws {@link SiteException} if it is not text. */
    public String text() {
        return Decoding.text(source, bytes);
    }

    /** Other text, in the same encoding and with the same line ends. */
    public FileSnapshot withText(String text) {
        return new FileSnapshot(source, Encoding.of(bytes).write(source, text));
    }

    /** The SHA-256 of the bytes. A collision here would lose someone's work, so a build's quick digest will not do. */
    public String version() {
        return sha256(bytes);
    }

    static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    /** Null stands for no file. */
    public static @Nullable String versionOf(@Nullable FileSnapshot contents) {
        return contents == null ? null : contents.version();
    }
}
