package sheaf.cli;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sheaf.expression.EvalSession;
import sheaf.inspect.Inspector;
import sheaf.pipeline.report.Problem;
import sheaf.text.Json;

@Command(
        description = "Evaluate an expression, against the site if there is one.",
        sortOptions = false,
        modelTransformer = EvalCommand.MinusSigns.class)
final class EvalCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "EXPRESSION",
            arity = "0..1",
            description = "With none, each line of standard input is one, and 'let a = 1' assigns.")
    @Nullable
    String expression;

    @Option(names = "--data", paramLabel = "FILE.json", description = "Take variables from this file.")
    @Nullable
    Path data;

    @Option(names = "--json", description = "Print each result as one line of JSON.")
    boolean json;

    @Mixin
    SiteOptions site = new SiteOptions();

    /** Lets an expression start with a minus sign. */
    static final class MinusSigns implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec spec) {
            spec.parser().unmatchedOptionsArePositionalParams(true);
            return spec;
        }
    }

    EvalCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return new Inspector(site.folder(), terminal).evaluate(data, session -> {
            Stream<String> lines =
                    expression != null ? Stream.of(expression) : terminal.in().lines();
            boolean failed = false;
            for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
                String line = each.next();
                failed |= (expression != null || !line.isBlank()) && !print(line, session.run(line));
            }
            return failed ? Main.FAULT : 0;
        });
    }

    /** Says whether the line worked. */
    private boolean print(String line, EvalSession.Result result) {
        if (result instanceof EvalSession.Result.Value value) {
            terminal.out().println(json ? Json.write(Collections.singletonMap("value", value.plain())) : value.text());
        } else if (result instanceof EvalSession.Result.Failure failure && json) {
            terminal.out()
                    .println(Json.write(Map.of(
                            "error",
                            failure.diagnostic().message() + ". "
                                    + failure.diagnostic().hint())));
        } else if (result instanceof EvalSession.Result.Failure failure) {
            boolean inLine = failure.diagnostic().position().path().equals(Inspector.INPUT);
            terminal.show(new Problem(failure.diagnostic(), inLine ? line : ""));
        }
        terminal.flush();
        return result instanceof EvalSession.Result.Value;
    }
}
