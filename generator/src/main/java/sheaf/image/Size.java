package sheaf.image;

/** An image's width and height in pixels, both at least 1. */
public record Size(int width, int height) {
    /** The same shape at another width. */
    public Size atWidth(int other) {
        return new Size(other, scale(height, other, width));
    }

    /** The same shape at another height. */
    public Size atHeight(int other) {
        return new Size(scale(width, other, height), other);
    }

    long pixels() {
        return (long) width * height;
    }

    Size turned() {
        return new Size(/* width= */ height, /* height= */ width);
    }

    @Override
    public String toString() {
        return width + "×" + height;
    }

    private static int scale(int length, int numerator, int denominator) {
        return (int) Math.max(1, Math.rint((double) length * numerator / denominator));
    }
}
