package sheaf.template.tag;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.template.runtime.TemplateNode;
import sheaf.template.syntax.TagReader;
import sheaf.template.syntax.TagSyntax;
import sheaf.template.tag.loop.ForTag;
import sheaf.template.tag.output.AttribTag;
import sheaf.template.tag.output.ConsoleTag;
import sheaf.template.tag.output.EmitTag;
import sheaf.template.tag.output.InspectTag;
import sheaf.template.tag.output.MarkupTag;
import sheaf.template.tag.output.MediaTag;
import sheaf.template.tag.output.RenderTag;
import sheaf.template.tag.output.SingleLineTag;
import sheaf.template.tag.output.SummarizeTag;
import sheaf.template.tag.output.UrlEncodeTag;
import sheaf.template.tag.output.UrlTag;
import sheaf.template.tag.output.VerbatimTag;

/** Every tag, with the form that errors and the manual show for it. */
public enum Tag implements TagSyntax {
    ATTRIB("{% attrib DICT %}"),
    BLOCK("{% block NAME [replace|append|prepend] %}...{% endblock %}"),
    CACHE("{% cache [for TIMESPAN] [key KEY] [in NAME] %}...{% endcache %}"),
    CALL("{% call NAME [with DICT] [only] %}"),
    CHILDREN("{% children [as TARGET] [with DICT] [set DICT] [unique] %}"),
    CONSOLE("{% console VALUE %}"),
    DATA("{% data [as NAME] %}JSON{% enddata %}"),
    DEF("{% def NAME %}...{% enddef %}"),
    EMIT("{% emit TEXT %}"),
    EMPTYBLOCK("{% emptyblock NAME %}"),
    EXTENDS("{% extends PATH [from THEME] %}"),
    FOR("{% for NAMES in ITEMS [if TEST] [sort KEY] [reverse] %}...[{% empty %}...]{% endfor %}"),
    IF("{% if TEST %}...[{% elif TEST %}...][{% else %}...]{% endif %}"),
    INCLUDE("{% include PATH [from THEME] [with DICT] %}"),
    INSPECT("{% inspect VALUE %}"),
    LET("{% let DICT %}"),
    MARKUP("{% markup TEXT [as TYPE] [target TARGET] %}"),
    MEDIA("{% media PATH [media FOLDER] [from THEME] %}"),
    RENDER("{% render VALUE [with DICT] [to TARGET] [set DICT] %}"),
    RENDERALL("{% renderall ITEMS [with DICT] [to TARGET] [set DICT] %}"),
    SINGLELINE("{% singleline %}...{% endsingleline %}"),
    SUMMARIZE("{% summarize [chars NUMBER] %}...{% endsummarize %}"),
    TRANS("{% trans [number NUMBER] [context TEXT] [comment TEXT] %}...[{% plural %}...]{% endtrans %}"),
    URL("{% url NAME [with DICT] [from THEME] [query DICT] [base URL] %}"),
    URLENCODE("{% urlencode DICT %}"),
    VERBATIM("{% verbatim %}...{% endverbatim %}"),
    WITH("{% with DICT %}...{% endwith %}");

    /** Every tag by the word that opens it, in the order above. */
    public static final Map<String, TagSyntax> BY_WORD = byWord();

    private final String word = name().toLowerCase(Locale.ROOT);
    private final String form;
    private final String usage;

    Tag(String form) {
        this.form = form;
        usage = "The form is " + form + ".";
    }

    private static Map<String, TagSyntax> byWord() {
        Map<String, TagSyntax> tags = new LinkedHashMap<>();
        for (Tag tag : values()) {
            tags.put(tag.word, tag);
        }
        return Collections.unmodifiableMap(tags);
    }

    @Override
    public String word() {
        return word;
    }

    @Override
    public String form() {
        return form;
    }

    @Override
    public String usage() {
        return usage;
    }

    /** A verbatim body may quote the short end tag, so only the long one ends it. */
    @Override
    public boolean takesShortEnd() {
        return this != VERBATIM;
    }

    /** This is a switch because a method reference in each constant would load every tag's class at start-up. */
    @Override
    public @Nullable TemplateNode parse(TagReader tag) {
        return switch (this) {
            case ATTRIB -> new AttribTag(tag.expression(), tag.afterSpace());
            case BLOCK -> Declarations.block(tag);
            case CACHE -> CacheTag.parse(tag);
            case CALL -> CallTag.parse(tag);
            case CHILDREN -> RenderTag.parseChildren(tag);
            case CONSOLE -> new ConsoleTag(tag.expression(), tag.position());
            case DATA -> JsonDataTag.parse(tag);
            case DEF -> Declarations.macro(tag);
            case EMIT -> new EmitTag(tag.expression());
            case EMPTYBLOCK -> Declarations.emptyBlock(tag);
            case EXTENDS -> {
                tag.parser().extend(tag);
                yield null;
            }
            case FOR -> ForTag.parse(tag);
            case IF -> IfTag.parse(tag);
            case INCLUDE -> IncludeTag.parse(tag);
            case INSPECT -> new InspectTag(tag.expression());
            case LET -> new LetTag(tag.expression());
            case MARKUP -> MarkupTag.parse(tag);
            case MEDIA -> MediaTag.parse(tag);
            case RENDER -> RenderTag.parse(tag, false);
            case RENDERALL -> RenderTag.parse(tag, true);
            case SINGLELINE -> new SingleLineTag(tag.body());
            case SUMMARIZE -> new SummarizeTag(tag.clauses("chars").get("chars"), tag.body());
            case TRANS -> TransTag.parse(tag);
            case URL -> UrlTag.parse(tag);
            case URLENCODE -> new UrlEncodeTag(tag.expression());
            case VERBATIM -> new VerbatimTag(tag.rawBody().text());
            case WITH -> new WithTag(tag.expression(), tag.body());
        };
    }
}
