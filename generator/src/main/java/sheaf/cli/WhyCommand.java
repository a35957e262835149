package sheaf.cli;

import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import sheaf.inspect.Explanation;
import sheaf.inspect.Inspector;

@Command(description = "Say what a page was made from, and why it was last rendered.")
final class WhyCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(paramLabel = "URL", description = "The page, such as /blog/first-post/ or content/blog/first-post.md.")
    String url = "";

    @Mixin
    SiteOptions site = new SiteOptions();

    WhyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Explanation why = new Inspector(site.folder(), terminal).why(url);
        PrintWriter out = terminal.out();
        out.println(why.url() + (why.source().isEmpty() ? " is generated." : " comes from " + why.source() + "."));
        out.println("It was last made because " + why.reason() + ".");
        list("Templates:", why.templates());
        list("Facts that it read:", why.facts());
    }

    private void list(String heading, List<String> items) {
        if (!items.isEmpty()) {
            terminal.out().println();
            terminal.out().println(heading);
            items.forEach(item -> terminal.out().println("  " + item));
        }
    }
}
