package sheaf;

import java.util.List;

/**
 * What a build did.
 *
 * @param succeeded false if there are errors, or in a strict build warnings
 * @param pages source pages published
 * @param parsed source files parsed in this run
 * @param rendered HTML pages rendered in this run
 * @param written output files written
 * @param removed output files removed
 */
public record Report(
        boolean succeeded,
        int pages,
        int parsed,
        int rendered,
        int written,
        int removed,
        List<Message> warnings,
        List<Message> errors) {}
