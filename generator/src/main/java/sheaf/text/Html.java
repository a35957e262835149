package sheaf.text;

import org.jspecify.annotations.Nullable;

/** Keeps text from being read as HTML or XML. */
public final class Html {
    private Html() {}

    /** The text, safe between tags and inside an attribute in either kind of quote. */
    public static String escape(String text) {
        return escape(text, new StringBuilder(text.length() + 16)).toString();
    }

    /** Appends the escaped text. */
    public static StringBuilder escape(String text, StringBuilder out) {
        int from = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            String entity = c > '>' ? null : entity(c);
            if (entity != null) {
                out.append(text.substring(from, i)).append(entity);
                from = i + 1;
            }
        }
        // Appending a whole string copies it in bulk; appending a range goes character by character.
        return out.append(text.substring(from));
    }

    private static @Nullable String entity(char c) {
        return switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> "&quot;";
            case '\'' -> "&#39;";
            default -> null;
        };
    }
}
