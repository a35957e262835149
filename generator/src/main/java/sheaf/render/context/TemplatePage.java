package sheaf.render.context;

import sheaf.expression.host.Fields;

/** A page as templates see it. Its text is its title. */
public interface TemplatePage extends Fields {
    /** The output in which it is shown. */
    PageRender render();
}
