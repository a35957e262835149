package sheaf.text;

/** Keeps text from being read as HTML or XML. */
public final class Html {
    private static final AsciiSet SPECIAL = new AsciiSet("&<>\"'");

    private Html() {}

    /** The text, safe between tags and inside an attribute in either kind of quote. */
    public static String escape(String text) {
        return escape(text, new StringBuilder(text.length() + 16)).toString();
    }

    /** Appends the escaped text. */
    public static StringBuilder escape(String text, StringBuilder out) {
        // Under the quick compiler a loop over an array is several times faster than one over charAt.
        char[] characters = text.toCharArray();
        int from = 0;
        for (int i = 0; i < characters.length; i++) {
            char c = characters[i];
            if (SPECIAL.contains(c)) {
                out.append(text.substring(from, i)).append(entity(c));
                from = i + 1;
            }
        }
        // Appending a whole string copies it in bulk; appending a range goes character by character.
        return out.append(text.substring(from));
    }

    private static String entity(char c) {
        return switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> "&quot;";
            default -> "&#39;";
        };
    }
}
