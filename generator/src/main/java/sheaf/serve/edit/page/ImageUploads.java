package sheaf.serve.edit.page;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import sheaf.diagnostic.SiteException;
import sheaf.files.EditorImage;
import sheaf.files.FileFaults;
import sheaf.files.SitePaths;
import sheaf.rpc.Call;
import sheaf.rpc.Method;
import sheaf.rpc.Parameter;
import sheaf.rpc.ParameterType;
import sheaf.serve.edit.content.ContentFile;
import sheaf.serve.edit.content.ContentFolder;
import sheaf.serve.edit.content.EditedSite;
import sheaf.serve.edit.content.EditorErrors;
import sheaf.serve.edit.content.PrivacyGuard;
import sheaf.serve.edit.content.Results;
import sheaf.serve.edit.screen.Feature;
import sheaf.text.Slugs;

/** Putting an image beside a page. */
public record ImageUploads(EditedSite site, ContentFolder folder, PrivacyGuard guard) implements Feature {
    private static final int MAX_MEGABYTES = EditorImage.MAX_MEGABYTES;
    private static final int LONGEST_NAME = 40;

    private static final Parameter<String> DATA =
            Parameter.required("data", ParameterType.STRING, "The file, in Base64.");
    private static final Parameter<String> NAME =
            Parameter.optional("name", ParameterType.STRING, "image", "What the file's name should start with.");

    /** Told by how their files start. SVG is not among them, since it can hold scripts. */
    private enum Kind {
        PNG("\\x89PNG\r\n"),
        JPG("\\xFF\\xD8\\xFF"),
        GIF("GIF8[79]a"),
        WEBP("RIFF.{4}WEBP"),
        AVIF(".{4}ftypavi[fs]");

        private static final int SIGNATURE_BYTES = 16;

        private final String signature;

        Kind(String signature) {
            this.signature = signature;
        }

        static Kind of(byte[] bytes) {
            String start = new String(bytes, 0, Math.min(bytes.length, SIGNATURE_BYTES), ISO_8859_1);
            for (Kind kind : values()) {
                if (start.matches("(?s)" + kind.signature + ".*")) {
                    return kind;
                }
            }
            throw EditorErrors.refused("This is not a PNG, JPEG, GIF, WebP or AVIF image.");
        }
    }

    @Override
    public List<Method> methods() {
        return List.of(new Method(
                "image.save",
                "Writes an image into a page's folder, and gives the markup that shows it. The page need not exist yet.",
                List.of(Pages.PATH, DATA, NAME, PrivacyGuard.CONFIRM),
                this::save));
    }

    private Object save(Call call) {
        ContentFile page = folder.page(call.get(Pages.PATH));
        byte[] image = decode(call.get(DATA));
        String extension = Kind.of(image).name().toLowerCase(Locale.ROOT);
        String name = EditorImage.name(stem(call.get(NAME)), image, extension);
        ContentFile file = folder.file(SitePaths.parent(page.path()) + name);
        if (!holds(file, image)) {
            guard.check(PrivacyGuard.Edit.writing(file, image), call);
            file.write(image, null);
        }
        site.rebuild(Set.of(file.location()));
        String markup =
                switch (SitePaths.extension(page.path())) {
                    case "post" -> "[img]" + name + "[/img]";
                    case "rst" -> "\n.. image:: " + name + "\n";
                    default -> "![](" + name + ")";
                };
        return Results.of("path", file.path(), "markup", markup);
    }

    private static boolean holds(ContentFile file, byte[] bytes) {
        try {
            if (Files.exists(file.location()) && !Arrays.equals(Files.readAllBytes(file.location()), bytes)) {
                throw EditorErrors.refused(file.path() + " is another file. Give the image another name.");
            }
            return Files.exists(file.location());
        } catch (IOException e) {
            throw new SiteException(FileFaults.cannotRead(file.source(), e));
        }
    }

    private static String stem(String typed) {
        String slug = Slugs.of(SitePaths.withoutExtension(typed));
        int length = Math.min(LONGEST_NAME, slug.codePointCount(0, slug.length()));
        return slug.isEmpty() ? "image" : slug.substring(0, slug.offsetByCodePoints(0, length));
    }

    private static byte[] decode(String data) {
        if (data.length() / 4 * 3 > MAX_MEGABYTES << 20) {
            throw EditorErrors.refused("The image is larger than the limit of " + MAX_MEGABYTES + " MB.");
        }
        try {
            return Base64.getDecoder().decode(data);
        } catch (IllegalArgumentException e) {
            throw EditorErrors.refused("The image's data is not Base64.");
        }
    }
}
