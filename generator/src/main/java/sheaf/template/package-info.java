/**
 * The template language. {@link sheaf.template.TemplateEngine} is the entry: it keeps compiled templates, and makes a
 * {@link sheaf.template.Renderer} for each page, which reads the site only through a {@link sheaf.template.TemplateHost}.
 *
 * <p>A template compiles to a tree of nodes that write into one buffer. {@code Tag} lists every tag.
 */
@NullMarked
package sheaf.template;

import org.jspecify.annotations.NullMarked;
