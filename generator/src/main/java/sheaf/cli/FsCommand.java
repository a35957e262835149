package sheaf.cli;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.diagnostic.Spelling;
import sheaf.files.FileFaults;
import sheaf.files.Layers;
import sheaf.files.SitePaths;
import sheaf.files.SourceFile;
import sheaf.inspect.Inspector;
import sheaf.text.Slugs;

@Command(description = "Show a merged file system, and which layer gives each file.", sortOptions = false)
final class FsCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(paramLabel = "NAME", description = "templates, content or static.")
    Inspector.Folder name = Inspector.Folder.TEMPLATES;

    @Option(names = "--tree", description = "Indent the files under their folders.")
    boolean tree;

    @Option(names = "--cat", paramLabel = "PATH", description = "Print the file that is used at this path.")
    @Nullable
    String cat;

    @Mixin
    SiteOptions site = new SiteOptions();

    FsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        new Inspector(site.folder(), terminal).files(name, this::show);
    }

    private void show(SortedMap<String, List<Layers.Entry>> files) {
        if (cat != null) {
            print(cat.replaceFirst("^/", ""), files);
            return;
        }
        Set<String> opened = new HashSet<>(Set.of(""));
        int width = files.keySet().stream()
                .mapToInt(path -> label(path).length())
                .max()
                .orElse(0);
        files.forEach((path, entries) -> {
            if (tree) {
                open(SitePaths.parent(path), opened);
            }
            String layers = entries.stream().map(entry -> entry.layer().name()).collect(Collectors.joining(", over "));
            terminal.out()
                    .println(label(path) + " ".repeat(width + 2 - label(path).length()) + layers);
        });
    }

    private void print(String path, Map<String, List<Layers.Entry>> files) {
        List<Layers.Entry> entries = files.get(Slugs.composed(path));
        if (entries == null) {
            throw new SiteException(
                    Position.of(path),
                    "no layer has this file",
                    Spelling.suggest(path, files.keySet(), "Leave out --cat to list the files."));
        }
        // To send this into a new override, the shell makes that file first, and empty.
        SourceFile file = entries.stream()
                .map(Layers.Entry::file)
                .filter(layered -> layered.size() > 0)
                .findFirst()
                .orElse(entries.get(0).file());
        try {
            terminal.copy(file);
        } catch (IOException e) {
            throw new SiteException(FileFaults.cannotRead(file.path(), e));
        }
    }

    private void open(String folder, Set<String> opened) {
        if (opened.add(folder)) {
            open(SitePaths.parent(folder), opened);
            terminal.out().println(label(folder) + "/");
        }
    }

    private String label(String path) {
        return tree
                ? "  ".repeat((int) SitePaths.parent(path)
                                .chars()
                                .filter(c -> c == '/')
                                .count())
                        + SitePaths.name(path)
                : path;
    }
}
