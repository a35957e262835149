package sheaf.pipeline.produce;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import sheaf.markup.Header;

/** The passphrases of notebooks: those that were given, and else those in the environment. It prints none of them. */
public final class Passphrases {
    public static final Passphrases ENVIRONMENT = new Passphrases(Map.of());

    private final Map<String, String> given;

    private Passphrases(Map<String, String> given) {
        this.given = given;
    }

    /** These, and one more. The notebook is named as after {@code encrypt:}. */
    public Passphrases with(String notebook, String passphrase) {
        Map<String, String> more = new HashMap<>(given);
        more.put(Header.notebookNamed(notebook), passphrase);
        return new Passphrases(more);
    }

    static String variable(String notebook) {
        return "SHEAF_KEY_" + notebook;
    }

    /** Empty if there is none. */
    String of(String notebook) {
        String passphrase = given.get(notebook);
        return passphrase != null ? passphrase : requireNonNullElse(System.getenv(variable(notebook)), "");
    }
}
