package sheaf.markup.header;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sheaf.data.date.DateParser;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.SiteException;
import sheaf.markup.Hold;
import sheaf.markup.Holds;
import sheaf.markup.source.MarkupSource;
import sheaf.text.Casing;

/** Reads the variables with which authors hold a page back, in Sheaf's spelling and in those of other generators. */
public final class HoldReader {
    static final String DRAFT = "draft";

    /** Any of these, in a page whose variables cannot be read, may have been meant to hold it back. */
    private static final List<String> WORDS =
            List.of(DRAFT, "publish", "pubdate", "expirydate", "status", "headless", "render", "permalink");

    private static final Set<String> UNPUBLISHED_STATUSES = Set.of(DRAFT, "skip", "private");

    /** Under Hugo's {@code build}, these mean that no page is written. */
    private static final Set<String> NOT_RENDERED = Set.of("never", "link", "false");

    /** Hugo's way to write "no date". */
    private static final String ZERO_DATE = "0001-01-01";

    private final MarkupSource source;
    private final Variables variables;
    private final ZoneId zone;
    private boolean unclear;

    HoldReader(MarkupSource source, Variables variables, ZoneId zone) {
        this.source = source;
        this.variables = variables;
        this.zone = zone;
    }

    /** Whether a text, in lower case, holds the name of any of the variables. */
    public static boolean isMentionedIn(String text) {
        return WORDS.stream().anyMatch(text::contains);
    }

    Holds read() {
        Instant from = requiredDate("publishdate");
        for (String key : List.of("pubdate", "published")) {
            from = from != null ? from : possibleDate(key);
        }
        Instant until = requiredDate(variables.values().containsKey("expirydate") ? "expirydate" : "unpublishdate");
        Hold lasting = lasting();
        return lasting == null && from == null && until == null ? Holds.NONE : new Holds(lasting, from, until);
    }

    /** Those that a build of drafts does not lift come first. */
    private @Nullable Hold lasting() {
        boolean draft = isDraft();
        if (unclear) {
            return Hold.UNCLEAR;
        }
        if (variables.isYes("headless")) {
            return Hold.HEADLESS;
        }
        if (variables.isNo("render") || isNotRendered("build") || isNotRendered("_build")) {
            return Hold.RENDER;
        }
        if (Casing.lower(variables.text("permalink")).equals("false")) {
            return Hold.NO_PERMALINK;
        }
        if (draft || variables.isNo("published") || variables.isNo("publish")) {
            return Hold.DRAFT;
        }
        if (isCascaded(variables.values().get("cascade"))) {
            return Hold.CASCADE;
        }
        return variables.list("status").stream().map(Casing::lower).anyMatch(UNPUBLISHED_STATUSES::contains)
                ? Hold.STATUS
                : null;
    }

    /** Hugo's {@code cascade} sets variables on a page and all under it, or with a target on some that Sheaf cannot pick out. */
    private boolean isCascaded(@Nullable Object cascade) {
        if (cascade instanceof List<?> several) {
            return several.stream().anyMatch(this::isCascaded);
        }
        if (!(cascade instanceof Map<?, ?> set)) {
            return false;
        }
        boolean holds = Boolean.TRUE.equals(set.get(DRAFT))
                || Stream.of(set.get("build"), set.get("_build"))
                        .anyMatch(build -> build instanceof Map<?, ?> options
                                && NOT_RENDERED.contains(String.valueOf(options.get("render"))));
        if (holds && (set.containsKey("target") || set.containsKey("_target"))) {
            source.report(Diagnostic.warning(
                    variables.position("cascade"),
                    "Sheaf does not read the target of a cascade, so this holds no page back",
                    "Put draft: true in those pages, or in the _index file of their folder."));
            return false;
        }
        return holds;
    }

    private boolean isNotRendered(String map) {
        return variables.list(map, "render").stream().map(Casing::lower).anyMatch(NOT_RENDERED::contains);
    }

    /** A guess here could publish a secret, so whatever is neither yes nor no is an error. */
    private boolean isDraft() {
        if (!variables.isYes(DRAFT) && !variables.isNo(DRAFT) && !typed(DRAFT).isEmpty()) {
            unclear = true;
            source.report(Diagnostic.error(
                    variables.position(DRAFT),
                    "it is not clear whether this page is a draft",
                    "Write draft: true or draft: false."));
        }
        return variables.isYes(DRAFT);
    }

    /** The value of a variable that can only mean a date. If it cannot be read, the page is held back. */
    private @Nullable Instant requiredDate(String key) {
        String typed = typed(key);
        if (typed.isEmpty() || typed.startsWith(ZERO_DATE)) {
            return null;
        }
        try {
            return DateParser.read(typed, zone, variables.position(key), source::report)
                    .toInstant();
        } catch (SiteException e) {
            unclear = true;
            Diagnostic fault = e.diagnostic();
            source.report(Diagnostic.warning(
                    fault.position(), fault.message() + ", so this page is held back", fault.hint()));
            return null;
        }
    }

    /** The value of a variable that some tools keep a date in, and others something else. */
    private @Nullable Instant possibleDate(String key) {
        String typed = variables.text(key);
        try {
            return typed.isEmpty() || variables.isYes(key) || variables.isNo(key)
                    ? null
                    : DateParser.read(typed, zone, variables.position(key), warning -> {})
                            .toInstant();
        } catch (SiteException notADate) {
            return null;
        }
    }

    private String typed(String key) {
        return variables.isCompound(key) ? String.valueOf(variables.values().get(key)) : variables.text(key);
    }
}
