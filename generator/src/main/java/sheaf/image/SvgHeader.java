package sheaf.image;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Reads a drawing's size from its root element: its width and height, and where those are wanting its view box. */
final class SvgHeader {
    /** Room for the comments and declarations before the root. */
    private static final int MAX_LENGTH = 16 << 10;

    private static final Pattern LENGTH =
            Pattern.compile("\\+?([0-9]{0,9}\\.?[0-9]{1,20}(?:[eE][-+]?[0-9]{1,2})?)(px|pt|pc|in|cm|mm|)");
    private static final Pattern SEPARATOR = Pattern.compile("[\\s,]+");
    private static final double PIXELS_PER_INCH = 96;

    private SvgHeader() {}

    static @Nullable ImageHeader read(InputStream in) throws IOException {
        Element root = Jsoup.parse(new ByteArrayInputStream(in.readNBytes(MAX_LENGTH)), "UTF-8", "", Parser.xmlParser())
                .firstElementChild();
        if (root == null || !root.tag().localName().equals("svg")) {
            return null;
        }
        double width = pixels(root.attr("width"));
        double height = pixels(root.attr("height"));
        if (width > 0 && height > 0) {
            return rounded(width, height);
        }
        String[] box = SEPARATOR.split(root.attr("viewBox").strip(), -1);
        double boxWidth = box.length == 4 ? pixels(box[2]) : 0;
        double boxHeight = box.length == 4 ? pixels(box[3]) : 0;
        if (boxWidth == 0 || boxHeight == 0) {
            return null;
        }
        double scale = width > 0 ? width / boxWidth : height > 0 ? height / boxHeight : 1;
        return rounded(boxWidth * scale, boxHeight * scale);
    }

    private static @Nullable ImageHeader rounded(double width, double height) {
        return ImageHeader.of((int) Math.rint(width), (int) Math.rint(height));
    }

    /** Zero for a length that is absent, or relative to something outside the drawing. */
    private static double pixels(String typed) {
        Matcher length = LENGTH.matcher(typed.strip());
        return length.matches() ? Double.parseDouble(length.group(1)) * unit(length.group(2)) : 0;
    }

    private static double unit(String name) {
        return switch (name) {
            case "in" -> PIXELS_PER_INCH;
            case "cm" -> PIXELS_PER_INCH / 2.54;
            case "mm" -> PIXELS_PER_INCH / 25.4;
            case "pt" -> PIXELS_PER_INCH / 72;
            case "pc" -> PIXELS_PER_INCH / 6;
            default -> 1;
        };
    }
}
