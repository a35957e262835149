package sheaf.markup.markdown.syntax;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import org.commonmark.node.Image;
import sheaf.markup.html.ImageSides;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Nodes;

/** An image's description, and the size that ends it, as in {@code ![a map|300x200](map.png)}, or that replaces it. */
record ImageDescription(String text, ImageSides sides) {
    /** A smaller number that stands alone counts pictures, as in {@code ![1](first.png)}. */
    private static final int LEAST_BARE_WIDTH = 32;

    /** The image's attributes {@code width} and {@code height} come before a size in its description. */
    static ImageDescription of(Image image, MarkdownWriter out) {
        String text = Nodes.text(image);
        int bar = text.lastIndexOf('|');
        ImageSides typed = ImageSides.of(text.substring(bar + 1).strip());
        if (typed != null && bar < 0 && !isBareSize(typed, text, image)) {
            typed = null;
        }
        ImageSides sides = requireNonNullElse(typed, ImageSides.NONE);
        Map<String, String> attributes = out.attributes(image);
        return new ImageDescription(
                typed == null ? text : text.substring(0, Math.max(0, bar)),
                new ImageSides(
                        attributes.getOrDefault("width", sides.width()),
                        attributes.getOrDefault("height", sides.height())));
    }

    /** Editors give an image its file's name for a description, as in {@code ![404](404.png)}. */
    private static boolean isBareSize(ImageSides sides, String text, Image image) {
        return requireNonNullElse(ImageSides.pixels(sides.width()), 0) >= LEAST_BARE_WIDTH
                && !("/" + image.getDestination()).contains("/" + text + ".");
    }
}
