package sheaf.template.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.expression.syntax.SourceText;
import sheaf.template.runtime.Block;
import sheaf.template.runtime.Limits;
import sheaf.template.runtime.MacroDefinition;
import sheaf.template.runtime.Template;
import sheaf.template.runtime.TemplateBody;
import sheaf.template.runtime.TemplateNode;
import sheaf.template.runtime.TemplateOrigin;
import sheaf.template.runtime.TemplateReference;
import sheaf.template.runtime.TranslatableText;

/** Compiles one template: pairs each tag with its end, and collects what the template declares. */
public final class TemplateParser {
    private final TemplateOrigin origin;
    private final TemplateLexer in;
    private final Map<String, TagSyntax> tags;
    private final Map<String, Block> blocks = new HashMap<>();
    private final Map<String, Position> outerBlocks = new HashMap<>();
    private final Map<String, MacroDefinition> macros = new LinkedHashMap<>();
    private final List<TranslatableText> messages = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private @Nullable TemplateReference parent;
    private int nesting;

    /**
     * A body and the tag that ended it, of which only the name has been read.
     *
     * @param end the offset of that tag
     */
    record Part(TemplateBody body, String ender, Position enderPosition, int end) {}

    private TemplateParser(TemplateOrigin origin, String text, Map<String, TagSyntax> tags) {
        this.tags = tags;
        this.origin = origin;
        in = new TemplateLexer(new SourceText(text, new Position(origin.displayPath(), 1, 1)));
    }

    /** Compiles a template that may use the given tags, which are keyed by their words. */
    public static Template parse(TemplateOrigin origin, String text, Map<String, TagSyntax> tags) {
        Position file = Position.of(origin.displayPath());
        if (text.length() > Limits.MAX_SOURCE) {
            throw SiteException.limit(
                    file,
                    "this template is longer than the limit of " + Limits.MAX_SOURCE + " characters",
                    "Move large content to static/ or data/.");
        }
        var parser = new TemplateParser(origin, text, tags);
        TemplateBody body = parser.part(null, List.of()).body();
        return new Template(
                origin,
                origin.identity(file),
                body,
                parser.parent,
                parser.blocks,
                parser.parent == null ? Map.of() : parser.outerBlocks,
                parser.macros,
                parser.messages,
                parser.warnings);
    }

    public TemplateOrigin origin() {
        return origin;
    }

    /** Reads up to the end of an open tag or one of its dividers; with no open tag, to the end of the template. */
    Part part(@Nullable TagReader open, List<String> dividers) {
        if (open != null && nesting > Limits.MAX_NESTING) {
            throw SiteException.limit(
                    open.position(),
                    "tags are nested deeper than the limit of " + Limits.MAX_NESTING + " levels",
                    "Move the inner ones to a macro or to another template.");
        }
        var body = new TemplateBody.Builder();
        while (true) {
            int before = in.offset();
            String text = in.text();
            body.add(text);
            if (warnings.isEmpty()) {
                ForeignSyntax.find(text, before, in).ifPresent(warnings::add);
            }
            Position position = in.position();
            int start = in.offset();
            if (in.atEnd()) {
                if (open != null) {
                    throw open.neverClosed();
                }
                return new Part(body.build(), "", position, start);
            }
            if (in.seesSubstitution()) {
                body.add(
                        new Substitution(in.substitution()),
                        position,
                        1 + (in.offset() - start) / Limits.SOURCE_PER_STEP);
                continue;
            }
            String name = in.openTag();
            if (open != null && (open.endTags().contains(name) || dividers.contains(name))) {
                return new Part(body.build(), name, position, start);
            }
            TagSyntax tag = tags.get(name);
            if (tag == null) {
                throw StrayTag.explain(name, position, open, dividers, tags);
            }
            boolean afterSpace = !text.isEmpty() && Character.isWhitespace(text.charAt(text.length() - 1));
            read(new TagReader(this, in, tag, position, afterSpace), body);
        }
    }

    private void read(TagReader tag, TemplateBody.Builder body) {
        nesting++;
        TemplateNode node = tag.read();
        nesting--;
        if (node != null) {
            body.add(node, tag.position(), tag.steps());
        }
    }

    /** Whether the tag that is being read lies in no other. */
    public boolean atTop() {
        return nesting == 1;
    }

    /** Reads the tag {@code extends}, which leaves no node. */
    public void extend(TagReader tag) {
        if (!atTop()) {
            throw tag.fault(
                    "{% extends %} cannot be inside another tag",
                    "To choose a template, write {% extends test ? \"a.html\" : \"b.html\" %}.");
        }
        if (parent != null) {
            throw tag.fault(
                    "this template already extends another, on line "
                            + parent.position().line(),
                    "Remove one of the two.");
        }
        parent = new TemplateReference(
                origin, tag.position(), tag.expression(), tag.clauses("from").get("from"));
    }

    public void declare(Block block, TagReader tag) {
        if (blocks.putIfAbsent(block.name(), block) != null) {
            throw tag.fault("this template has another block named \"" + block.name() + "\"", "Rename one of the two.");
        }
        if (atTop()) {
            outerBlocks.put(block.name(), tag.position());
        }
    }

    public void declare(MacroDefinition macro, TagReader tag) {
        if (macros.putIfAbsent(macro.name(), macro) != null) {
            throw tag.fault("this template has another macro named \"" + macro.name() + "\"", "Rename one of the two.");
        }
    }

    public void declare(TranslatableText message) {
        messages.add(message);
    }
}
