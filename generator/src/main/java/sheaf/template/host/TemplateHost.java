package sheaf.template.host;

import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.expression.host.Environment;

/**
 * All that templates can reach while one page is rendered. The engine remembers none of its answers from one render to
 * the next, so a host that records them knows everything that the page depends on.
 *
 * <p>Any method may throw a {@link ValueException}, which the engine reports at the tag that asked.
 */
public interface TemplateHost extends TemplateFiles {
    /** A root value such as {@code site}: null for None, and {@link Missing#VALUE} if there is no such name. */
    @Nullable
    Object root(String name);

    /** Asked for once by each renderer. Its budget pays for tags as well as expressions. */
    Environment environment();

    /** The URL of a named route, not yet escaped for HTML. */
    String url(String name, Map<String, @Nullable Object> parameters);

    /**
     * The URL of a static file, not yet escaped for HTML.
     *
     * @param path from the root of the static files, with no leading slash and no {@code ..}
     * @param from the theme that the tag names, if it names one
     */
    String media(String path, @Nullable String from);

    /** The HTML for text in a markup language such as {@code markdown} or {@code bbcode}. */
    String markup(String text, String type);

    /**
     * The translation of a message, or null if there is none.
     *
     * @param number chooses among the plural forms; it is not negative, and is 1 for a message with no plural
     */
    @Nullable
    String translate(@Nullable String context, String singular, @Nullable String plural, long number);

    void warn(Diagnostic warning);

    /** Whether the template that messages name by this path is a part of the program, which authors cannot change. */
    default boolean isBuiltIn(String displayPath) {
        return false;
    }

    /**
     * The text of a cache block, either stored or newly rendered.
     *
     * <p>A stored text may be given only if it has the same key, its period has not ended, each of its {@link
     * CachedText#names names} has the fingerprint that it had then, and this host would still give the same answers as
     * it did while the text was rendered. One key may thus have many texts.
     *
     * @param fingerprints gives the fingerprint that a name has here, before or after {@code render} has run
     * @param render renders the block; while it runs, {@code .now} must be the start of the period
     */
    CachedText fragment(CacheKey key, ToLongFunction<String> fingerprints, Supplier<CachedText> render);
}
