package sheaf.highlight;

import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.jspecify.annotations.Nullable;

/** How a family of the library's lexers uses token types. They were chosen for an editor's colours, not for meaning. */
enum Dialect {
    /** Languages in which a name before a bracket is a function. */
    CODE,
    /** Languages in which the token types can be taken at their word. */
    PLAIN,
    /** JSON, YAML and other lists of keys. */
    KEYS,
    STYLESHEET,
    MARKDOWN;

    int firstState(String code) {
        return TokenTypes.NULL;
    }

    @Nullable
    Style style(int type, String code, int start, int end) {
        Style usual = usual(type);
        return switch (this) {
            case CODE -> type == TokenTypes.IDENTIFIER || type == TokenTypes.FUNCTION ? name(code, start, end) : usual;
            case KEYS ->
                usual == Style.KEYWORD || usual == Style.TYPE || usual == Style.VARIABLE ? Style.ATTRIBUTE : usual;
            case STYLESHEET -> usual == Style.TYPE ? Style.TAG : usual == Style.KEYWORD ? Style.ATTRIBUTE : usual;
            case MARKDOWN -> usual == Style.KEYWORD ? Style.TAG : usual;
            case PLAIN -> usual;
        };
    }

    private static @Nullable Style name(String code, int start, int end) {
        char first = code.charAt(start);
        if (Character.isUpperCase(first) && Character.isLowerCase(code.charAt(end - 1))) {
            return Style.TYPE;
        }
        boolean called = end < code.length() && code.charAt(end) == '(';
        return called && Character.isJavaIdentifierStart(first) ? Style.FUNCTION : null;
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
