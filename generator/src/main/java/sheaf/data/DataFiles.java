package sheaf.data;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import sheaf.data.format.JsonReader;
import sheaf.data.format.TableReader;
import sheaf.data.format.TomlReader;
import sheaf.data.format.YamlReader;
import sheaf.data.source.Source;
import sheaf.diagnostic.SiteException;

/** Reads the files of the {@code data/} folder. */
public final class DataFiles {
    private DataFiles() {}

    /** Whether the name ends in the extension of a format that can be read. */
    public static boolean isData(String fileName) {
        return switch (extension(fileName)) {
            case "json", "yaml", "yml", "toml", "csv", "tsv" -> true;
            default -> false;
        };
    }

    /**
     * The file's plain value, in which every map is a {@link CaselessMap}.
     *
     * @param path a name for which {@link #isData} holds
     * @throws SiteException if the text is not in the format that the name says
     */
    public static @Nullable Object read(String path, String text) {
        var source = new Source(path, text, 1);
        if (text.startsWith("```")) {
            throw new SiteException(
                    source.position(0),
                    "this file starts with a Markdown code fence",
                    "Remove the ``` lines above and below the data.");
        }
        return switch (extension(path)) {
            case "json" -> JsonReader.read(source);
            case "yaml", "yml" -> YamlReader.read(source).plain();
            case "toml" -> TomlReader.read(source).plain();
            case "csv" -> TableReader.read(source, ",;\t|");
            case "tsv" -> TableReader.read(source, "\t,;|");
            default -> throw new IllegalArgumentException("not a data file: " + path);
        };
    }

    private static String extension(String name) {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
