package sheaf.expression.modifier;

import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Scope;
import sheaf.expression.value.Dictionaries;
import sheaf.expression.value.Query;
import sheaf.expression.value.SlashPath;
import sheaf.expression.value.Texts;
import sheaf.expression.value.Url;
import sheaf.text.Percent;

/** Modifiers of paths and URLs. */
public enum UrlModifier implements Modifier {
    PATH,
    BASENAME,
    DIRNAME,
    EXT,
    TRAILINGSLASH,
    URL,
    DOMAIN,
    URLQUOTE,
    URLUNQUOTE,
    URLENCODE,
    URLDECODE;

    @Override
    public Object apply(@Nullable Object value, Scope scope) {
        Budget budget = scope.environment().budget();
        return switch (this) {
            case PATH -> path(value, budget);
            case BASENAME -> path(value, budget).basename();
            case DIRNAME -> path(value, budget).dirname();
            case EXT -> path(value, budget).extension();
            case TRAILINGSLASH -> withTrailingSlash(Texts.of(value, budget));
            case URL -> Url.parse(Texts.of(value, budget));
            case DOMAIN -> Url.parse(Texts.of(value, budget)).host();
            case URLQUOTE -> Query.quotePath(value, budget);
            case URLUNQUOTE -> Percent.decode(Texts.of(value, budget));
            case URLENCODE -> Query.encode(Dictionaries.require(value), budget);
            case URLDECODE -> Query.decode(Texts.of(value, budget), budget);
        };
    }

    private static SlashPath path(@Nullable Object value, Budget budget) {
        return new SlashPath(Texts.of(value, budget));
    }

    private static String withTrailingSlash(String text) {
        return text.endsWith("/") ? text : text + "/";
    }
}
