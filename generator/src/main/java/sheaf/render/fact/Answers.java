package sheaf.render.fact;

import java.math.BigInteger;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.Missing;
import sheaf.image.Size;
import sheaf.logic.Library;
import sheaf.logic.route.RoutePattern;
import sheaf.markup.fragment.Anchor;
import sheaf.site.Page;
import sheaf.site.PageId;
import sheaf.site.Term;
import sheaf.site.comment.Comment;
import sheaf.site.comment.Discussion;
import sheaf.site.comment.Shown;
import sheaf.site.link.Anchors;
import sheaf.site.link.LinkGraph;
import sheaf.site.link.LinkTarget;
import sheaf.site.resource.Resource;
import sheaf.site.settings.BaseUrl;
import sheaf.store.document.StoredSection;
import sheaf.store.sql.Packer;
import sheaf.text.Digest;

/** The digester of each type of answer. Every question in {@link Questions} names one of them. */
final class Answers {
    static final Digester<String> TEXT = Digest::of;
    static final Digester<Collection<String>> TEXTS = each(TEXT);
    static final Digester<Boolean> FLAG = flag -> flag ? 1 : 2;
    static final Digester<Integer> COUNT = count -> Digest.mix(1, count);
    static final Digester<Long> MILLISECONDS = time -> Digest.mix(1, time);
    static final Digester<Enum<?>> CONSTANT = constant -> Digest.of(constant.name());
    static final Digester<OffsetDateTime> DATE =
            date -> Digest.mix(date.toInstant().toEpochMilli(), date.getOffset().getTotalSeconds());
    static final Digester<ZoneId> ZONE = zone -> Digest.of(zone.getId());
    static final Digester<Locale> LOCALE = locale -> Digest.of(locale.toLanguageTag());
    static final Digester<BaseUrl> BASE_URL = base -> texts(base.origin(), base.path());
    static final Digester<Size> SIZE = size -> Digest.mix(size.width(), size.height());

    static final Digester<Resource> FILE = file -> Digest.mix(file.digest(), file.displayPath());
    static final Digester<Collection<Resource>> FILES = each(FILE);
    static final Digester<Library> LIBRARY = library -> Digest.mix(1, library.digest());
    static final Digester<RoutePattern> ROUTE = route -> Digest.of(route.toString());

    /** Only which page it is. Its title, date and so on are questions of their own. */
    /** A page's key determines its origin. */
    static final Digester<PageId> PAGE_ID =
            id -> Digest.mix(Digest.of(id.key()), id.language().toLanguageTag());

    static final Digester<Page> PAGE = page -> PAGE_ID.digest(page.id());

    static final Digester<StoredSection> SECTION = StoredSection::digest;
    static final Digester<Anchors.Place> PLACE = Answers::place;
    static final Digester<Collection<Term>> TERMS = each(term -> texts(term.taxonomy(), term.name(), term.url()));

    static final Digester<LinkTarget> LINK_TARGET = target -> Digest.mix(
            texts(target.kind().name(), target.key(), target.url(), target.suffix()), TEXTS.digest(target.rivals()));
    static final Digester<Collection<LinkGraph.Backlink>> BACKLINKS =
            each(link -> Digest.mix(PAGE_ID.digest(link.from()), link.context()));
    static final Digester<Collection<LinkGraph.Wanted>> WANTED =
            each(wanted -> Digest.mix(each(PAGE_ID).digest(wanted.pages()), wanted.name()));

    static final Digester<Shown> COMMENT = Answers::comment;
    static final Digester<Discussion> DISCUSSION = discussion -> Digest.mix(
            each(COMMENT).digest(discussion.comments()),
            new Packer().diagnostics(discussion.warnings()).digest());

    /** A page's variable: a value that JSON can hold, or {@link Missing}. Anything else is a bug, and throws. */
    static final Digester<Object> VARIABLE = Answers::variable;

    private Answers() {}

    /** Digests the items in their order. */
    private static <T> Digester<Collection<T>> each(Digester<T> digester) {
        return items -> {
            long digest = 1;
            for (T item : items) {
                digest = Digest.mix(digest, digester.digest(item));
            }
            return digest;
        };
    }

    private static long texts(String... texts) {
        long digest = 1;
        for (String text : texts) {
            digest = Digest.mix(digest, text);
        }
        return digest;
    }

    private static long place(Anchors.Place place) {
        Anchor anchor = place.anchor();
        long digest = texts(place.section(), anchor.kind().name(), anchor.id());
        for (int number : new int[] {place.chunk(), anchor.level(), anchor.start(), anchor.end()}) {
            digest = Digest.mix(digest, number);
        }
        return digest;
    }

    private static long comment(Shown shown) {
        Comment comment = shown.comment();
        return texts(
                shown.page(), shown.id(), comment.name(), comment.date().toString(), comment.url(), comment.text());
    }

    /** Each type starts from a number of its own, so that 1, 1.0 and "1" differ. */
    private static long variable(@Nullable Object value) {
        if (value == null) {
            return 0;
        } else if (value instanceof Missing) {
            return 1;
        } else if (value instanceof String text) {
            return Digest.mix(2, text);
        } else if (value instanceof Boolean flag) {
            return Digest.mix(3, flag ? 1 : 0);
        } else if (value instanceof Long || value instanceof BigInteger) {
            return Digest.mix(4, value.toString());
        } else if (value instanceof Double number) {
            return Digest.mix(5, Double.doubleToLongBits(number));
        } else if (value instanceof List<?> items) {
            return variables(6, items);
        } else if (value instanceof Map<?, ?> map) {
            return variables(variables(7, map.keySet()), map.values());
        }
        throw new IllegalArgumentException(
                "no digest for a variable of the type " + value.getClass().getName());
    }

    private static long variables(long start, Collection<?> values) {
        long digest = Digest.mix(start, values.size());
        for (Object value : values) {
            digest = Digest.mix(digest, variable(value));
        }
        return digest;
    }
}
