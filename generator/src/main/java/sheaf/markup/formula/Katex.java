package sheaf.markup.formula;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.roastedroot.quickjs4j.core.Builtins;
import io.roastedroot.quickjs4j.core.Engine;
import org.jspecify.annotations.Nullable;
import sheaf.markup.source.Formula;
import sheaf.markup.source.Typesetter;
import sheaf.text.PackedFiles;
import sheaf.text.WebJar;

/**
 * Runs KaTeX in QuickJS, which has no access to files or the network. Loading takes seconds, so it waits for the first
 * formula and then stays. One formula is typeset at a time.
 */
public final class Katex implements Typesetter {
    private static final int MOST_CHARACTERS = 10_000;

    private @Nullable Interpreter interpreter;

    @Override
    public synchronized Result typeset(Formula formula) {
        if (formula.tex().length() > MOST_CHARACTERS) {
            return new Fault("it is longer than the limit of 10,000 characters");
        }
        if (interpreter == null) {
            interpreter = new Interpreter();
        }
        try {
            return interpreter.run(formula);
        } catch (RuntimeException | StackOverflowError e) {
            // The interpreter's memory is in no known state now, so the next formula gets a new one.
            interpreter = null;
            return new Fault("it is too deeply nested or too large");
        }
    }

    /** QuickJS with KaTeX and {@code typeset.js} loaded. The script takes its formula and gives its result through {@code host}. */
    private static final class Interpreter {
        private final Engine engine;
        private final int call;
        private Formula formula = new Formula("", false);
        private Result result = new Deferred();

        Interpreter() {
            Builtins host = Builtins.builder("host")
                    .addVoidToString("tex", () -> formula.tex())
                    .addVoidToString("mode", () -> formula.display() ? "display" : "inline")
                    .addStringToVoid("succeed", markup -> result = new MathMl(markup))
                    .addStringToVoid("fail", message -> result = new Fault(message))
                    .build();
            engine = Engine.builder().addBuiltins(host).build();
            // KaTeX adds itself to "self", as it would in a browser.
            engine.exec(engine.compile(
                    "globalThis.self = globalThis;\n" + text(WebJar.KATEX.folder() + "dist/katex.min.js")));
            call = engine.compile(text("/sheaf/markup/formula/typeset.js"));
        }

        Result run(Formula next) {
            formula = next;
            engine.exec(call);
            return result;
        }

        private static String text(String resource) {
            return new String(PackedFiles.read(resource), UTF_8);
        }
    }
}
