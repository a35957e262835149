package sheaf.remote.ssh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.PublicKey;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.sshd.common.config.keys.OpenSshCertificate;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.apache.sshd.common.util.buffer.ByteArrayBuffer;

/** Reads public keys and certificates, for which no passphrase is needed. */
final class PublicKeys {
    private static final Pattern PRIVATE_KEY = Pattern.compile("-----BEGIN OPENSSH PRIVATE KEY-----([^-]+)");
    private static final String MAGIC = "openssh-key-v1\0";

    private PublicKeys() {}

    /** Reads a {@code .pub} file, or the public half of a private key in OpenSSH's format. Empty for anything else. */
    static Optional<PublicKey> read(Path file) {
        try {
            String text = Files.readString(file, ISO_8859_1).strip();
            Matcher privateKey = PRIVATE_KEY.matcher(text);
            if (privateKey.find()) {
                return Optional.of(publicHalf(Base64.getMimeDecoder().decode(privateKey.group(1))));
            }
            PublicKeyEntry entry = PublicKeyEntry.parsePublicKeyEntry(text);
            return entry == null
                    ? Optional.empty()
                    : Optional.of(new ByteArrayBuffer(entry.getKeyData()).getRawPublicKey());
        } catch (IOException | RuntimeException e) {
            // Most of these files are optional, and the library has no one exception for a damaged key.
            return Optional.empty();
        }
    }

    /** The key that a certificate is for, or the key itself. */
    static PublicKey plain(PublicKey key) {
        return key instanceof OpenSshCertificate certificate ? certificate.getCertPubKey() : key;
    }

    private static PublicKey publicHalf(byte[] privateKey) throws IOException {
        var buffer = new ByteArrayBuffer(privateKey);
        buffer.rpos(MAGIC.length());
        buffer.getString(); // The cipher.
        buffer.getString(); // The key derivation function.
        buffer.getBytes(); // Its options.
        buffer.getInt(); // The number of keys, which is one.
        return buffer.getPublicKey();
    }
}
