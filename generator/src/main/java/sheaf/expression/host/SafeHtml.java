package sheaf.expression.host;

/** Text that is HTML already, and so is written without escaping. Every operation on it gives ordinary text. */
public record SafeHtml(String html) {
    @Override
    public String toString() {
        return html;
    }
}
