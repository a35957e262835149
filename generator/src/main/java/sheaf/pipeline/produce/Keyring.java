package sheaf.pipeline.produce;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.Layout;
import sheaf.site.catalog.Notebook;
import sheaf.site.content.Content;
import sheaf.site.seal.Key;
import sheaf.site.seal.KeySalt;

/** The keys that one builder has derived. They stay in memory only, so that a preview derives each once. */
public final class Keyring {
    private final Passphrases passphrases;
    private final Map<KeySalt, Key> keys = new ConcurrentHashMap<>();

    public Keyring(Passphrases passphrases) {
        this.passphrases = passphrases;
    }

    /** Throws {@link SiteException} if the notebook has no passphrase that a browser could be given. */
    Key key(Notebook notebook, KeySalt keySalt) {
        String passphrase = passphrases.of(notebook.name());
        String variable = Passphrases.variable(notebook.name());
        if (passphrase.isBlank()) {
            throw new SiteException(
                    origin(notebook),
                    "this page is private, and its passphrase, " + variable + ", is not set",
                    "Set the environment variable " + variable + " to the passphrase, and build again.");
        }
        if (passphrase.chars().anyMatch(c -> c < ' ' || c == '\uFFFD')) {
            throw new SiteException(
                    origin(notebook),
                    "the passphrase in " + variable + " holds a character that no one could type",
                    "Give it as one line of UTF-8, with no line end after it.");
        }
        Key key = keys.get(keySalt);
        if (key == null) {
            key = Key.derive(passphrase, keySalt);
            keys.put(keySalt, key);
        }
        return key;
    }

    /** The first line that names the notebook. */
    private static Position origin(Notebook notebook) {
        Content content = notebook.catalog().content();
        return Stream.concat(content.published().stream(), content.hidden().stream())
                .filter(document -> document.header().notebook().equals(notebook.name()))
                .map(document ->
                        new Position(document.path(), document.header().lines().getOrDefault("encrypt", 0), 0))
                .findFirst()
                .orElse(Position.of(Layout.SETTINGS));
    }
}
