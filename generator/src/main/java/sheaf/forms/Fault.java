package sheaf.forms;

import java.util.Map;
import sheaf.logic.Frame;

/**
 * A rule that a value breaks. Its words come from a template, so that they can be translated and replaced.
 *
 * @param limit what the rule allows, if it has a number to show
 */
record Fault(String rule, Object limit) {
    static final Fault FORMAT = of("format");
    static final Fault TRAPPED = of("honeypot");

    static Fault of(String rule) {
        return new Fault(rule, "");
    }

    String words(Frame frame) {
        return frame.host()
                .render("forms/faults.txt", Map.of("fault", rule, "limit", limit))
                .strip();
    }
}
