package sheaf.serve.live;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sheaf.files.Layout;
import sheaf.pipeline.SiteSandbox;
import sheaf.site.plan.Output;
import sheaf.site.plan.Plan;

/**
 * Decides whether a preview's output may be served. After a build that wrote nothing, the older output may be served
 * only while all the content in it is still public. It is withheld as a whole, since lists, feeds and search quote pages.
 */
final class OutputGate {
    /** A source file as the output has it: in the clear, or behind a passphrase. */
    private record Shown(String source, boolean locked) {
        static Shown of(Output output) {
            return output instanceof Output.Rendered page
                    ? new Shown(page.page().key(), page.form() == Output.Form.LOCKED)
                    : new Shown(((Output.Copy) output).source(), false);
        }
    }

    /** The plan of the last build that wrote the output; null until one has. */
    private @Nullable Plan written;

    private volatile boolean open;

    /** Any thread may ask. */
    boolean isOpen() {
        return open;
    }

    /** Takes the outcome of a build. The sandbox is null if the build could not read the site. */
    void update(@Nullable SiteSandbox sandbox, boolean outputCurrent) {
        if (sandbox != null && outputCurrent) {
            written = sandbox.site().plan();
        }
        open = sandbox != null && written != null && (outputCurrent || !withdrawsAny(written, sandbox));
    }

    private static boolean withdrawsAny(Plan earlier, SiteSandbox sandbox) {
        var layout = new Layout(sandbox.site().catalog().content().root());
        Set<Shown> withdrawn = shownBy(earlier);
        withdrawn.removeAll(shownBy(sandbox.site().plan()));
        return withdrawn.stream()
                .map(Shown::source)
                .anyMatch(source -> layout.isContent(source)
                        && (sandbox.locate(source) != null
                                || sandbox.site().documents().find(source) != null));
    }

    private static Set<Shown> shownBy(Plan plan) {
        return plan.outputs().values().stream().map(Shown::of).collect(Collectors.toCollection(HashSet::new));
    }
}
