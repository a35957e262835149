package sheaf.template.tag;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.SiteException;
import sheaf.expression.Expression;
import sheaf.expression.Values;
import sheaf.template.host.CacheKey;
import sheaf.template.host.CachedText;
import sheaf.template.runtime.Rendering;
import sheaf.template.runtime.TemplateBody;
import sheaf.template.runtime.TemplateNode;
import sheaf.template.syntax.TagReader;
import sheaf.text.Digest;

/** The tag {@code cache}. Its body can leave nothing behind but text, so a stored text stands in for it exactly. */
record CacheTag(
        long identity,
        @Nullable Expression period,
        @Nullable Expression key,
        @Nullable Expression cache,
        TemplateBody body)
        implements TemplateNode {
    private static final Duration MAX_PERIOD = Duration.ofDays(1_000_000);

    /** The host may look in its store, which costs far more than a plain tag. */
    private static final int STEPS = 50;

    static CacheTag parse(TagReader tag) {
        TagReader.Clauses clauses = tag.clauses("for", "key", "in");
        long identity = tag.parser().origin().identity(tag.position());
        return new CacheTag(identity, clauses.get("for"), clauses.get("key"), clauses.get("in"), tag.body());
    }

    @Override
    public void render(Rendering rendering) {
        rendering.budget.spend(STEPS);
        CachedText cached = rendering.host.fragment(
                cacheKey(rendering), name -> OuterNames.fingerprint(name, rendering), () -> renderBody(rendering));
        // Hit or miss, a cache block around this one depends on the same names.
        OuterNames.readAgain(cached.names(), rendering);
        rendering.out.append(cached.text());
    }

    private CacheKey cacheKey(Rendering rendering) {
        Duration span = period == null ? null : span(period, rendering);
        long block = Digest.mix(identity, rendering.chain.identity());
        block = Digest.mix(block, key == null ? 0 : Values.fingerprint(key.evaluate(rendering), rendering.budget));
        block = Digest.mix(block, span == null ? 0 : span.toMillis());
        return new CacheKey(cache == null ? "default" : rendering.name(cache, "the name of a cache"), block, span);
    }

    private static @Nullable Duration span(Expression period, Rendering rendering) {
        Object value = period.evaluate(rendering);
        if (!(value instanceof Duration span) || span.isNegative() || span.compareTo(MAX_PERIOD) > 0) {
            throw new SiteException(
                    period.position(),
                    "expected a timespan from 0s to " + MAX_PERIOD.toDays() + "d",
                    "Write a number and a unit, such as 30m, 12h or 7d.");
        }
        return span.toMillis() == 0 ? null : span;
    }

    private CachedText renderBody(Rendering rendering) {
        Rendering.Level level = rendering.enter(false);
        var names = new OuterNames(rendering);
        String text = rendering.capture(body);
        rendering.leave(level);
        return new CachedText(text, names.sorted());
    }
}
