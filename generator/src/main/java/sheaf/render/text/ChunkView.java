package sheaf.render.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.Spelling;
import sheaf.expression.host.Missing;
import sheaf.expression.host.SafeHtml;
import sheaf.files.SitePaths;
import sheaf.markup.Chunk;
import sheaf.markup.ChunkText;
import sheaf.markup.Section;
import sheaf.markup.fragment.Anchor;
import sheaf.markup.fragment.Gap;
import sheaf.markup.fragment.PlacedGap;
import sheaf.render.context.Maps;
import sheaf.render.context.TemplatePage;
import sheaf.render.fact.Questions;
import sheaf.render.fact.Recorder;
import sheaf.store.document.StoredSection;
import sheaf.template.runtime.Renderable;
import sheaf.template.runtime.Renderer;

/**
 * A chunk, or the stretch of its HTML from start to end that an embed shows.
 *
 * @param page the page that it belongs to or that inherits it
 */
public record ChunkView(
        TemplatePage page, TextContext textContext, StoredSection section, int index, int start, int end)
        implements Renderable, ChunkFields {
    private static final List<String> NAMES = List.of(
            "type", "vars", "value", "lines", "text", "html", "id", "links", "images", "in_feed", "inline", "children");
    private static final String TYPES = "markupchunks/";
    private static final String MODULES = "modules/";

    /** In source order. */
    public static List<ChunkView> all(TemplatePage page, TextContext textContext, StoredSection section) {
        List<Chunk> chunks = section.section().chunks();
        List<ChunkView> views = new ArrayList<>(chunks.size());
        for (int i = 0; i < chunks.size(); i++) {
            views.add(new ChunkView(
                    page,
                    textContext,
                    section,
                    i,
                    0,
                    chunks.get(i).body().html().length()));
        }
        return views;
    }

    Chunk chunk() {
        return section.section().chunks().get(index);
    }

    ChunkView between(int from, int to) {
        return new ChunkView(page, textContext, section, index, from, to);
    }

    @Override
    public @Nullable Object field(String name) {
        Chunk chunk = chunk();
        return switch (name) {
            case "type" -> chunk.type();
            case "vars" -> TypedChunk.isTyped(this) ? TypedChunk.check(this).variables() : chunk.variables();
            case "value" ->
                TypedChunk.isTyped(this) ? TypedChunk.check(this).called().value() : null;
            case "lines" -> text().lines().toList();
            case "text" -> text();
            case "html" -> {
                var html = new StringBuilder(end - start + 256);
                if (chunk.isInclude() && start == 0) {
                    new IncludedText(new GapFiller(page, textContext))
                            .write(new Position(textContext.path(), chunk.line(), 0), chunk.variables(), html);
                }
                chunk.body().write(start, end, new GapFiller(page, textContext), html);
                yield new SafeHtml(html.toString());
            }
            case "inline" -> false;
            case "children" -> {
                var children = new ChildComponents(new GapFiller(page, textContext));
                chunk.body().write(start, end, children, new StringBuilder());
                yield children.all();
            }
            case "id" -> id();
            case "links" -> links();
            case "images" -> new ChunkImages(this).all();
            case "in_feed" -> page.render().isFeed();
            case "form" ->
                page.render()
                        .logic()
                        .forms()
                        .ofChunk(chunk.variables(), new Position(textContext.path(), chunk.line(), 0));
            default -> Missing.VALUE;
        };
    }

    @Override
    public void render(Renderer out) {
        show(out::write);
    }

    /** Hands over the chunk's templates, with their variables: its module's if it has one, then its type's. */
    void show(BiConsumer<String, Map<String, ? extends @Nullable Object>> renderer) {
        Chunk chunk = chunk();
        Map<String, ? extends @Nullable Object> variables = TypedChunk.isTyped(this)
                ? TypedChunk.check(this).called().templateVariables()
                : Map.of("chunk", this, "page", page);
        String module = chunk.variables().get("module");
        if (module != null && exists(MODULES, module, "module", "it is left out")) {
            renderer.accept(MODULES + module + ".html", variables);
        }
        if (module == null || !chunk.source().isEmpty()) {
            String usual = SitePaths.extension(textContext.path()).equals("post") ? "paragraph" : "markdown";
            String type = exists(TYPES, chunk.type(), "chunk type", "this is shown as " + usual) ? chunk.type() : usual;
            renderer.accept(TYPES + type + ".html", variables);
        }
    }

    @Override
    public List<String> names() {
        return NAMES;
    }

    @Override
    public String identity() {
        return "chunk " + section.digest() + " " + index + " " + start + " " + end + " " + page.identity() + "\n"
                + textContext.identity();
    }

    @Override
    public String text() {
        return chunk().source() instanceof ChunkText.Kept kept
                ? kept.text()
                : page.render()
                        .site()
                        .ask(
                                Questions.CHUNK_TEXT,
                                textContext.path(),
                                index + " " + section.section().name());
    }

    @Override
    public String type() {
        return chunk().type();
    }

    @Override
    public Map<String, String> variables() {
        return chunk().variables();
    }

    @Override
    public Position place(String variable) {
        Chunk typed = original().chunk();
        return new Position(textContext.path(), typed.variableLines().getOrDefault(variable, typed.line()), 0);
    }

    @Override
    public String typedText() {
        return original().text();
    }

    private boolean exists(String folder, String name, String what, String outcome) {
        Recorder site = page.render().site();
        if (!site.ask(Questions.TEMPLATE, folder + name + ".html").isEmpty()) {
            return true;
        }
        // A summary has no lines; the page that it comes from gives the warning.
        if (chunk().line() > 0) {
            List<String> known = site.ask(Questions.TEMPLATE_PATHS).stream()
                    .filter(path -> path.startsWith(folder))
                    .map(path -> SitePaths.withoutExtension(path.substring(folder.length())))
                    .toList();
            site.warn(Diagnostic.warning(
                    new Position(textContext.path(), chunk().line(), 0),
                    "there is no " + what + " \"" + name + "\", so " + outcome,
                    Spelling.suggest(name, known, "To make one, add templates/" + folder + name + ".html.")));
        }
        return false;
    }

    private @Nullable String id() {
        for (Anchor anchor : chunk().body().anchors()) {
            if (anchor.offset() == Anchor.IN_TEMPLATE && textContext.keeps(anchor)) {
                return anchor.id();
            }
        }
        return null;
    }

    private List<Object> links() {
        var writer = new GapFiller(page, textContext);
        List<Object> links = new ArrayList<>();
        for (PlacedGap placed : chunk().body().gaps()) {
            if (placed.gap() instanceof Gap.Item item) {
                links.add(Maps.of("text", item.label(), "url", writer.itemUrl(placed)));
            }
        }
        return links;
    }

    /** The chunk as it was typed. Its copy in a summary has no line numbers, and its text may be cut or run together. */
    private ChunkView original() {
        Chunk copy = chunk();
        if (!section.section().name().equals(StoredSection.SUMMARY)) {
            return this;
        }
        Predicate<Chunk> alike =
                chunk -> chunk.type().equals(copy.type()) && chunk.variables().equals(copy.variables());
        long before = section.section().chunks().subList(0, index).stream()
                .filter(alike)
                .count();
        StoredSection main = page.render().site().ask(Questions.SECTION, textContext.path(), Section.MAIN);
        return ChunkView.all(page, textContext, main).stream()
                .filter(each -> alike.test(each.chunk()))
                .skip(before)
                .findFirst()
                .orElse(this);
    }
}
