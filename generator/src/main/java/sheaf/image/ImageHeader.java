package sheaf.image;

import org.jspecify.annotations.Nullable;

/**
 * What the start of an image's file says.
 *
 * @param stored the size of its pixels, before any rotation
 * @param orientation as EXIF numbers it, from 1 to 8
 * @param resizable whether it is a still image that can be decoded and written again in its format
 */
record ImageHeader(Format format, Size stored, int orientation, boolean resizable) {
    /** The EXIF orientation of an image that needs no turning. */
    static final int UPRIGHT = 1;

    enum Format {
        PNG,
        JPEG,
        OTHER
    }

    private static final int FIRST_SIDEWAYS_ORIENTATION = 5;

    /** Null if the size is not one that an image can have. */
    static @Nullable ImageHeader of(Format format, int width, int height, int orientation, boolean resizable) {
        return width > 0 && height > 0
                ? new ImageHeader(format, new Size(width, height), orientation, resizable)
                : null;
    }

    /** The same for a format that is only ever measured. */
    static @Nullable ImageHeader of(int width, int height) {
        return of(Format.OTHER, width, height, UPRIGHT, false);
    }

    /** As it is shown. */
    Size size() {
        return orientation >= FIRST_SIDEWAYS_ORIENTATION ? stored.turned() : stored;
    }
}
