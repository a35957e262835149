package sheaf.highlight;

import org.fife.ui.rsyntaxtextarea.modes.ActionScriptTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.Assembler6502TokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.AssemblerX86TokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.BBCodeTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.CPlusPlusTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.CSSTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.CSharpTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.CTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.ClojureTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.DTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.DartTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.DelphiTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.DockerTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.DtdTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.FortranTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.GoTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.GroovyTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.HTMLTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.HandlebarsTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.HostsTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.HtaccessTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.JSPTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.JavaScriptTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.JavaTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.JshintrcTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.KotlinTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.LatexTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.LessTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.LispTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.LuaTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.MakefileTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.MarkdownTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.NSISTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.PHPTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.PerlTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.PowerShellTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.ProtoTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.PythonTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.RubyTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.RustTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.SASTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.SQLTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.ScalaTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.TclTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.TypeScriptTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.VhdlTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.VisualBasicTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.WindowsBatchTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.XMLTokenMaker;
import org.jspecify.annotations.Nullable;
import sheaf.text.Casing;

/** The languages that can be highlighted, under all their names. One with no lexer of its own borrows a neighbour's. */
final class Languages {
    private Languages() {}

    /**
     * A new lexer for the language that a fence's info string names, or null. The library's lexers carry state from one
     * call to the next, so none is used twice. A switch, unlike a table, loads only the class that is asked for.
     */
    static @Nullable Lexer lexer(String info) {
        return switch (name(info)) {
            case "console", "shell-session", "shellsession", "sh-session", "terminal" -> new ConsoleLexer();
            case "diff", "patch", "udiff" -> new DiffLexer();
            case "toml", "cargo" -> new TomlLexer();
            case "actionscript", "as" -> new LibraryLexer(new ActionScriptTokenMaker(), Dialect.CODE);
            case "asm", "nasm", "x86asm", "assembly" -> new LibraryLexer(new AssemblerX86TokenMaker(), Dialect.PLAIN);
            case "6502", "asm6502" -> new LibraryLexer(new Assembler6502TokenMaker(), Dialect.PLAIN);
            case "bbcode" -> new LibraryLexer(new BBCodeTokenMaker(), Dialect.PLAIN);
            case "bat", "batch", "cmd", "dos" -> new LibraryLexer(new WindowsBatchTokenMaker(), Dialect.PLAIN);
            case "c", "h", "glsl", "hlsl", "objc", "objective-c" -> new LibraryLexer(new CTokenMaker(), Dialect.CODE);
            case "cpp", "c++", "cc", "cxx", "hpp", "arduino", "cuda" ->
                new LibraryLexer(new CPlusPlusTokenMaker(), Dialect.CODE);
            case "csharp", "c#", "cs" -> new LibraryLexer(new CSharpTokenMaker(), Dialect.CODE);
            case "clojure", "clj", "cljs", "edn" -> new LibraryLexer(new ClojureTokenMaker(), Dialect.PLAIN);
            case "css" -> new LibraryLexer(new CSSTokenMaker(), Dialect.STYLESHEET);
            case "less", "scss", "sass" -> new LibraryLexer(new LessTokenMaker(), Dialect.STYLESHEET);
            case "d" -> new LibraryLexer(new DTokenMaker(), Dialect.CODE);
            case "dart" -> new LibraryLexer(new DartTokenMaker(), Dialect.CODE);
            case "pascal", "delphi" -> new LibraryLexer(new DelphiTokenMaker(), Dialect.PLAIN);
            case "dockerfile", "docker", "containerfile" -> new LibraryLexer(new DockerTokenMaker(), Dialect.PLAIN);
            case "dtd" -> new LibraryLexer(new DtdTokenMaker(), Dialect.PLAIN);
            case "fortran", "f90" -> new LibraryLexer(new FortranTokenMaker(), Dialect.PLAIN);
            case "go", "golang" -> new LibraryLexer(new GoTokenMaker(), Dialect.CODE);
            case "groovy", "gradle" -> new LibraryLexer(new GroovyTokenMaker(), Dialect.CODE);
            case "handlebars", "hbs", "mustache" -> new LibraryLexer(new HandlebarsTokenMaker(), Dialect.PLAIN);
            case "hosts" -> new LibraryLexer(new HostsTokenMaker(), Dialect.PLAIN);
            case "apache", "apacheconf", "htaccess" -> new LibraryLexer(new HtaccessTokenMaker(), Dialect.PLAIN);
            case "html", "htm", "vue", "svelte", "erb" -> html();
            case "jinja", "jinja2", "j2", "html+jinja", "django", "twig", "nunjucks", "njk", "tera", "liquid" ->
                new TemplateLexer(html());
            case "tpl", "tmpl", "gotmpl", "gohtml", "go-template", "go-html-template", "go-text-template" ->
                new TemplateLexer(html());
            case "helm", "yaml+jinja" -> new TemplateLexer(new YamlLexer());
            case "ini", "cfg", "conf", "editorconfig", "gitconfig", "properties", "env", "dotenv" -> new IniLexer();
            case "java" -> new LibraryLexer(new JavaTokenMaker(), Dialect.CODE);
            case "javascript", "js", "jsx", "mjs", "cjs", "node" ->
                new LibraryLexer(new JavaScriptTokenMaker(), Dialect.CODE);
            case "json", "jsonc", "json5", "jsonl" -> new LibraryLexer(new JshintrcTokenMaker(), Dialect.KEYS);
            case "jsp" -> new LibraryLexer(new JSPTokenMaker(), Dialect.PLAIN);
            case "kotlin", "kt", "kts" -> new LibraryLexer(new KotlinTokenMaker(), Dialect.CODE);
            case "latex", "tex", "katex" -> new LibraryLexer(new LatexTokenMaker(), Dialect.PLAIN);
            case "lisp", "elisp", "emacs-lisp", "scheme", "racket", "wasm", "wat" ->
                new LibraryLexer(new LispTokenMaker(), Dialect.PLAIN);
            case "lua" -> new LibraryLexer(new LuaTokenMaker(), Dialect.CODE);
            case "makefile", "make", "mk" -> new LibraryLexer(new MakefileTokenMaker(), Dialect.PLAIN);
            case "markdown", "md", "mdx" -> new LibraryLexer(new MarkdownTokenMaker(), Dialect.MARKDOWN);
            case "nsis" -> new LibraryLexer(new NSISTokenMaker(), Dialect.PLAIN);
            case "perl", "pl" -> new LibraryLexer(new PerlTokenMaker(), Dialect.PLAIN);
            case "php" -> new LibraryLexer(new PHPTokenMaker(), Dialect.PHP);
            case "powershell", "ps1", "pwsh" -> new LibraryLexer(new PowerShellTokenMaker(), Dialect.PLAIN);
            case "protobuf", "proto" -> new LibraryLexer(new ProtoTokenMaker(), Dialect.CODE);
            case "python", "py", "python3", "starlark" -> new LibraryLexer(new PythonTokenMaker(), Dialect.CODE);
            case "ruby", "rb", "crystal" -> new LibraryLexer(new RubyTokenMaker(), Dialect.CODE);
            case "rust", "rs" -> new LibraryLexer(new RustTokenMaker(), Dialect.RUST);
            case "sas" -> new LibraryLexer(new SASTokenMaker(), Dialect.PLAIN);
            case "scala", "sbt" -> new LibraryLexer(new ScalaTokenMaker(), Dialect.CODE);
            case "sh", "bash", "shell", "zsh", "ksh", "fish" -> new ShellLexer();
            case "sql", "mysql", "postgresql", "psql", "sqlite", "plsql" ->
                new LibraryLexer(new SQLTokenMaker(), Dialect.PLAIN);
            case "tcl" -> new LibraryLexer(new TclTokenMaker(), Dialect.PLAIN);
            case "typescript", "ts", "tsx" -> new LibraryLexer(new TypeScriptTokenMaker(), Dialect.CODE);
            case "vb", "vba", "vbnet", "vbscript" -> new LibraryLexer(new VisualBasicTokenMaker(), Dialect.PLAIN);
            case "vhdl" -> new LibraryLexer(new VhdlTokenMaker(), Dialect.PLAIN);
            case "xml", "svg", "xhtml", "xsl", "xslt", "xsd", "rss", "atom", "plist" ->
                new LibraryLexer(new XMLTokenMaker(), Dialect.PLAIN);
            case "yaml", "yml" -> new YamlLexer();
            default -> null;
        };
    }

    private static Lexer html() {
        return new LibraryLexer(new HTMLTokenMaker(), Dialect.PLAIN);
    }

    /** The first word of such as {@code rust,ignore}, {@code js:app.js} or <code>{.python}</code>, in lower case. */
    private static String name(String info) {
        int start = 0;
        while (start < info.length() && !isInName(info.charAt(start))) {
            start++;
        }
        int end = start;
        while (end < info.length() && isInName(info.charAt(end))) {
            end++;
        }
        return Casing.lower(info.substring(start, end));
    }

    private static boolean isInName(char c) {
        return Character.isLetterOrDigit(c) || c == '+' || c == '#' || c == '-';
    }
}
