package sheaf.remote.ssh;

import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.OpenSshCertificate;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.common.session.SessionContext;
import org.apache.sshd.common.util.io.resource.PathResource;
import org.apache.sshd.common.util.security.SecurityUtils;
import org.jspecify.annotations.Nullable;

/** The keys to offer a host. Their files are opened one by one, so that no passphrase is asked for in vain. */
final class UserKeys implements KeyIdentityProvider {
    private static final String PASSPHRASE = "SHEAF_SSH_PASSPHRASE";

    private final List<Path> files;
    private final List<PublicKey> named;
    private final List<OpenSshCertificate> certificates;
    private final boolean namedOnly;
    private final Set<Path> unreadable = new CopyOnWriteArraySet<>();

    UserKeys(HostConfig host) {
        // A config may name only the public half of a key that the agent holds.
        files = host.keyFiles().stream()
                .filter(file -> Files.isRegularFile(file) && !file.toString().endsWith(".pub"))
                .toList();
        named = host.keyFiles().stream()
                .flatMap(file -> PublicKeys.read(file).or(() -> PublicKeys.read(Path.of(file + ".pub"))).stream())
                .toList();
        certificates = host.certificateFiles().stream()
                .distinct()
                .flatMap(file -> PublicKeys.read(file).stream())
                .filter(OpenSshCertificate.class::isInstance)
                .map(OpenSshCertificate.class::cast)
                .toList();
        namedOnly = host.identitiesOnly();
    }

    @Override
    public Iterable<KeyPair> loadKeys(SessionContext session) {
        return () -> files.stream()
                .flatMap(file -> read(session, file).stream()
                        .flatMap(pair ->
                                withCertificates(pair.getPublic()).map(key -> new KeyPair(key, pair.getPrivate()))))
                .iterator();
    }

    /** Which of the agent's keys to offer. Those that the config names go first, as a server allows only a few tries. */
    List<PublicKey> choose(List<PublicKey> held) {
        return held.stream()
                .filter(key -> !namedOnly || isNamed(key))
                .sorted(Comparator.comparing(key -> !isNamed(key)))
                .flatMap(this::withCertificates)
                .toList();
    }

    /** What to tell a user whom the server has refused. */
    String hint() {
        if (!unreadable.isEmpty()) {
            return "Sheaf could not read " + unreadable.iterator().next() + ". Add the key to ssh-agent, or put its"
                    + " passphrase in " + PASSPHRASE + ".";
        }
        return "Check the user's name, and that the server has your public key, as ssh-copy-id sees to. Key files tried: "
                + (files.isEmpty() ? "none" : files.stream().map(Path::toString).collect(Collectors.joining(", ")))
                + ".";
    }

    private boolean isNamed(PublicKey key) {
        PublicKey plain = PublicKeys.plain(key);
        return Stream.concat(named.stream(), certificates.stream())
                .anyMatch(other -> KeyUtils.compareKeys(PublicKeys.plain(other), plain));
    }

    private Stream<PublicKey> withCertificates(PublicKey key) {
        return Stream.concat(
                certificates.stream().filter(certificate -> KeyUtils.compareKeys(certificate.getCertPubKey(), key)),
                Stream.of(key));
    }

    private List<KeyPair> read(SessionContext session, Path file) {
        List<KeyPair> keys = new ArrayList<>();
        try (InputStream in = Files.newInputStream(file)) {
            Iterable<KeyPair> found = SecurityUtils.loadKeyPairIdentities(
                    session, new PathResource(file), in, (unused, resource, attempt) -> passphrase(file));
            if (found != null) {
                found.forEach(keys::add);
            }
        } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
            // The next key may still serve.
            unreadable.add(file);
        }
        return keys;
    }

    @SuppressWarnings("SystemConsoleNull") // It is null without a terminal, in the releases of Java that matter here.
    private static @Nullable String passphrase(Path file) {
        String given = System.getenv(PASSPHRASE);
        Console console = System.console();
        if (given != null || console == null) {
            return given;
        }
        char[] typed = console.readPassword("Passphrase for %s: ", file);
        return typed == null ? null : new String(typed);
    }
}
