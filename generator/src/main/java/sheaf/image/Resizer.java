package sheaf.image;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import net.coobird.thumbnailator.Thumbnails;
import net.coobird.thumbnailator.util.exif.ExifFilterUtils;
import net.coobird.thumbnailator.util.exif.Orientation;
import sheaf.files.SourceFile;

/** Decodes images and writes smaller copies. Threads that share it take turns when memory would otherwise run short. */
public final class Resizer {
    /** The most memory that a decoded pixel takes, with its share of what scaling needs. */
    private static final int BYTES_PER_PIXEL = 16;

    private static final double JPEG_QUALITY = 0.85;

    private final Semaphore megapixels = new Semaphore(Resizing.MAX_DECODED_MEGAPIXELS, true);

    List<byte[]> resize(SourceFile file, ImageHeader header, List<Integer> widths) throws IOException {
        int step = Resizing.step(header.stored());
        // The file's own bytes are held too, while it is decoded.
        long weight = header.stored().pixels() / step / step + file.size() / BYTES_PER_PIXEL;
        int share = (int) Math.min(Resizing.MAX_DECODED_MEGAPIXELS, 1 + weight / 1_000_000);
        megapixels.acquireUninterruptibly(share);
        try {
            BufferedImage image = decode(file, header, step);
            List<byte[]> copies = new ArrayList<>();
            for (int width : widths) {
                copies.add(copy(image, header, header.size().atWidth(width)));
            }
            return copies;
        } catch (RuntimeException e) {
            // The JDK's decoders meet damaged data with exceptions of many kinds.
            throw new IOException(e.getMessage(), e);
        } finally {
            megapixels.release(share);
        }
    }

    private static BufferedImage decode(SourceFile file, ImageHeader header, int step) throws IOException {
        ImageReader reader =
                ImageIO.getImageReadersByFormatName(header.format().name()).next();
        try (InputStream in = file.open();
                var stream = new MemoryCacheImageInputStream(in)) {
            reader.setInput(stream, true, true);
            if (!new Size(reader.getWidth(0), reader.getHeight(0)).equals(header.stored())) {
                throw new IOException("it has another size than its header gives");
            }
            ImageReadParam wanted = reader.getDefaultReadParam();
            wanted.setSourceSubsampling(step, step, 0, 0);
            return reader.read(0, wanted);
        } finally {
            reader.dispose();
        }
    }

    /** The size is that of the copy once it has been turned upright. */
    private static byte[] copy(BufferedImage image, ImageHeader header, Size size) throws IOException {
        Thumbnails.Builder<BufferedImage> copy = Thumbnails.of(image)
                .forceSize(size.width(), size.height())
                .imageType(image.getColorModel().hasAlpha() ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB)
                .addFilter(ExifFilterUtils.getFilterForOrientation(Orientation.typeOf(header.orientation())))
                .outputFormat(header.format().name());
        if (header.format() == ImageHeader.Format.JPEG) {
            copy.outputQuality(JPEG_QUALITY);
        }
        var bytes = new ByteArrayOutputStream();
        copy.toOutputStream(bytes);
        return bytes.toByteArray();
    }
}
