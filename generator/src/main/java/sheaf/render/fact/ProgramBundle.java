package sheaf.render.fact;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import sheaf.site.catalog.Notebook;
import sheaf.store.Need;

/** A set of the program's own files, such as scripts. It is published only if some output records its {@link #need}. */
public enum ProgramBundle {
    /** It includes scripts of the search, since a notebook's titles are matched in the same way. */
    NOTEBOOK(
            Notebook.FOLDER,
            "/sheaf/",
            "it opens private pages",
            "notebook/attachments.js",
            "notebook/cipher.js",
            "notebook/filter.js",
            "notebook/style.css",
            "notebook/unlock.js",
            "search/marks.js",
            "search/words.js");

    public static final String KIND = "program files";

    private final String folder;
    private final String resourceFolder;
    private final String purpose;

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be modified.
    private final List<String> names;

    ProgramBundle(String folder, String resourceFolder, String purpose, String... names) {
        this.folder = folder;
        this.resourceFolder = resourceFolder;
        this.purpose = purpose;
        this.names = List.of(names);
    }

    /** The bundle that a need of this {@link #KIND} asks for. */
    public static ProgramBundle of(Need need) {
        return valueOf(need.subject());
    }

    public Need need() {
        return new Need(KIND, name(), "");
    }

    /** By each file's path in the output folder, the name of the resource that holds it. */
    public Map<String, String> resourcesByPath() {
        Map<String, String> resources = new TreeMap<>();
        names.forEach(name -> resources.put(folder + name, resourceFolder + name));
        return resources;
    }

    /** The reason that {@code sheaf why} gives for its files. */
    public String purpose() {
        return purpose;
    }
}
