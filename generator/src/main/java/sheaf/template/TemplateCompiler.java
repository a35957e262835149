package sheaf.template;

/** Turns the source of a template into its compiled form. */
interface TemplateCompiler {
    /** Compiles one layer's source for a path, which starts at the root of the templates. */
    Template compile(String path, TemplateSource source);
}
