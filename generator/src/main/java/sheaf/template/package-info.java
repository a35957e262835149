/**
 * The template language. {@link sheaf.template.TemplateEngine} is the entry. It keeps compiled templates, and makes a
 * {@link sheaf.template.runtime.Renderer} for each page, which reads the site only through a {@link
 * sheaf.template.host.TemplateHost}.
 */
@NullMarked
package sheaf.template;

import org.jspecify.annotations.NullMarked;
