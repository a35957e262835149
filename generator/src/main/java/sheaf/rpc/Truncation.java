package sheaf.rpc;

/** Cuts a caller's text short, so that neither a reply nor the log grows with it. */
final class Truncation {
    private static final int MAX_LENGTH = 200;

    private Truncation() {}

    static String of(String text) {
        if (text.length() <= MAX_LENGTH) {
            return text;
        }
        return text.substring(0, MAX_LENGTH - (Character.isLowSurrogate(text.charAt(MAX_LENGTH)) ? 1 : 0)) + "...";
    }
}
