package sheaf.files.ssh;

import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Collectors;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.common.session.SessionContext;
import org.apache.sshd.common.util.io.resource.PathResource;
import org.apache.sshd.common.util.security.SecurityUtils;
import org.jspecify.annotations.Nullable;

/** Reads key files one by one as the server asks for more, so that no passphrase is asked for in vain. */
final class UserKeys implements KeyIdentityProvider {
    private static final String PASSPHRASE = "SHEAF_SSH_PASSPHRASE";

    private final List<Path> files;
    private final Set<Path> unreadable = new CopyOnWriteArraySet<>();

    UserKeys(List<Path> files) {
        this.files = files;
    }

    @Override
    public Iterable<KeyPair> loadKeys(SessionContext session) {
        return () ->
                files.stream().flatMap(file -> read(session, file).stream()).iterator();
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
