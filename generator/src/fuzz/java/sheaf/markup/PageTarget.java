package sheaf.markup;

import java.util.List;
import sheaf.fuzz.Target;

/** Any page gives well-formed HTML, and its diagnostics and links lie within it. */
public final class PageTarget implements Target {
    private final List<String> paths;
    private final List<String> exampleFiles;

    /** Each input is parsed under every one of the paths, which decide its format. */
    public PageTarget(List<String> paths, String... exampleFiles) {
        this.paths = paths;
        this.exampleFiles = List.of(exampleFiles);
    }

    @Override
    public List<String> seeds() {
        return exampleFiles.stream()
                .flatMap(file -> Example.in(file).stream())
                .map(Example::source)
                .toList();
    }

    @Override
    public void check(String text) {
        paths.forEach(path -> Soundness.check(path, text));
    }
}
