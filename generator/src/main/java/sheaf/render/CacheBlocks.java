package sheaf.render;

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
import sheaf.expression.Now;
import sheaf.render.fact.Questions;
import sheaf.render.fact.Recorder;
import sheaf.site.Urls;
import sheaf.site.plan.Output;
import sheaf.template.CacheKey;
import sheaf.template.CachedText;
import sheaf.text.Digest;

/**
 * The cache blocks of one output. The engine tracks the variables that a block reads, and the recorder tracks the site.
 * What is left is the clock and where the block stands, so those are reached through here and count as variables too.
 */
final class CacheBlocks {
    /** No name of the engine's starts with this. */
    private static final String MARK = "\u0001";

    private static final String URL = MARK + "url";
    private static final String SUBJECT = MARK + "subject";
    private static final String OWN = MARK + "own ";
    private static final String ONCE = MARK + "once";

    private final Recorder site;
    private final Output.Rendered output;
    private @Nullable Set<String> read;
    private @Nullable Duration period;

    CacheBlocks(Recorder site, Output.Rendered output) {
        this.site = site;
        this.output = output;
    }

    String currentUrl() {
        note(URL);
        return Urls.ofFile(output.path());
    }

    String subject() {
        note(SUBJECT);
        return output.page();
    }

    boolean isOwn(String key) {
        if (read != null) {
            read.add(OWN + key);
        }
        return output.form() == Output.Form.PAGE && output.page().equals(key);
    }

    /** For text that depends on what the page has shown before it: the blocks under way are not used again. */
    void forbidReuse() {
        note(ONCE);
    }

    /** The present, or within a block that has a period the start of that period. */
    OffsetDateTime now(ChronoUnit unit) {
        if (period == null) {
            return site.ask(Questions.CLOCK, unit.name().toLowerCase(Locale.ROOT));
        }
        return Now.truncate(Instant.ofEpochMilli(periodStart(period)).atZone(site.ask(Questions.ZONE)), unit);
    }

    CachedText text(CacheKey key, ToLongFunction<String> fingerprints, Supplier<CachedText> render) {
        Duration own = key.period() != null ? key.period() : period;
        long identity = Digest.mix(
                Digest.mix(key.block(), own == null ? 0 : own.toMillis()), output.form() == Output.Form.FEED ? 1 : 0);
        var rendered = new AtomicBoolean();
        CachedText text = site.cached(
                key.cache(),
                identity,
                name -> name.startsWith(MARK) ? fingerprint(name, rendered.get()) : fingerprints.applyAsLong(name),
                () -> {
                    rendered.set(true);
                    return render(own, render);
                });
        return new CachedText(
                text.text(),
                text.names().stream().filter(name -> !name.startsWith(MARK)).toList());
    }

    private CachedText render(@Nullable Duration own, Supplier<CachedText> render) {
        Set<String> outerRead = read;
        Duration outerPeriod = period;
        Set<String> names = new TreeSet<>();
        read = names;
        period = own;
        try {
            if (own != null) {
                periodStart(own);
            }
            CachedText text = render.get();
            names.addAll(text.names());
            return new CachedText(text.text(), List.copyOf(names));
        } finally {
            read = outerRead;
            period = outerPeriod;
        }
    }

    private long periodStart(Duration length) {
        return site.ask(Questions.PERIOD, Long.toString(length.toMillis()));
    }

    private long fingerprint(String name, boolean rendered) {
        if (name.equals(ONCE)) {
            // The text is kept under one value and looked for under the other.
            forbidReuse();
            return rendered ? 1 : 0;
        }
        if (name.startsWith(OWN)) {
            return isOwn(name.substring(OWN.length())) ? 1 : 0;
        }
        return Digest.of(name.equals(URL) ? currentUrl() : subject());
    }

    private void note(String name) {
        if (read != null) {
            read.add(name);
        }
    }
}
