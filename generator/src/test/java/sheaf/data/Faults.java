package sheaf.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Supplier;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.SiteException;
import sheaf.text.Json;

/** Turns what a reader does into text that a test can compare. */
public final class Faults {
    private Faults() {}

    /** The value as JSON, or else the error as {@code line:column message}. Any other exception fails the test. */
    public static String outcome(Supplier<Object> reading) {
        try {
            return Json.write(reading.get());
        } catch (SiteException e) {
            return located(e.diagnostic());
        }
    }

    public static String located(Diagnostic fault) {
        assertThat(fault.position().line()).isPositive();
        assertThat(fault.position().column()).isPositive();
        assertThat(fault.hint()).isNotBlank();
        return fault.position().line() + ":" + fault.position().column() + " " + fault.message();
    }
}
