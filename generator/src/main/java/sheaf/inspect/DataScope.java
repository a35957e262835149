package sheaf.inspect;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.data.DataFiles;
import sheaf.data.source.Decoding;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Environment;
import sheaf.expression.host.Missing;
import sheaf.expression.host.Now;
import sheaf.expression.host.Scope;
import sheaf.files.FileFaults;

/** Lays the variables of a data file over a scope. They are root values too. */
record DataScope(Map<?, ?> variables, Scope outer) implements Scope {
    /** What an expression sees where there is no site. */
    record Bare(Instant now, Budget budget) implements Scope, Environment {
        @Override
        public Object lookup(String name) {
            return root(name);
        }

        @Override
        public Object root(String name) {
            return name.equals("now") ? new Now(unit -> Now.truncate(now.atZone(zone()), unit)) : Missing.VALUE;
        }

        @Override
        public Environment environment() {
            return this;
        }
    }

    /** The variables in a file, which must hold a dictionary. */
    static Map<?, ?> read(Path file) {
        String path = file.toString();
        try {
            String text = Decoding.text(path, Files.readAllBytes(file));
            if (DataFiles.isData(path) && DataFiles.read(path, text) instanceof Map<?, ?> variables) {
                return variables;
            }
        } catch (IOException e) {
            throw new SiteException(FileFaults.cannotRead(path, e));
        }
        throw new SiteException(
                Position.of(path),
                "this file holds no variables",
                "Give a .json file with an object in it, such as {\"a\": 1}.");
    }

    @Override
    public @Nullable Object lookup(String name) {
        return variables.containsKey(name) ? variables.get(name) : outer.lookup(name);
    }

    @Override
    public @Nullable Object root(String name) {
        return variables.containsKey(name) ? variables.get(name) : outer.root(name);
    }

    @Override
    public Environment environment() {
        return outer.environment();
    }
}
