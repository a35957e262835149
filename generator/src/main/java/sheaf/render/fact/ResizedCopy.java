package sheaf.render.fact;

import sheaf.files.SitePaths;
import sheaf.store.Need;

/**
 * A smaller copy of a published image. It is made only if some output records its {@link #need}.
 *
 * @param original the image's path in the output folder
 */
public record ResizedCopy(String original, int width) {
    public static final String KIND = "resized image";

    /** The copy that a need of this {@link #KIND} asks for. */
    public static ResizedCopy of(Need need) {
        return new ResizedCopy(need.subject(), Integer.parseInt(need.detail()));
    }

    public Need need() {
        return new Need(KIND, original, Integer.toString(width));
    }

    /** In the output folder, beside the original. */
    public String path() {
        String stem = SitePaths.withoutExtension(original);
        return stem + "." + width + "w" + original.substring(stem.length());
    }
}
