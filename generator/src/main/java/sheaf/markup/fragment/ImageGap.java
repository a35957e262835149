package sheaf.markup.fragment;

import org.jspecify.annotations.Nullable;
import sheaf.markup.source.Chars;

/**
 * What the author's own attributes leave for Sheaf to add to an {@code img} element.
 *
 * @param size whether the missing sides may be added
 * @param width as the author gave it in pixels, or 0
 * @param height likewise
 * @param lazy whether it may be told to load lazily
 */
public record ImageGap(boolean size, int width, int height, boolean lazy) {
    public static final int SIZE_DIGITS = 5;

    /** Reads the label of a {@link Link.Kind#IMAGE}. */
    public static ImageGap of(Link link) {
        String[] words = link.label().split(" ", -1);
        return new ImageGap(
                words[0].equals("size"),
                Integer.parseInt(words[1]),
                Integer.parseInt(words[2]),
                words[3].equals("lazy"));
    }

    /** The sides are as typed, or null. One that is not a plain number, such as {@code 50%}, fixes no shape. */
    public static ImageGap beside(@Nullable String width, @Nullable String height, boolean size, boolean lazy) {
        boolean plain = (width == null || pixels(width) > 0) && (height == null || pixels(height) > 0);
        return new ImageGap(size && plain && (width == null || height == null), pixels(width), pixels(height), lazy);
    }

    public String label() {
        return (size ? "size " : "- ") + width + " " + height + (lazy ? " lazy" : " -");
    }

    private static int pixels(@Nullable String typed) {
        return typed != null && Chars.isNumber(typed, SIZE_DIGITS) ? Integer.parseInt(typed) : 0;
    }
}
