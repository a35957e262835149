package sheaf.template.runtime;

import sheaf.diagnostic.Position;
import sheaf.text.Digest;

/**
 * Which file a template was compiled from.
 *
 * @param path from the root of the templates, with no leading slash
 */
public record TemplateOrigin(String path, String displayPath, long digest) {
    /** Stands for one place in this version of this file, in every build. */
    public long identity(Position place) {
        long file = Digest.mix(Digest.mix(digest, path), displayPath);
        return Digest.mix(Digest.mix(file, place.line()), place.column());
    }
}
