package sheaf.render.text;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.expression.Values;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Fields;
import sheaf.logic.CallableTag;
import sheaf.logic.Frame;
import sheaf.logic.Rejection;
import sheaf.markup.Chunk;
import sheaf.markup.Section;
import sheaf.render.fact.Questions;
import sheaf.store.document.StoredSection;

/**
 * A chunk that has been through the tag named like its type.
 *
 * @param variables checked and converted, with the tag's defaults
 * @param value what the tag returned
 */
record TypedChunk(
        ChunkView chunk,
        Map<String, @Nullable Object> variables,
        @Nullable Object value) implements Fields {
    private static final Set<String> ANY_CHUNKS = Set.of("priority", "module");

    static boolean isTyped(ChunkView view) {
        return view.page()
                .render()
                .site()
                .ask(Questions.TYPED_CHUNK, view.chunk().type());
    }

    /** Checks the variables. The tag has not run yet, so there is no value. */
    static TypedChunk check(ChunkView view) {
        Frame frame = view.page().render().logic().interpreter().frame(Map.of());
        var variables =
                tag(view, frame).convert(view.chunk().variables(), ANY_CHUNKS, name -> place(view, name), frame);
        return new TypedChunk(view, variables, null);
    }

    /** The same with the tag's value. */
    TypedChunk called() {
        Frame frame = chunk.page().render().logic().interpreter().frame(variables);
        frame.set("chunk", this);
        frame.set("page", chunk.page());
        try {
            return new TypedChunk(chunk, variables, tag(chunk, frame).call(frame));
        } catch (SiteException e) {
            throw new SiteException(e.diagnostic().withNote("Called for the chunk at " + place(chunk, "") + "."));
        } catch (Rejection e) {
            throw e.at(place(chunk, e.attribute()));
        }
    }

    /** What the chunk's template sees. The entries of a dictionary that the tag returned are variables too. */
    Map<String, @Nullable Object> templateVariables() {
        Map<String, @Nullable Object> all = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> entries) {
            entries.forEach((name, entry) -> all.put(Values.text(name), entry));
        }
        all.put("chunk", this);
        all.put("page", chunk.page());
        return all;
    }

    @Override
    public @Nullable Object field(String name) {
        return switch (name) {
            case "vars" -> variables;
            case "value" -> value;
            case "text" -> text();
            case "lines" -> text().lines().toList();
            default -> chunk.field(name);
        };
    }

    @Override
    public List<String> names() {
        return chunk.names();
    }

    /** A cache block that reads this has not run the tag itself, so it must tell by this that the result is another. */
    @Override
    public String identity() {
        Budget budget = chunk.page().render().budget();
        return Values.fingerprint(Arrays.asList(variables, value, text()), budget) + " " + chunk.identity();
    }

    @Override
    public String text() {
        return original(chunk).text();
    }

    private static CallableTag tag(ChunkView view, Frame frame) {
        return requireNonNull(frame.library().chunkTag(view.chunk().type()));
    }

    /** The line of a variable, or of the chunk if it has no such variable. */
    private static Position place(ChunkView view, String variable) {
        Chunk chunk = original(view).chunk();
        return new Position(view.textContext().path(), chunk.variableLines().getOrDefault(variable, chunk.line()), 0);
    }

    /** The chunk as it was typed. Its copy in a summary has no line numbers, and its text may be cut or run together. */
    private static ChunkView original(ChunkView view) {
        Chunk copy = view.chunk();
        if (!view.section().section().name().equals(StoredSection.SUMMARY)) {
            return view;
        }
        Predicate<Chunk> alike =
                chunk -> chunk.type().equals(copy.type()) && chunk.variables().equals(copy.variables());
        long before = view.section().section().chunks().subList(0, view.index()).stream()
                .filter(alike)
                .count();
        StoredSection main = view.page()
                .render()
                .site()
                .ask(Questions.SECTION, view.textContext().path(), Section.MAIN);
        return ChunkView.all(view.page(), view.textContext(), main).stream()
                .filter(each -> alike.test(each.chunk()))
                .skip(before)
                .findFirst()
                .orElse(view);
    }
}
