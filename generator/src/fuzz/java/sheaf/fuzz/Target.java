package sheaf.fuzz;

import java.io.IOException;
import java.util.List;

/** A parser to fuzz. */
public interface Target {
    /** Texts for the fuzzer to start from. */
    List<String> seeds() throws IOException;

    /** Parses a text, and throws if the outcome is not one that a user may be given. */
    void check(String text);
}
