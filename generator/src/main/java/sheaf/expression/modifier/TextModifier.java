package sheaf.expression.modifier;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.expression.format.Prose;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Scope;
import sheaf.expression.host.ValueException;
import sheaf.expression.value.Items;
import sheaf.expression.value.Texts;
import sheaf.text.Casing;
import sheaf.text.Slugs;

/** Modifiers of text. Any other value counts as the text that it prints as. */
public enum TextModifier implements Modifier {
    UPPER,
    LOWER,
    CAPITALIZE,
    TITLE,
    SWAPCASE,
    STRIP,
    LSTRIP,
    RSTRIP,
    SLUG,
    STRIPTAGS,
    MD5,
    SPLIT,
    SPLITLINES,
    COMMASPLIT;

    /** Composing a run of accents takes quadratic time, and no URL is nearly this long. */
    static final int MAX_SLUG = 10_000;

    /** What a tag costs: parsed, it is far larger than its text. */
    private static final int STEPS_PER_TAG = 20;

    @Override
    public Object apply(@Nullable Object value, Scope scope) {
        if (this == SPLIT && value instanceof List) {
            return splitAt(Items.pair(value, "split:[text, separator]"), scope);
        }
        String text = Texts.of(value, scope);
        return switch (this) {
            case UPPER -> Casing.upper(text);
            case LOWER -> Casing.lower(text);
            case CAPITALIZE -> Casing.capitalize(text);
            case TITLE -> Casing.title(text);
            case SWAPCASE -> Casing.swap(text);
            case STRIP -> Texts.strip(text, true, true);
            case LSTRIP -> Texts.strip(text, true, false);
            case RSTRIP -> Texts.strip(text, false, true);
            case SLUG -> slug(text);
            case STRIPTAGS -> stripTags(text, scope.environment().budget());
            case MD5 -> md5(text);
            case SPLIT -> Texts.words(text, scope.environment().budget());
            case SPLITLINES -> Texts.lines(text, scope.environment().budget());
            case COMMASPLIT ->
                text.isEmpty()
                        ? List.of()
                        : Texts.split(text, ",", scope.environment().budget());
        };
    }

    private static List<String> splitAt(List<?> arguments, Scope scope) {
        String separator = Texts.of(arguments.get(1), scope);
        if (separator.isEmpty()) {
            throw new ValueException(
                    "cannot split at an empty separator", "For the characters of text, use list:text.");
        }
        return Texts.split(
                Texts.of(arguments.get(0), scope),
                separator,
                scope.environment().budget());
    }

    private static String slug(String text) {
        if (text.length() > MAX_SLUG) {
            throw ValueException.limit(
                    "this text is longer than the limit of " + MAX_SLUG + " characters for a slug",
                    "Use its start, as in slug:text[:80].");
        }
        return Slugs.of(Casing.lower(text));
    }

    private static String stripTags(String html, Budget budget) {
        for (int i = html.indexOf('<'); i >= 0; i = html.indexOf('<', i + 1)) {
            budget.spend(STEPS_PER_TAG);
        }
        return Prose.stripTags(html);
    }

    private static String md5(String text) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("MD5").digest(text.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has MD5", e);
        }
    }
}
