package sheaf.data;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.data.source.Source;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;

/**
 * A file of settings, such as {@code site.ini}.
 *
 * @param sections in the order typed, each name once; keys above the first heading are in a section with an empty name
 * @param faults an error for each line that could not be read and is left out
 */
public record Ini(List<Section> sections, List<Diagnostic> faults) {
    /**
     * The keys under one heading, in the order typed.
     *
     * @param name in lower case
     */
    public record Section(String name, Position position, List<Entry> entries) {}

    /**
     * One setting.
     *
     * @param key in lower case
     * @param value without its quotes; the lines of a long one are joined by {@code \n}
     * @param position where the key stands
     */
    public record Entry(String key, String typedKey, String value, Position position) {}

    /** Reads all that can be read. It throws nothing: see {@link #faults()}. */
    public static Ini read(String path, String text) {
        return new IniReader(new Source(path, text, 1)).read();
    }

    /** The entries of a section, named in lower case; none if it is absent. */
    public List<Entry> entries(String section) {
        for (Section candidate : sections) {
            if (candidate.name().equals(section)) {
                return candidate.entries();
            }
        }
        return List.of();
    }

    /** The entry with that section and key, both in lower case. */
    public @Nullable Entry find(String section, String key) {
        for (Entry entry : entries(section)) {
            if (entry.key().equals(key)) {
                return entry;
            }
        }
        return null;
    }
}
