package sheaf.markup.html;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import sheaf.markup.fragment.Gap;
import sheaf.markup.source.Chars;

/**
 * The size that an author gives an image.
 *
 * @param width as typed, or null
 * @param height likewise
 */
public record ImageSides(@Nullable String width, @Nullable String height) {
    public static final ImageSides NONE = new ImageSides(null, null);

    private static final int MOST_DIGITS = 5;

    /** Reads a size such as {@code 300} or {@code 300x200}. Null if the text is none. */
    public static @Nullable ImageSides of(String typed) {
        int x = typed.indexOf('x');
        var sides = x < 0 ? new ImageSides(typed, null) : new ImageSides(typed.substring(0, x), typed.substring(x + 1));
        return pixels(sides.width) != null && (x < 0 || pixels(sides.height) != null) ? sides : null;
    }

    /** Null if the side is missing, or is not a plain number. */
    public static @Nullable Integer pixels(@Nullable String side) {
        return side != null && Chars.isNumber(side, MOST_DIGITS) ? Integer.valueOf(side) : null;
    }

    /** A side that is not a plain number, such as {@code 50%}, fixes no shape, so then the other is not added. */
    Gap.Image gap(String url, boolean mayAddSize, boolean lazy) {
        int wide = requireNonNullElse(pixels(width), 0);
        int high = requireNonNullElse(pixels(height), 0);
        boolean plain = (width == null || wide > 0) && (height == null || high > 0);
        return new Gap.Image(url, wide, high, mayAddSize && plain && (width == null || height == null), lazy);
    }
}
