package sheaf.text;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import sheaf.diagnostic.Diagnostic;

/** Why a text is not JSON, in words for its author. Jackson's own messages name its classes and options. */
record JsonFault(Diagnostic.Kind kind, String message, String hint) {
    static final JsonFault ENDS_EARLY =
            new JsonFault("the JSON ends before its value is whole", "Close each quote, list and object that is open.");
    static final JsonFault MORE_TEXT = new JsonFault(
            "there is more text after the JSON value", "Put several values in one list, with commas between: [a, b]");

    JsonFault(String message, String hint) {
        this(Diagnostic.Kind.GENERAL, message, hint);
    }

    static JsonFault of(JsonProcessingException cause) {
        String reason = cause.getOriginalMessage();
        if (reason.contains("nesting depth")) {
            return new JsonFault(
                    Diagnostic.Kind.LIMIT,
                    "lists and objects nest here deeper than the limit of " + Json.MAX_DEPTH + " levels",
                    "Flatten the value.");
        }
        if (reason.contains("Number value length")) {
            return new JsonFault(
                    Diagnostic.Kind.LIMIT,
                    "this number is longer than the limit of " + StreamReadConstraints.DEFAULT_MAX_NUM_LEN + " digits",
                    "Put it in quotes.");
        }
        if (reason.startsWith("Duplicate")) {
            return new JsonFault("this key is already set in the same object", "Remove or rename one of the two.");
        }
        if (reason.contains("end-of-input")) {
            return ENDS_EARLY;
        }
        if (reason.matches("(?s)Unexpected character \\('['“”‘’„].*")) {
            return new JsonFault("JSON does not read single or curly quotes", "Type straight double quotes: \"");
        }
        if (reason.contains("(code 160)")) {
            return new JsonFault(
                    "this is a no-break space, which JSON does not count as a space",
                    "Type an ordinary space in its place.");
        }
        return ofGrammar(reason);
    }

    private static JsonFault ofGrammar(String reason) {
        if (reason.contains("escape") && !reason.contains("CTRL-CHAR")) {
            return new JsonFault(
                    "a backslash starts an escape, and JSON does not know this one", "Write \\\\ for a backslash.");
        }
        if (reason.contains("unquoted character")) {
            return new JsonFault(
                    "this text holds a line end, a tab or another control character",
                    "Close the quote, or write \\n for a line end and \\t for a tab.");
        }
        if (reason.contains("expecting comma")) {
            return new JsonFault(
                    "a comma or a closing bracket should come here",
                    "Put commas between items, and write \\\" for a quote inside a text.");
        }
        if (reason.contains("double-quote to start") || reason.contains("a colon")) {
            return new JsonFault("a key in double quotes, then a colon, should come here", "Write \"key\": value");
        }
        if (reason.contains("close marker")) {
            return new JsonFault(
                    "this bracket does not match the one that is open", "End a list with ] and an object with }.");
        }
        return new JsonFault(
                "this is not a JSON value",
                "Put text in double quotes. Write numbers as in 1234.5, and true, false and null in lower case.");
    }
}
