package sheaf.remote.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.apache.sshd.common.config.keys.PublicKeyEntry;

/**
 * A line of {@code known_hosts}. Its key stays text, so that a type which the library lacks does no harm.
 *
 * @param marker {@link #REVOKED}, {@link #AUTHORITY} or {@link #PLAIN}
 */
record KnownHost(Path file, String marker, String hosts, String type, String key) {
    static final String PLAIN = "";
    static final String REVOKED = "@revoked";
    static final String AUTHORITY = "@cert-authority";

    private static final Pattern LINE = Pattern.compile("\\s*(@\\S+\\s+|)([^\\s#@]\\S*)\\s+(\\S+)\\s+(\\S+)");
    private static final Pattern HASHED = Pattern.compile("\\|1\\|([A-Za-z0-9+/]{27}=)\\|(.+)");

    /** Passes over comments and lines of no known form, as {@code ssh} does. */
    static List<KnownHost> read(List<Path> files) throws IOException {
        List<KnownHost> entries = new ArrayList<>();
        for (Path file : files) {
            for (String text : ConfigFile.lines(file)) {
                Matcher line = LINE.matcher(text);
                if (line.lookingAt()) {
                    entries.add(
                            new KnownHost(file, line.group(1).strip(), line.group(2), line.group(3), line.group(4)));
                }
            }
        }
        return entries;
    }

    /** The name is in lower case, as in {@code example.org} or {@code [example.org]:2222}. */
    boolean isFor(String name) {
        Matcher hashed = HASHED.matcher(hosts);
        return hashed.matches()
                ? hashed.group(2).equals(hash(hashed.group(1), name))
                : HostPatterns.match(List.of(hosts.split(",", -1)), name);
    }

    boolean has(PublicKey other) {
        return PublicKeyEntry.toString(other).endsWith(" " + key);
    }

    private static String hash(String salt, String name) {
        try {
            Mac mac = Mac.getInstance("HmacSHA1");
            mac.init(new SecretKeySpec(Base64.getDecoder().decode(salt), mac.getAlgorithm()));
            return Base64.getEncoder().encodeToString(mac.doFinal(name.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java runtime has HmacSHA1", e);
        }
    }
}
