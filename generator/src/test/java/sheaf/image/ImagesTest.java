package sheaf.image;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static sheaf.testing.TestImages.claiming;
import static sheaf.testing.TestImages.image;
import static sheaf.testing.TestImages.photo;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sheaf.files.SourceFile;

class ImagesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"png, POSSIBLE", "jpg, POSSIBLE", "gif, UNSUPPORTED", "bmp, UNSUPPORTED"})
    void theBytesGiveTheFormatAndTheSize(String format, Resizing resizing) throws IOException {
        Images images = holding("a.png", image(format, 300, 20));

        assertThat(images.size("a.png")).isEqualTo(new Size(300, 20));
        assertThat(images.resizing("a.png")).isEqualTo(resizing);
    }

    @ParameterizedTest
    @CsvSource({
        "WebP, 52494646f8ffff7f574542505650382000ffff7f0000",
        "PNG, 89504e470d0a1a0a7fffff00494844520000",
        "PNG without a header, 89504e470d0a1a0a0000000049454e4400000000"
    })
    void aLengthThatTheFileCannotHoldGivesNoSize(String kind, String hex) throws IOException {
        assertThat(holding("a", HexFormat.of().parseHex(hex)).size("a"))
                .as(kind)
                .isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "lossy WebP, 524946461600000057454250565038200a0000000000009d012a2c411400, 300×20",
        "lossless WebP, 5249464612000000574542505650384c060000002f2bc1040000, 300×20",
        "extended WebP, 524946461600000057454250565038580a000000000000002b0100130000, 300×20",
        "top-down BMP, 424d000000000000000000000000280000002c010000ecffffff, 300×20",
        "CMYK JPEG, ffd8ffc00014080014012c04000000000000000000000000ffd9, 300×20",
        "lossless JPEG after a table and padding, ffd8ffc4000300ffffffc30011080014012c03000000000000000000ffd9, 300×20",
        "CMYK JPEG with little-endian EXIF, ffd8ffe1002245786966000049492a0008000000010012010300010000000600000000000000ffc00014080014012c04000000000000000000000000ffd9, 20×300",
        "animated PNG, 89504e470d0a1a0a0000000d494844520000012c00000014080600000000000000000000006163544c000000000000000049454e4400000000, 300×20"
    })
    void someImagesAreOnlyMeasured(String kind, String hex, String size) throws IOException {
        Images images = holding("a", HexFormat.of().parseHex(hex));

        assertThat(images.size("a")).as(kind).hasToString(size);
        assertThat(images.resizing("a")).isEqualTo(Resizing.UNSUPPORTED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <svg width="30" height='20.4px'/>                                  | 30×20
            <?xml version="1.0"?><!-- <svg width="1"> --><svg viewBox="0,0, 30 20"> | 30×20
            <svg width="60" viewBox="-5 -5 30 20"/>                            | 60×40
            <svg width="100%" height="100%" viewBox="0 0 30 20"/>              | 30×20
            <s:svg xmlns:s="x" width="1in" height="72pt"/>                     | 96×96
            <svg width="2em" height="2em"/>                                    | null
            <svg width="-3" height="0" viewBox="0 0 0 0"/>                     | null
            <html><svg width="30" height="20"/></html>                         | null
            Only words                                                         | null
            """)
    void aDrawingHasASizeWhereItSays(String text, String size) throws IOException {
        assertThat(String.valueOf(holding("a.svg", text.getBytes(UTF_8)).size("a.svg")))
                .isEqualTo(size);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpg", "gif", "bmp"})
    void aFileThatIsCutShortHasItsSizeOrNone(String format) throws IOException {
        byte[] whole = format.equals("jpg") ? photo(9, 4, 1) : image(format, 9, 4);
        for (int length = 0; length < Math.min(whole.length, 250); length++) {
            assertThat(holding("a", Arrays.copyOf(whole, length)).size("a")).isIn(null, new Size(9, 4));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "8000, 8000, POSSIBLE",
        "8000, 8001, TOO_LARGE",
        "32001, 1, TOO_LARGE",
        "0, 5, UNSUPPORTED",
        "-1, 5, UNSUPPORTED"
    })
    void theHeaderAloneTellsWhatIsSafe(int width, int height, Resizing resizing) throws IOException {
        assertThat(holding("a", claiming(width, height)).resizing("a")).isEqualTo(resizing);
    }

    /** The last two columns say in which half of each side the red quarter is shown. */
    @ParameterizedTest
    @CsvSource({"1,20,0,0", "2,20,1,0", "3,20,1,1", "4,20,0,1", "5,80,0,0", "6,80,1,0", "7,80,1,1", "8,80,0,1"})
    void aCopyIsUpright(int orientation, int height, int column, int row) throws IOException {
        BufferedImage copy = copy(photo(200, 100, orientation), 40);

        assertThat(new Size(copy.getWidth(), copy.getHeight())).isEqualTo(new Size(40, height));
        assertThat(new Color(copy.getRGB(10 + 20 * column, height / 4 + height / 2 * row)).getRed())
                .isGreaterThan(220);
    }

    @Test
    void aCopyKeepsTransparencyAndGreys() throws IOException {
        BufferedImage clear = copy(image("png", 200, 100, BufferedImage.TYPE_INT_ARGB), 40);
        BufferedImage grey = copy(image("png", 200, 100, BufferedImage.TYPE_BYTE_GRAY), 40);

        assertThat(clear.getRGB(5, 5)).isEqualTo(Color.RED.getRGB());
        assertThat(clear.getRGB(35, 15) >>> 24).isZero();
        assertThat(new Color(grey.getRGB(5, 5)).getRed()).isBetween(75, 78);
    }

    private BufferedImage copy(byte[] original, int width) throws IOException {
        byte[] copy = holding("a", original)
                .resize("a", List.of(width), new Resizer())
                .get(0);
        return ImageIO.read(new ByteArrayInputStream(copy));
    }

    private Images holding(String name, byte[] bytes) throws IOException {
        return new Images(
                Map.of(name, new SourceFile(name, Files.write(folder.resolve(name), bytes), bytes.length, 1)));
    }
}
