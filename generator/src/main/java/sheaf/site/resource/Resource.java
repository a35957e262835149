package sheaf.site.resource;

import java.io.IOException;
import sheaf.data.source.Decoding;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.FileFaults;
import sheaf.files.SourceFile;
import sheaf.logic.host.LogicFile;
import sheaf.template.host.TemplateSource;
import sheaf.text.Digest;

/** A source file other than a page, as it was when this build looked at it. */
public record Resource(String layer, SourceFile file, long digest) implements TemplateSource, LogicFile {
    @Override
    public String displayPath() {
        return file.path();
    }

    @Override
    public String text() {
        return Decoding.text(file.path(), bytes());
    }

    /** Refuses bytes that are not what the digest says, since what is made from them is stored under that digest. */
    byte[] bytes() {
        try {
            byte[] bytes = file.bytes();
            if (Digest.of(bytes) != digest) {
                throw new SiteException(Position.of(file.path()), "this file changed during the build", "Build again.");
            }
            return bytes;
        } catch (IOException e) {
            throw new SiteException(FileFaults.cannotRead(file.path(), e));
        }
    }
}
