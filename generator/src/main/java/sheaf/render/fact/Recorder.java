package sheaf.render.fact;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import sheaf.data.gettext.Translations;
import sheaf.diagnostic.Diagnostic;
import sheaf.markup.Section;
import sheaf.site.resource.Resource;
import sheaf.store.BlockInput;
import sheaf.store.Need;
import sheaf.store.ShownSection;
import sheaf.store.TraceRecords;
import sheaf.text.Digest;

/** Answers the questions that rendering one output asks, and records them. It belongs to one thread. */
public final class Recorder {
    /** What a cache block wrote, and what it read from the page around it, sorted. */
    public record BlockText(String text, List<BlockInput> inputs) {}

    private final Snapshot site;
    private final SharedTraces shared;
    private final CommonReads common;
    private final Trace own = Trace.empty();
    private final @Nullable Author author;
    private @Nullable Trace block;

    public Recorder(Snapshot site, SharedTraces shared) {
        this(site, shared, null);
    }

    /** For a page that is rendered as it is asked for. The author is null for any other visitor. */
    public Recorder(Snapshot site, SharedTraces shared, @Nullable Author author) {
        this.author = author;
        this.site = site;
        this.shared = shared;
        common = new CommonReads(shared.table());
    }

    public <T> T ask(Question<T> question) {
        return ask(question, "", "");
    }

    public <T> T ask(Question<T> question, String subject) {
        return ask(question, subject, "");
    }

    /** For a question that is sure to have an answer. */
    public <T> T ask(Question<T> question, String subject, String detail) {
        return requireNonNull(find(question, subject, detail));
    }

    public <T> @Nullable T find(Question<T> question, String subject) {
        return find(question, subject, "");
    }

    /** For a question that may have none, which is a fact too. */
    public <T> @Nullable T find(Question<T> question, String subject, String detail) {
        if (block == null && question.input() == Input.SHARED) {
            return common.find(site, question, subject, detail);
        }
        T answer = question.answerer().answer(site, subject, detail);
        current().reads().add(question, subject, detail, answer);
        return answer;
    }

    /** What a data file that was asked for holds. */
    public @Nullable Object value(Resource dataFile) {
        return site.resources().value(dataFile);
    }

    public List<Translations> translations() {
        ask(Questions.CATALOGS);
        return site.resources().translations();
    }

    public boolean isForAuthor() {
        return author != null;
    }

    /** Where the author can write a page that a source file links to; null for anyone else. */
    public @Nullable String creationUrl(String from, String name) {
        if (author == null) {
            return null;
        }
        return author.creationUrl(site.catalog().baseFolder(from), name);
    }

    public void warn(Diagnostic warning) {
        current().warnings().add(warning);
    }

    /** Notes that another file must be published for as long as this output is. */
    public void need(Need need) {
        current().needs().add(need);
    }

    /** Notes that this output shows a section, so that the build does not warn that nothing shows it. */
    public void show(String path, String section) {
        if (!section.equals(Section.MAIN)) {
            current().shown().add(new ShownSection(path, section));
        }
    }

    /**
     * The text of a cache block: one kept from another page or build if all that it read is still the same, or else a
     * new one.
     *
     * @param fingerprints digests the present value of an input
     */
    public BlockText cached(
            String cache, long identity, ToLongFunction<BlockInput> fingerprints, Supplier<BlockText> renderer) {
        if (author != null) {
            // What builds have kept was rendered without the author's permission, and without unsaved text.
            return renderer.get();
        }
        long id = Digest.mix(identity, cache);
        for (List<BlockInput> inputs : shared.inputs(id)) {
            String text = shared.reuse(key(id, inputs, fingerprints), current());
            if (text != null) {
                return new BlockText(text, inputs);
            }
        }
        Trace outer = block;
        Trace trace = Trace.empty();
        block = trace;
        BlockText fresh;
        try {
            fresh = renderer.get();
        } finally {
            block = outer;
        }
        long key = key(id, fresh.inputs(), fingerprints);
        long part = shared.intern(trace, key);
        shared.keep(new TraceRecords.CachedBlock(cache, id, fresh.inputs(), key, part), fresh.text());
        current().include(part, trace);
        return fresh;
    }

    /** Ends the recording. */
    public Trace finish() {
        own.parts().add(common.intern(shared));
        return own;
    }

    private Trace current() {
        return block != null ? block : own;
    }

    private static long key(long id, List<BlockInput> inputs, ToLongFunction<BlockInput> fingerprints) {
        long key = id;
        for (BlockInput input : inputs) {
            key = Digest.mix(Digest.mix(key, input.kind().name()), input.name());
            key = Digest.mix(key, fingerprints.applyAsLong(input));
        }
        return key;
    }
}
