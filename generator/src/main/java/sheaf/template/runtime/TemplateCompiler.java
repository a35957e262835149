package sheaf.template.runtime;

import sheaf.template.host.TemplateSource;

/** Turns the source of a template into its compiled form. */
public interface TemplateCompiler {
    /** Compiles one layer's source for a path, which starts at the root of the templates. */
    Template compile(String path, TemplateSource source);
}
