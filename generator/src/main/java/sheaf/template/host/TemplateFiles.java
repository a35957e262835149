package sheaf.template.host;

import java.util.Collection;
import java.util.List;

/** The layered file system of templates. Its paths start at the root, with no leading slash. */
public interface TemplateFiles {
    /** Each layer's file at the path, highest layer first; none if there is no such template. */
    List<? extends TemplateSource> sources(String path);

    /** The names of the layers that are themes, the default theme included. */
    Collection<String> themes();

    /** The path of every template. Asked for only to suggest one in an error. */
    Collection<String> paths();
}
