package sheaf.site.seal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import sheaf.site.catalog.Notebook;
import sheaf.site.settings.BaseUrl;

/**
 * What is public about a notebook's encryption.
 *
 * @param salt in hexadecimal; it also names the notebook's folder
 */
public record KeySalt(String salt) {
    /** The first byte of each encrypted file. It stands for the algorithms, the rounds and the layout. */
    static final byte VERSION = 1;

    private static final int SALT_BYTES = 16;

    /** A random salt would make each build differ, so this one is only unique: to the notebook, at its site. */
    public static KeySalt of(String notebook, BaseUrl site) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256")
                    .digest(("sheaf notebook " + VERSION + "\n" + notebook + "\n" + site).getBytes(UTF_8));
            return new KeySalt(HexFormat.of().formatHex(digest, 0, SALT_BYTES));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    /** Where the notebook's files are in the output folder. */
    public String folder() {
        return Notebook.FOLDER + salt + "/";
    }
}
