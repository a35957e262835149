package sheaf.testing;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import javax.imageio.ImageIO;

/** Image files for tests. Each is blue, with a red quarter at the top left. */
public final class TestImages {
    private TestImages() {}

    public static byte[] image(String format, int width, int height) {
        return image(format, width, height, BufferedImage.TYPE_INT_RGB);
    }

    /** Where the type has transparency, that stands for the blue. */
    public static byte[] image(String format, int width, int height, int type) {
        var image = new BufferedImage(width, height, type);
        Graphics2D canvas = image.createGraphics();
        if (!image.getColorModel().hasAlpha()) {
            canvas.setColor(Color.BLUE);
            canvas.fillRect(0, 0, width, height);
        }
        canvas.setColor(Color.RED);
        canvas.fillRect(0, 0, width / 2, height / 2);
        canvas.dispose();
        try {
            var bytes = new ByteArrayOutputStream();
            ImageIO.write(image, format, bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A JPEG file that has this EXIF orientation. */
    public static byte[] photo(int width, int height, int orientation) {
        byte[] plain = image("jpg", width, height);
        byte[] exif = HexFormat.of()
                .parseHex("ffe10022457869660000" + "4d4d002a00000008" + "0001" + "0112000300000001000" + orientation
                        + "0000" + "00000000");
        return ByteBuffer.allocate(plain.length + exif.length)
                .put(plain, 0, 2)
                .put(exif)
                .put(plain, 2, plain.length - 2)
                .array();
    }

    /** A PNG file whose header claims a size that its pixels do not have. */
    public static byte[] claiming(int width, int height) {
        return ByteBuffer.wrap(image("png", 2, 2))
                .putInt(16, width)
                .putInt(20, height)
                .array();
    }

    public static BufferedImage decode(Path file) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(Files.readAllBytes(file)));
    }
}
