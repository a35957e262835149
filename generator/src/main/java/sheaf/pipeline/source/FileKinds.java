package sheaf.pipeline.source;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Supplier;
import sheaf.data.source.Decoding;
import sheaf.diagnostic.SiteException;
import sheaf.files.EditorImage;
import sheaf.files.Layout;
import sheaf.files.SourceFile;
import sheaf.markup.parser.DocumentParser;
import sheaf.markup.parser.WithheldText;
import sheaf.store.FileKind;

/** Tells the {@link FileKind} of a file that is not a page. */
final class FileKinds {
    private FileKinds() {}

    static FileKind of(SourceFile file, Supplier<DocumentParser> parser) throws IOException {
        if (!Layout.mayBeCopied(file.path())) {
            return FileKind.ORDINARY;
        }
        if (isWithheld(file, parser)) {
            return FileKind.WITHHELD;
        }
        return EditorImage.is(file) ? FileKind.EDITOR_IMAGE : FileKind.ORDINARY;
    }

    private static boolean isWithheld(SourceFile file, Supplier<DocumentParser> parser) throws IOException {
        try (InputStream in = file.open()) {
            return WithheldText.mayBe(in.readNBytes(WithheldText.START_BYTES))
                    && WithheldText.is(file.path(), Decoding.text(file.path(), file.bytes()), parser.get());
        } catch (SiteException notText) {
            // A copy of a page that cannot be read may be of a private one.
            return WithheldText.pageIn(file.path()) != null;
        }
    }
}
