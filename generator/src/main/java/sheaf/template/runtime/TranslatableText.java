package sheaf.template.runtime;

import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;

/**
 * The text of one {@code trans} tag, as a catalog knows it.
 *
 * @param context tells apart equal texts of different meaning
 * @param comment a note for the translator
 */
public record TranslatableText(
        @Nullable String context,
        String singular,
        @Nullable String plural,
        @Nullable String comment,
        Position position) {}
