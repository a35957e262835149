package sheaf.diagnostic;

/**
 * Something wrong with a site, or worth knowing about it.
 *
 * @param kind how Sheaf treats it. Code branches on this, never on the message, which is only for people.
 * @param message what is wrong, in lower case with no full stop
 * @param hint how to mend it, in whole sentences; it may run over several lines
 */
public record Diagnostic(Severity severity, Kind kind, Position position, String message, String hint)
        implements Comparable<Diagnostic> {
    /** Whether the build can still succeed. */
    public enum Severity {
        WARNING,
        ERROR
    }

    /** The sorts of diagnostic that Sheaf treats differently. Each says how a warning of its kind is reported. */
    public enum Kind {
        /** One that needs no special treatment. */
        GENERAL(/* informs= */ false, /* counted= */ false),
        /** A warning about something that the author may well have meant. */
        NOTICE(/* informs= */ true, /* counted= */ false),
        /** Another generator's shortcode, which a site that has moved here may have on every page. */
        FOREIGN_SHORTCODE(/* informs= */ false, /* counted= */ true),
        /** A template that pages name and the site lacks, often another generator's on every page. */
        MISSING_TEMPLATE(/* informs= */ false, /* counted= */ true),
        /** Input that passes one of Sheaf's limits. Rendering stops after a few such errors, since each may be slow. */
        LIMIT(/* informs= */ false, /* counted= */ false),
        /** A program that Sheaf runs is missing or gave no answer, so the same input may succeed another time. */
        TOOL_FAILURE(/* informs= */ false, /* counted= */ false);

        private final boolean informs;
        private final boolean counted;

        Kind(boolean informs, boolean counted) {
            this.informs = informs;
            this.counted = counted;
        }
    }

    public static Diagnostic error(Position position, String message, String hint) {
        return new Diagnostic(Severity.ERROR, Kind.GENERAL, position, message, hint);
    }

    public static Diagnostic warning(Position position, String message, String hint) {
        return new Diagnostic(Severity.WARNING, Kind.GENERAL, position, message, hint);
    }

    /** A warning that only informs, and so does not fail a strict build. */
    public static Diagnostic notice(Position position, String message, String hint) {
        return new Diagnostic(Severity.WARNING, Kind.NOTICE, position, message, hint);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** Whether it is a warning that does not fail a strict build. */
    public boolean onlyInforms() {
        return kind.informs && !isError();
    }

    /** Whether it is a warning that is reported once, with a count, for all pages that give the same message and hint. */
    public boolean isCounted() {
        return kind.counted && !isError();
    }

    public Diagnostic withKind(Kind other) {
        return new Diagnostic(severity, other, position, message, hint);
    }

    public Diagnostic withHint(String other) {
        return new Diagnostic(severity, kind, position, message, other);
    }

    /** The same, with one more line under its hint. */
    public Diagnostic withNote(String note) {
        return withHint(hint.isEmpty() ? note : hint + "\n" + note);
    }

    public Diagnostic at(Position other) {
        return new Diagnostic(severity, kind, other, message, hint);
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
        if (order == 0) {
            order = severity.compareTo(other.severity);
        }
        return order != 0 ? order : kind.compareTo(other.kind);
    }
}
