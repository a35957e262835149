package sheaf.cli;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sheaf.cli.starter.NewPost;
import sheaf.pipeline.BuildOptions;

@Command(description = "Make a dated draft, and print its path.", sortOptions = false)
final class NewCommand implements Runnable {
    /** Each is named after its files' extension. */
    enum Format {
        MD,
        POST
    }

    private final Terminal terminal;

    @Parameters(paramLabel = "TITLE", description = "The title, which also names the file.")
    String title = "";

    @Option(
            names = "--in",
            paramLabel = "FOLDER",
            description = "A folder of the content. The default is blog/, if there is one.")
    @Nullable
    String folder;

    @Option(
            names = "--format",
            paramLabel = "md|post",
            description = "Markdown, which is the default, or extended postmarkup.")
    Format format = Format.MD;

    @Mixin
    SiteOptions site = new SiteOptions();

    NewCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        String extension = format.name().toLowerCase(Locale.ROOT);
        terminal.out()
                .println(site.folder()
                        .resolve(NewPost.create(site.folder(), title, folder, extension, BuildOptions.DEFAULT.now())));
    }
}
