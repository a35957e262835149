package sheaf.image;

/** Whether smaller copies can be made of an image. The limits keep that within a heap of 512 MB. */
public enum Resizing {
    POSSIBLE,
    /** It is a drawing or an animation, or in a format that cannot be decoded and written faithfully. */
    UNSUPPORTED,
    TOO_LARGE;

    public static final int MAX_MEGAPIXELS = 64;
    public static final int MAX_SIDE = 32_000;
    public static final int MAX_MEGABYTES = 64;

    static final int MAX_DECODED_MEGAPIXELS = MAX_MEGAPIXELS / 4;

    private static final long MAX_COPY_PIXELS = 8_000_000;

    /** Whether a copy of this width is small enough to make, and needs no more pixels than are decoded. */
    public static boolean allowsCopy(Size original, int width) {
        return width * step(original) < original.width()
                && original.atWidth(width).pixels() <= MAX_COPY_PIXELS;
    }

    /** Of a very large image only every second row and column is decoded. */
    static int step(Size original) {
        return original.pixels() > MAX_DECODED_MEGAPIXELS * 1_000_000L ? 2 : 1;
    }

    static Resizing of(ImageHeader header, long fileSize) {
        if (!header.resizable()) {
            return UNSUPPORTED;
        }
        Size size = header.size();
        boolean safe = size.pixels() <= MAX_MEGAPIXELS * 1_000_000L
                && Math.max(size.width(), size.height()) <= MAX_SIDE
                && fileSize <= MAX_MEGABYTES << 20;
        return safe ? POSSIBLE : TOO_LARGE;
    }
}
