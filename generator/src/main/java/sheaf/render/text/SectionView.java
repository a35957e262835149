package sheaf.render.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import sheaf.expression.host.Missing;
import sheaf.expression.host.SafeHtml;
import sheaf.markup.Chunk;
import sheaf.render.context.TemplatePage;
import sheaf.store.document.StoredSection;
import sheaf.template.runtime.Renderable;
import sheaf.template.runtime.Renderer;

/** A section, gathered from the files that have a part of it, outermost first. */
public record SectionView(TemplatePage page, String name, List<Part> parts) implements Renderable {
    private static final List<String> NAMES = List.of("name", "vars", "chunks", "html");
    private static final double USUAL_PRIORITY = 100;

    /** One file's share of the section. */
    public record Part(TextContext textContext, StoredSection stored) {}

    public static String html(List<ChunkView> chunks) {
        var html = new StringJoiner("");
        for (ChunkView chunk : byPriority(chunks, ChunkView::chunk)) {
            chunk.show((template, variables) ->
                    html.add(chunk.page().render().renderer().render(template, variables)));
        }
        return html.toString();
    }

    /** By falling priority, and of equals in the order given. */
    public static <T> List<T> byPriority(List<T> items, Function<T, Chunk> chunk) {
        if (items.size() < 2) {
            return items;
        }
        List<T> sorted = new ArrayList<>(items);
        sorted.sort(Comparator.comparingDouble(item -> -priority(chunk.apply(item))));
        return sorted;
    }

    @Override
    public Object field(String field) {
        return switch (field) {
            case "name" -> name;
            case "vars" -> {
                Map<String, String> variables = new LinkedHashMap<>();
                parts.forEach(part -> variables.putAll(part.stored.section().variables()));
                yield variables;
            }
            case "chunks" -> chunks();
            case "html" -> new SafeHtml(html(chunks()));
            default -> Missing.VALUE;
        };
    }

    @Override
    public void render(Renderer out) {
        chunks().forEach(chunk -> chunk.render(out));
    }

    @Override
    public List<String> names() {
        return NAMES;
    }

    @Override
    public String identity() {
        var identity = new StringJoiner("\n").add("section of " + page.identity());
        parts.forEach(part -> identity.add(part.stored.digest() + part.textContext.identity()));
        return identity.toString();
    }

    @Override
    public String text() {
        return name;
    }

    private List<ChunkView> chunks() {
        List<ChunkView> chunks = new ArrayList<>();
        parts.forEach(part -> chunks.addAll(ChunkView.all(page, part.textContext, part.stored)));
        return byPriority(chunks, ChunkView::chunk);
    }

    private static double priority(Chunk chunk) {
        try {
            String typed = chunk.variables().get("priority");
            return typed == null ? USUAL_PRIORITY : Double.parseDouble(typed);
        } catch (NumberFormatException e) {
            // The parser has warned of it.
            return USUAL_PRIORITY;
        }
    }
}
