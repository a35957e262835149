package sheaf.render.text;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.SiteException;
import sheaf.expression.Values;
import sheaf.expression.host.Budget;
import sheaf.expression.host.Fields;
import sheaf.logic.CallableTag;
import sheaf.logic.Frame;
import sheaf.logic.Rejection;
import sheaf.markup.source.AttributeList;
import sheaf.render.context.PageRender;
import sheaf.render.fact.Questions;

/**
 * A chunk or a component that has been through the tag named like its type.
 *
 * @param variables checked and converted, with the tag's defaults
 * @param value what the tag returned
 */
record TypedChunk(
        ChunkFields chunk,
        Map<String, @Nullable Object> variables,
        @Nullable Object value) implements Fields {
    private static final Set<String> ANY_CHUNKS = Set.of("priority", "module", AttributeList.CLASS);

    static boolean isTyped(ChunkFields view) {
        return view.page().render().site().find(Questions.CHUNK_TAG, view.type()) != null;
    }

    /** Checks the variables. The tag has not run yet, so there is no value. */
    static TypedChunk check(ChunkFields view) {
        Frame frame = frame(view, Map.of());
        var variables = tag(view, frame).convert(view.variables(), ANY_CHUNKS, view::place, frame);
        return new TypedChunk(view, variables, null);
    }

    /** The same with the tag's value. */
    TypedChunk called() {
        Frame frame = frame(chunk, variables);
        frame.set("chunk", this);
        frame.set("page", chunk.page());
        try {
            return new TypedChunk(chunk, variables, tag(chunk, frame).call(frame));
        } catch (SiteException e) {
            throw new SiteException(e.diagnostic().withNote("Called for the chunk at " + chunk.place("") + "."));
        } catch (Rejection e) {
            throw e.at(chunk.place(e.attribute()));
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
        return chunk.typedText();
    }

    private static Frame frame(ChunkFields view, Map<String, @Nullable Object> variables) {
        PageRender render = view.page().render();
        return render.logic()
                .interpreter(render.site().ask(Questions.CHUNK_TAG, view.type()))
                .frame(variables);
    }

    private static CallableTag tag(ChunkFields view, Frame frame) {
        return requireNonNull(frame.library().chunkTag(view.type()));
    }
}
