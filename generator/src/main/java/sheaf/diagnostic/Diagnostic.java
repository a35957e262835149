package sheaf.diagnostic;

/**
 * Something wrong with a site.
 *
 * @param message what is wrong, in lower case with no full stop
 * @param hint how to mend it, in whole sentences; it may run over several lines
 */
public record Diagnostic(Severity severity, Position position, String message, String hint)
        implements Comparable<Diagnostic> {
    /** Whether the build can still succeed. */
    public enum Severity {
        WARNING,
        ERROR
    }

    public static Diagnostic error(Position position, String message, String hint) {
        return new Diagnostic(Severity.ERROR, position, message, hint);
    }

    public static Diagnostic warning(Position position, String message, String hint) {
        return new Diagnostic(Severity.WARNING, position, message, hint);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** Whether it reports a limit of Sheaf's. Each such message names it as "the limit of" some amount. */
    public boolean passesLimit() {
        return message.contains("the limit of");
    }

    /** The same, with one more line under its hint. */
    public Diagnostic withNote(String note) {
        return new Diagnostic(severity, position, message, hint.isEmpty() ? note : hint + "\n" + note);
    }

    public Diagnostic at(Position other) {
        return new Diagnostic(severity, other, message, hint);
    }

    @Override
    public int compareTo(Diagnostic other) {
        int order = position.compareTo(other.position);
        if (order == 0) {
            order = message.compareTo(other.message);
        }
        if (order == 0) {
            order = hint.compareTo(other.hint);
        }
        return order != 0 ? order : severity.compareTo(other.severity);
    }
}
