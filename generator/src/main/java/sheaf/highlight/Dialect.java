package sheaf.highlight;

import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.jspecify.annotations.Nullable;

/** How a family of the library's lexers uses token types. They were chosen for an editor's colours, not for meaning. */
enum Dialect {
    /** Languages in which the token types can be taken at their word. */
    PLAIN,
    /** Languages in which a capitalized name is a type, and a name before a bracket is a function. */
    CODE,
    RUST,
    PHP,
    /** JSON, and other lists of keys. */
    KEYS,
    STYLESHEET,
    MARKDOWN;

    /** The style of a token of one of the library's types, or null if it has none. */
    @Nullable
    Style style(int type, String code, int start, int end) {
        Style usual = usual(type);
        boolean isName = type == TokenTypes.IDENTIFIER || type == TokenTypes.FUNCTION;
        return switch (this) {
            case PLAIN, PHP -> usual;
            case CODE -> isName ? name(code, start, end) : usual;
            case RUST -> usual == null || isName ? rust(code, start, end) : usual;
            case KEYS -> usual == null ? null : key(usual);
            case STYLESHEET -> usual == null ? null : stylesheet(usual, code.charAt(start));
            case MARKDOWN -> usual == null ? null : markdown(usual, code.charAt(start));
        };
    }

    private static @Nullable Style name(String code, int start, int end) {
        char first = code.charAt(start);
        boolean called = end < code.length() && code.charAt(end) == '(';
        boolean method = called && start > 0 && code.charAt(start - 1) == '.';
        if (!method && Character.isUpperCase(first) && Character.isLowerCase(code.charAt(end - 1))) {
            return Style.TYPE;
        }
        return called && Character.isJavaIdentifierStart(first) ? Style.FUNCTION : null;
    }

    /** The library's lexer knows nothing of attributes, macros, numbers with a type, or the newer keywords. */
    private static @Nullable Style rust(String code, int start, int end) {
        char first = code.charAt(start);
        if (!Character.isLetterOrDigit(first)) {
            return first == '\'' ? Style.VARIABLE : null;
        }
        if (code.startsWith("#[", start - 2) || code.startsWith("#![", start - 3)) {
            return Style.ATTRIBUTE;
        }
        if (Character.isDigit(first)) {
            return Style.CONSTANT;
        }
        if (code.startsWith("!", end) && !code.startsWith("!=", end)) {
            return Style.FUNCTION;
        }
        return switch (code.substring(start, end)) {
            case "async", "await", "dyn" -> Style.KEYWORD;
            default -> name(code, start, end);
        };
    }

    private static Style key(Style usual) {
        return switch (usual) {
            case VARIABLE, TYPE -> Style.ATTRIBUTE;
            case KEYWORD -> Style.CONSTANT;
            case PREPROCESSOR -> Style.TAG;
            default -> usual;
        };
    }

    private static Style stylesheet(Style usual, char first) {
        return switch (usual) {
            case TYPE, VARIABLE, ATTRIBUTE -> Style.TAG;
            case KEYWORD -> Style.ATTRIBUTE;
            default -> first == '@' ? Style.KEYWORD : usual;
        };
    }

    private static @Nullable Style markdown(Style usual, char first) {
        return switch (usual) {
            case KEYWORD -> first == '#' ? Style.TAG : usual;
            case PREPROCESSOR -> Style.STRING;
            case CONSTANT -> null;
            default -> usual;
        };
    }

    private static @Nullable Style usual(int type) {
        return switch (type) {
            case TokenTypes.COMMENT_EOL,
                    TokenTypes.COMMENT_MULTILINE,
                    TokenTypes.COMMENT_DOCUMENTATION,
                    TokenTypes.COMMENT_KEYWORD,
                    TokenTypes.COMMENT_MARKUP,
                    TokenTypes.MARKUP_COMMENT -> Style.COMMENT;
            case TokenTypes.RESERVED_WORD, TokenTypes.RESERVED_WORD_2 -> Style.KEYWORD;
            case TokenTypes.FUNCTION -> Style.FUNCTION;
            case TokenTypes.LITERAL_BOOLEAN,
                    TokenTypes.LITERAL_NUMBER_DECIMAL_INT,
                    TokenTypes.LITERAL_NUMBER_FLOAT,
                    TokenTypes.LITERAL_NUMBER_HEXADECIMAL,
                    TokenTypes.MARKUP_ENTITY_REFERENCE -> Style.CONSTANT;
            case TokenTypes.LITERAL_STRING_DOUBLE_QUOTE,
                    TokenTypes.LITERAL_CHAR,
                    TokenTypes.LITERAL_BACKQUOTE,
                    TokenTypes.REGEX,
                    TokenTypes.MARKUP_TAG_ATTRIBUTE_VALUE,
                    TokenTypes.MARKUP_CDATA -> Style.STRING;
            case TokenTypes.DATA_TYPE -> Style.TYPE;
            case TokenTypes.VARIABLE -> Style.VARIABLE;
            case TokenTypes.ANNOTATION, TokenTypes.MARKUP_TAG_ATTRIBUTE -> Style.ATTRIBUTE;
            case TokenTypes.PREPROCESSOR, TokenTypes.MARKUP_DTD, TokenTypes.MARKUP_PROCESSING_INSTRUCTION ->
                Style.PREPROCESSOR;
            case TokenTypes.MARKUP_TAG_NAME -> Style.TAG;
            default -> null;
        };
    }
}
