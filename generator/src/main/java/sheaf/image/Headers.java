package sheaf.image;

import com.drew.imaging.FileTypeDetector;
import com.drew.imaging.ImageProcessingException;
import com.drew.imaging.bmp.BmpMetadataReader;
import com.drew.imaging.gif.GifMetadataReader;
import com.drew.imaging.jpeg.JpegMetadataReader;
import com.drew.imaging.png.PngChunk;
import com.drew.imaging.png.PngChunkReader;
import com.drew.imaging.png.PngChunkType;
import com.drew.imaging.png.PngColorType;
import com.drew.imaging.png.PngHeader;
import com.drew.imaging.webp.WebpMetadataReader;
import com.drew.lang.ByteArrayReader;
import com.drew.lang.StreamReader;
import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.MetadataException;
import com.drew.metadata.bmp.BmpHeaderDirectory;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifReader;
import com.drew.metadata.gif.GifHeaderDirectory;
import com.drew.metadata.jpeg.JpegDirectory;
import com.drew.metadata.jpeg.JpegReader;
import com.drew.metadata.webp.WebpDirectory;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.files.SitePaths;
import sheaf.files.SourceFile;

/** Tells an image's format by its first bytes, as browsers do, and reads its header. */
final class Headers {
    private static final int LAST_ORIENTATION = 8;
    private static final int PROGRESSIVE_JPEG = 2;
    private static final int LONGEST_PLAIN_WEBP = 1 << 14;

    private Headers() {}

    /** Null if the file is not an image whose size can be read. */
    static @Nullable ImageHeader read(SourceFile file) {
        try (var in = new BufferedInputStream(file.open())) {
            if (SitePaths.extension(file.path()).equals("svg")) {
                return SvgHeader.read(in);
            }
            return switch (FileTypeDetector.detectFileType(in)) {
                case Jpeg -> jpeg(in);
                case Png -> png(in);
                case Gif -> gif(in);
                case Bmp -> bmp(in);
                case WebP -> webp(in);
                default -> null;
            };
        } catch (IOException | ImageProcessingException | MetadataException e) {
            // It is damaged, or it cannot be read, which copying it reports.
            return null;
        }
    }

    private static @Nullable ImageHeader jpeg(InputStream in)
            throws IOException, ImageProcessingException, MetadataException {
        Metadata metadata = JpegMetadataReader.readMetadata(in, List.of(new JpegReader(), new ExifReader()));
        JpegDirectory frame = metadata.getFirstDirectoryOfType(JpegDirectory.class);
        if (frame == null) {
            return null;
        }
        int channels = frame.getNumberOfComponents();
        // The JDK decodes neither CMYK nor the lossless, arithmetic and 12-bit kinds.
        boolean resizable = frame.getInt(JpegDirectory.TAG_COMPRESSION_TYPE) <= PROGRESSIVE_JPEG
                && frame.getInt(JpegDirectory.TAG_DATA_PRECISION) == Byte.SIZE
                && (channels == 1 || channels == 3);
        return ImageHeader.of(
                ImageHeader.Format.JPEG,
                frame.getImageWidth(),
                frame.getImageHeight(),
                orientation(metadata),
                resizable);
    }

    private static @Nullable ImageHeader png(InputStream in) throws IOException, ImageProcessingException {
        var animation = new PngChunkType("acTL");
        Map<PngChunkType, byte[]> chunks = new HashMap<>();
        for (PngChunk chunk : new PngChunkReader()
                .extract(
                        new StreamReader(in),
                        Set.of(PngChunkType.IHDR, PngChunkType.tRNS, PngChunkType.eXIf, animation))) {
            chunks.put(chunk.getType(), chunk.getBytes());
        }
        var header = new PngHeader(chunks.getOrDefault(PngChunkType.IHDR, new byte[0]));
        var metadata = new Metadata();
        byte[] exif = chunks.get(PngChunkType.eXIf);
        if (exif != null) {
            new ExifReader().extract(new ByteArrayReader(exif), metadata);
        }
        // The JDK takes grey with transparency for linear light, and would brighten it.
        PngColorType colours = header.getColorType();
        boolean faithful = !colours.equals(PngColorType.GREYSCALE_WITH_ALPHA)
                && !(colours.equals(PngColorType.GREYSCALE) && chunks.containsKey(PngChunkType.tRNS));
        return ImageHeader.of(
                ImageHeader.Format.PNG,
                header.getImageWidth(),
                header.getImageHeight(),
                orientation(metadata),
                faithful && !chunks.containsKey(animation));
    }

    private static @Nullable ImageHeader gif(InputStream in) throws MetadataException {
        Directory header = GifMetadataReader.readMetadata(in).getFirstDirectoryOfType(GifHeaderDirectory.class);
        return header == null
                ? null
                : ImageHeader.of(
                        header.getInt(GifHeaderDirectory.TAG_IMAGE_WIDTH),
                        header.getInt(GifHeaderDirectory.TAG_IMAGE_HEIGHT));
    }

    /** A negative height means that the top row comes first. */
    private static @Nullable ImageHeader bmp(InputStream in) throws MetadataException {
        Directory header = BmpMetadataReader.readMetadata(in).getFirstDirectoryOfType(BmpHeaderDirectory.class);
        return header == null
                ? null
                : ImageHeader.of(
                        header.getInt(BmpHeaderDirectory.TAG_IMAGE_WIDTH),
                        Math.abs(header.getInt(BmpHeaderDirectory.TAG_IMAGE_HEIGHT)));
    }

    /** The plain lossy kind has fourteen bits for each side. The library leaves in the two above them, which are a scale. */
    private static @Nullable ImageHeader webp(InputStream in)
            throws IOException, ImageProcessingException, MetadataException {
        Directory header = WebpMetadataReader.readMetadata(in).getFirstDirectoryOfType(WebpDirectory.class);
        if (header == null) {
            return null;
        }
        boolean extended = header.containsTag(WebpDirectory.TAG_IS_ANIMATION);
        int width = header.getInt(WebpDirectory.TAG_IMAGE_WIDTH);
        int height = header.getInt(WebpDirectory.TAG_IMAGE_HEIGHT);
        return extended ? ImageHeader.of(width, height) : ImageHeader.of(withoutScale(width), withoutScale(height));
    }

    private static int withoutScale(int side) {
        return side > LONGEST_PLAIN_WEBP ? side % LONGEST_PLAIN_WEBP : side;
    }

    private static int orientation(Metadata metadata) {
        Directory exif = metadata.getFirstDirectoryOfType(ExifIFD0Directory.class);
        Integer value = exif == null ? null : exif.getInteger(ExifIFD0Directory.TAG_ORIENTATION);
        return value != null && value >= 1 && value <= LAST_ORIENTATION ? value : ImageHeader.UPRIGHT;
    }
}
