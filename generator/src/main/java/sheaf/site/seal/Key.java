package sheaf.site.seal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HexFormat;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.PBEKeySpec;
import javax.crypto.spec.SecretKeySpec;

/** A notebook's keys, one for each use, all stretched from its passphrase. Any thread may use it. */
public final class Key {
    private static final int ROUNDS = 600_000;
    private static final int KEY_BITS = 256;
    private static final int TAG_BITS = 128;
    private static final int NONCE_BYTES = 12;
    private static final int NAME_BYTES = 16;
    private static final String HMAC = "HmacSHA256";

    private final byte[] forTexts;
    private final byte[] forNonces;
    private final byte[] forNames;

    private Key(byte[] stretched) {
        forTexts = hmac(stretched, "text".getBytes(UTF_8));
        forNonces = hmac(stretched, "nonce".getBytes(UTF_8));
        forNames = hmac(stretched, "name".getBytes(UTF_8));
    }

    /** This is slow on purpose. Keyboards differ in how they spell an accent, so the passphrase is composed first. */
    public static Key derive(String passphrase, KeySalt keySalt) {
        char[] composed = Normalizer.normalize(passphrase, Normalizer.Form.NFC).toCharArray();
        var spec = new PBEKeySpec(composed, HexFormat.of().parseHex(keySalt.salt()), ROUNDS, KEY_BITS);
        try {
            return new Key(SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                    .generateSecret(spec)
                    .getEncoded());
        } catch (GeneralSecurityException e) {
            throw lacking(e);
        }
    }

    /**
     * Gives the version, the nonce, and the text under AES-GCM with its tag. The nonce is a keyed hash of the text, so
     * the same text always gives the same bytes, and two texts never share one.
     */
    public byte[] seal(byte[] text) {
        byte[] nonce = Arrays.copyOf(hmac(forNonces, text), NONCE_BYTES);
        try {
            Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
            cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(forTexts, "AES"), new GCMParameterSpec(TAG_BITS, nonce));
            cipher.updateAAD(new byte[] {KeySalt.VERSION});
            ByteBuffer sealed = ByteBuffer.allocate(1 + NONCE_BYTES + cipher.getOutputSize(text.length));
            cipher.doFinal(ByteBuffer.wrap(text), sealed.put(KeySalt.VERSION).put(nonce));
            return sealed.array();
        } catch (GeneralSecurityException e) {
            throw lacking(e);
        }
    }

    /** A file name that tells nothing of the given one, and that changes with the passphrase. */
    public String disguise(String name) {
        return HexFormat.of().formatHex(hmac(forNames, name.getBytes(UTF_8)), 0, NAME_BYTES);
    }

    private static byte[] hmac(byte[] key, byte[] message) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(key, HMAC));
            return mac.doFinal(message);
        } catch (GeneralSecurityException e) {
            throw lacking(e);
        }
    }

    private static IllegalStateException lacking(GeneralSecurityException cause) {
        return new IllegalStateException("this JDK cannot encrypt private pages", cause);
    }
}
