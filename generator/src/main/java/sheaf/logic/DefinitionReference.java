package sheaf.logic;

import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.diagnostic.Spelling;

/** An attribute that names a definition. Unless it holds <code>${...}</code>, it is checked before anything runs. */
public final class DefinitionReference<T> {
    private final Class<T> type;
    private final String what;
    private final Text name;
    private final Position position;

    DefinitionReference(Class<T> type, String what, Text name, Position position) {
        this.type = type;
        this.what = what;
        this.name = name;
        this.position = position;
    }

    public T get(Frame frame) {
        return find(name.evaluate(frame), frame.library());
    }

    /** For a reference that is followed where nothing runs, and so must be plain text. */
    public T get(Library library) {
        String constant = name.constant();
        if (constant == null) {
            throw new SiteException(
                    position, "the name of this " + what + " cannot hold ${...}", "Write the name out.");
        }
        return find(constant, library);
    }

    void check(Library library) {
        if (name.constant() != null) {
            get(library);
        }
    }

    private T find(String typed, Library library) {
        T found = library.find(type, typed, position.path());
        if (found == null) {
            throw new SiteException(
                    position,
                    "there is no " + what + " \"" + typed + "\"",
                    Spelling.suggest(
                            typed.substring(typed.indexOf('#') + 1),
                            library.names(type, position.path()),
                            "Give the " + what + " this name as its libname."));
        }
        return found;
    }
}
