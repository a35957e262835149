package sheaf.render.context;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Now;
import sheaf.render.fact.Questions;
import sheaf.render.fact.Recorder;
import sheaf.site.Urls;
import sheaf.site.plan.Output;
import sheaf.store.BlockInput;
import sheaf.store.BlockInput.Kind;
import sheaf.template.host.CacheKey;
import sheaf.template.host.CachedText;
import sheaf.text.Digest;

/**
 * The cache blocks of one output. The template engine tracks the variables that a block reads, and the recorder tracks
 * what it reads of the site. This class tracks the rest: the clock, and which output the block is in.
 */
public final class CacheBlocks {
    private final Recorder site;
    private final Output.Rendered output;

    /** What the innermost block has read so far; null outside any block. */
    private @Nullable Set<BlockInput> read;

    private @Nullable Duration period;

    CacheBlocks(Recorder site, Output.Rendered output) {
        this.site = site;
        this.output = output;
    }

    String currentUrl() {
        note(Kind.URL, "");
        return Urls.ofFile(output.path());
    }

    String subject() {
        note(Kind.SUBJECT, "");
        return output.page().key();
    }

    boolean isOwn(String key) {
        note(Kind.IS_OWN_PAGE, key);
        return output.form() == Output.Form.PAGE && output.page().key().equals(key);
    }

    /** Keeps the enclosing blocks from being reused, for text that depends on what the page has shown before it. */
    void forbidReuse() {
        note(Kind.EARLIER_TEXT, "");
    }

    /** The present, or within a block that has a period the start of that period. */
    public OffsetDateTime now(ChronoUnit unit) {
        if (period == null) {
            return site.ask(Questions.CLOCK, unit.name().toLowerCase(Locale.ROOT));
        }
        return Now.truncate(Instant.ofEpochMilli(periodStart(period)).atZone(site.ask(Questions.ZONE)), unit);
    }

    public CachedText text(CacheKey key, ToLongFunction<String> fingerprints, Supplier<CachedText> render) {
        Duration own = key.period() != null ? key.period() : period;
        long identity = Digest.mix(
                Digest.mix(key.block(), own == null ? 0 : own.toMillis()), output.form() == Output.Form.FEED ? 1 : 0);
        var rendered = new AtomicBoolean();
        Recorder.BlockText block =
                site.cached(key.cache(), identity, input -> fingerprint(input, fingerprints, rendered.get()), () -> {
                    rendered.set(true);
                    return render(own, render);
                });
        return new CachedText(
                block.text(),
                block.inputs().stream()
                        .filter(input -> input.kind() == Kind.VARIABLE)
                        .map(BlockInput::name)
                        .toList());
    }

    private Recorder.BlockText render(@Nullable Duration own, Supplier<CachedText> render) {
        Set<BlockInput> outerRead = read;
        Duration outerPeriod = period;
        Set<BlockInput> inputs = new TreeSet<>();
        read = inputs;
        period = own;
        try {
            if (own != null) {
                // Asking records the period, so the block goes stale when it ends.
                periodStart(own);
            }
            CachedText text = render.get();
            text.names().forEach(name -> note(Kind.VARIABLE, name));
            return new Recorder.BlockText(text.text(), List.copyOf(inputs));
        } finally {
            read = outerRead;
            period = outerPeriod;
        }
    }

    private long periodStart(Duration length) {
        return site.ask(Questions.PERIOD, Long.toString(length.toMillis()));
    }

    /** Digests an input's present value. The enclosing block, if there is one, thereby reads that input too. */
    private long fingerprint(BlockInput input, ToLongFunction<String> variables, boolean rendered) {
        return switch (input.kind()) {
            case VARIABLE -> variables.applyAsLong(input.name());
            case URL -> Digest.of(currentUrl());
            case SUBJECT -> Digest.of(subject());
            case IS_OWN_PAGE -> isOwn(input.name()) ? 1 : 0;
            case EARLIER_TEXT -> {
                forbidReuse();
                // The text is stored under 1 and looked up under 0, so it is never found.
                yield rendered ? 1 : 0;
            }
        };
    }

    private void note(Kind kind, String name) {
        if (read != null) {
            read.add(new BlockInput(kind, name));
        }
    }
}
