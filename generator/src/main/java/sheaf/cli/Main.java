package sheaf.cli;

import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.Program;
import sheaf.pipeline.report.Problem;

/** The program's entry. */
@Command(
        name = "sheaf",
        description = "Builds a static site or wiki from Markdown and extended postmarkup.",
        synopsisSubcommandLabel = "COMMAND",
        footer = "%nRun 'sheaf COMMAND --help' for a command's options.",
        mixinStandardHelpOptions = true)
public final class Main {
    /** The status for a fault in the site. Done is 0, and a wrong call is 2. */
    static final int FAULT = 1;

    private static final List<String> COMMANDS = List.of(
            "init", "new", "build", "serve", "check", "why", "eval", "fs", "run", "extract", "publish", "completion");

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(Terminal.system(), args));
    }

    static int run(Terminal terminal, String... args) {
        if (args.length > 0 && args[0].equals("help")) {
            return args.length == 1 ? run(terminal, "--help") : run(terminal, args[1], "--help");
        }
        // Reading a command's annotations takes time, so only the one that is called for is read.
        boolean known = args.length > 0 && COMMANDS.contains(args[0]);
        CommandLine line = known ? new CommandLine(command(args[0], terminal)) : whole(terminal);
        if (known) {
            line.getCommandSpec().name("sheaf " + args[0]);
        }
        line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true);
        line.setExecutionExceptionHandler((failure, unused, parsed) -> fail(terminal, failure));
        line.setParameterExceptionHandler(new WrongCall(line.getParameterExceptionHandler()));
        try {
            return line.execute(known ? Arrays.copyOfRange(args, 1, args.length) : args);
        } catch (OutOfMemoryError | StackOverflowError e) {
            return fail(terminal, e);
        } finally {
            terminal.flush();
        }
    }

    /** The program with all its commands. */
    static CommandLine whole(Terminal terminal) {
        var line = new CommandLine(new Main());
        COMMANDS.forEach(name -> line.addSubcommand(name, command(name, terminal)));
        line.getCommandSpec().version("sheaf " + Program.version());
        return line;
    }

    private static Object command(String name, Terminal terminal) {
        return switch (name) {
            case "init" -> new InitCommand(terminal);
            case "new" -> new NewCommand(terminal);
            case "build" -> new BuildCommand(terminal);
            case "serve" -> new ServeCommand(terminal);
            case "check" -> new CheckCommand(terminal);
            case "why" -> new WhyCommand(terminal);
            case "eval" -> new EvalCommand(terminal);
            case "fs" -> new FsCommand(terminal);
            case "run" -> new RunCommand(terminal);
            case "extract" -> new ExtractCommand(terminal);
            case "publish" -> new PublishCommand(terminal);
            case "completion" -> new CompletionCommand(terminal);
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static int fail(Terminal terminal, Throwable failure) {
        terminal.show(new Problem(diagnose(failure), ""));
        return FAULT;
    }

    private static Diagnostic diagnose(Throwable failure) {
        if (failure instanceof SiteException fault) {
            return fault.diagnostic();
        }
        if (failure instanceof OutOfMemoryError) {
            return Diagnostic.error(
                    Position.of("sheaf"),
                    "there is not enough memory for this site",
                    "Allow more, as with JAVA_TOOL_OPTIONS=-Xmx4g.");
        }
        StackTraceElement[] trace = failure.getStackTrace();
        String place = Arrays.stream(trace)
                .filter(frame -> frame.getClassName().startsWith("sheaf."))
                .findFirst()
                .map(frame -> " in " + frame.getFileName() + ", line " + frame.getLineNumber())
                .orElse("");
        return Diagnostic.error(
                Position.of("sheaf"),
                "this is a fault in Sheaf itself: " + failure + place,
                "Please report it. Until it is mended, deleting .sheaf may help.");
    }
}
