package sheaf.render.fact;

import sheaf.files.SitePaths;
import sheaf.text.Digest;

/**
 * A smaller copy of a published image. An output that shows one leaves marks among its inputs, from which a build
 * knows the copies that are in use without rendering anything.
 *
 * @param original the image's path in the output folder
 */
public record ResizedCopy(String original, int width) {
    /** The mark of an output that shows any copy at all. */
    public static final long ANY = 0x7265_7369_7A65_6421L;

    private static final long WIDTH_BITS = 0xFFFF;

    /** The same number as {@link #originalOf} gives for the mark of any copy of this image. */
    public static long id(String original) {
        // Marks lie among the ids of sources, and in a bare folder an image's source has this same path.
        return originalOf(Digest.mix(ANY, original));
    }

    public static long originalOf(long mark) {
        return mark & ~WIDTH_BITS;
    }

    public static int widthOf(long mark) {
        return (int) (mark & WIDTH_BITS);
    }

    /** In the output folder, beside the original. */
    public String path() {
        String stem = SitePaths.withoutExtension(original);
        return stem + "." + width + "w" + original.substring(stem.length());
    }

    long mark() {
        return id(original) | width;
    }
}
