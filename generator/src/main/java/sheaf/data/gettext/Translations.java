package sheaf.data.gettext;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.data.source.Source;

/** A gettext catalog: the translations of messages into one language. It is safe to share between threads. */
public final class Translations {
    private final Map<Key, List<String>> forms;
    private final PluralRule rule;

    /** What a message is looked up by. No context is the same as an empty one. */
    record Key(String context, String message) {}

    Translations(Map<Key, List<String>> forms, PluralRule rule) {
        this.forms = forms;
        this.rule = rule;
    }

    /**
     * Reads a {@code .po} file, in the charset that it declares. Fuzzy, obsolete and untranslated entries are left out.
     *
     * @throws SiteException if the text is not a catalog
     */
    public static Translations read(String path, byte[] bytes) {
        CatalogText catalog = CatalogText.decode(path, bytes);
        return new CatalogReader(new Source(path, catalog.text(), 1), catalog.charset()).read();
    }

    /** The translation of a message, or null if there is none. */
    public @Nullable String find(@Nullable String context, String message) {
        return form(context, message, 0);
    }

    /** The form of a message's translation that suits the count, or null if there is none. */
    public @Nullable String find(@Nullable String context, String singular, long n) {
        return form(context, singular, rule.form(Math.abs(n)));
    }

    private @Nullable String form(@Nullable String context, String message, long index) {
        List<String> found = forms.getOrDefault(new Key(context == null ? "" : context, message), List.of());
        return index < 0 || index >= found.size() || found.get((int) index).isEmpty() ? null : found.get((int) index);
    }
}
