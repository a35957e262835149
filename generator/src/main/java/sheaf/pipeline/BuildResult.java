package sheaf.pipeline;

import java.util.List;
import java.util.Map;
import java.util.Set;
import sheaf.diagnostic.Diagnostic;
import sheaf.markup.Hold;
import sheaf.pipeline.report.Problem;

/**
 * What a build did.
 *
 * @param pages source pages published
 * @param parsed source files parsed in this run
 * @param rendered HTML pages rendered
 * @param heldBack how many pages each reason keeps from being published
 * @param changed the paths in the output folder that were written or removed
 * @param problems in order of place, with the errors last, where they stay in view
 */
public record BuildResult(
        boolean succeeded,
        int pages,
        int parsed,
        int rendered,
        int written,
        int removed,
        Map<Hold, Integer> heldBack,
        Set<String> changed,
        List<Problem> problems) {

    static BuildResult refused(Diagnostic reason) {
        return new BuildResult(false, 0, 0, 0, 0, 0, Map.of(), Set.of(), List.of(new Problem(reason, "")));
    }
}
