package sheaf.store.document;

import java.util.List;
import sheaf.markup.fragment.Gap;
import sheaf.store.sql.Packer;

/**
 * A link as the site's link graph needs it.
 *
 * @param byName whether it is a wikilink or an embed, which names its target, and not a URL
 * @param context the sentence around it
 */
public record Reference(boolean byName, String target, String context) {
    public static Reference of(Gap.Link link, String context) {
        return new Reference(link.isByName(), link.target(), context);
    }

    static long digest(List<Reference> references) {
        var packer = new Packer();
        for (Reference reference : references) {
            packer.count(reference.byName ? 1 : 0).text(reference.target).text(reference.context);
        }
        return packer.digest();
    }
}
