package sheaf.render.fact;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import sheaf.site.catalog.Notebook;
import sheaf.store.Need;
import sheaf.text.Casing;
import sheaf.text.WebJar;

/** A set of the program's own files, such as scripts. It is published only if some output records its {@link #need}. */
public enum ProgramBundle {
    NOTEBOOK("it opens private pages"),
    FORMULA_STYLE("it lays out formulas"),
    FORMULAS("it typesets formulas"),
    DIAGRAMS("it draws diagrams"),
    LIBRARY_LOADER("it loads the library for formulas or diagrams");

    public static final String KIND = "program files";

    /** Where the files for formulas and diagrams are published. */
    public static final String DRAWING_FOLDER = "sheaf/";

    private static final String KATEX_FONTS = """
            AMS-Regular Caligraphic-Bold Caligraphic-Regular Fraktur-Bold Fraktur-Regular Main-Bold Main-BoldItalic
            Main-Italic Main-Regular Math-BoldItalic Math-Italic SansSerif-Bold SansSerif-Italic SansSerif-Regular
            Script-Regular Size1-Regular Size2-Regular Size3-Regular Size4-Regular Typewriter-Regular""";

    private final String purpose;

    ProgramBundle(String purpose) {
        this.purpose = purpose;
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
        return switch (this) {
            // A notebook's titles are matched by the scripts of the search.
            case NOTEBOOK ->
                copies(
                        "/sheaf/",
                        Notebook.FOLDER,
                        "notebook/attachments.js",
                        "notebook/cipher.js",
                        "notebook/filter.js",
                        "notebook/style.css",
                        "notebook/unlock.js",
                        "search/marks.js",
                        "search/words.js");
            case FORMULA_STYLE -> drawing("formulas.css");
            case LIBRARY_LOADER -> drawing("load.js");
            case FORMULAS -> withLibrary(drawing("formulas.js"), WebJar.KATEX, katexFiles());
            case DIAGRAMS ->
                withLibrary(drawing("diagrams.js", "diagrams.css"), WebJar.MERMAID, List.of("mermaid.min.js"));
        };
    }

    /** The reason that {@code sheaf why} gives for its files. */
    public String purpose() {
        return purpose;
    }

    private static Map<String, String> drawing(String... names) {
        return copies("/sheaf/drawing/", DRAWING_FOLDER, names);
    }

    /** Adds files of a library, and its licence, in a folder of the library's name. */
    private static Map<String, String> withLibrary(Map<String, String> resources, WebJar library, List<String> names) {
        String from = library.folder();
        String to = DRAWING_FOLDER + Casing.lower(library.name()) + "/";
        names.forEach(name -> resources.put(to + name, from + "dist/" + name));
        resources.put(to + "LICENSE.txt", from + "LICENSE");
        return resources;
    }

    private static List<String> katexFiles() {
        List<String> names = new ArrayList<>(List.of("katex.min.js", "katex.min.css"));
        for (String font : KATEX_FONTS.split("\\s", -1)) {
            names.add("fonts/KaTeX_" + font + ".woff2");
        }
        return names;
    }

    private static Map<String, String> copies(String resourceFolder, String folder, String... names) {
        Map<String, String> resources = new TreeMap<>();
        for (String name : names) {
            resources.put(folder + name, resourceFolder + name);
        }
        return resources;
    }
}
