package sheaf.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.SiteException;
import sheaf.expression.host.SafeHtml;
import sheaf.files.SitePaths;
import sheaf.image.Size;
import sheaf.markup.Section;
import sheaf.markup.fragment.Anchor;
import sheaf.markup.fragment.Gap;
import sheaf.markup.fragment.PlacedGap;
import sheaf.render.fact.Questions;
import sheaf.site.link.Anchors;
import sheaf.site.link.LinkTarget;
import sheaf.site.link.MediaType;
import sheaf.store.StoredSection;
import sheaf.text.Percent;

/** Writes what {@code ![[...]]} stands for, and keeps one output's embeds from looping or multiplying without end. */
final class Embeds {
    private static final int MAX_DEPTH = 10;
    private static final int MAX_PAGES = 5_000;
    private static final int MAX_CHARACTERS = 10_000_000;

    private final PageRender visit;
    private int pages;
    private int characters;

    Embeds(PageRender visit) {
        this.visit = visit;
    }

    void write(Gap.Embed embed, PlacedGap link, GapFiller writer, StringBuilder out) {
        LinkTarget target = writer.named(link);
        int before = characters;
        String html = null;
        if (target.kind() == LinkTarget.Kind.ATTACHMENT) {
            html = attachment(embed, target);
        } else if (target.kind() == LinkTarget.Kind.PAGE) {
            html = page(link, target, writer);
        }
        if (html != null) {
            // This holds the embeds within it, which have been counted meanwhile.
            characters = before + html.length();
            if (characters > MAX_CHARACTERS) {
                throw tooMuch(
                        link,
                        writer,
                        "embeds come to more than the limit of " + MAX_CHARACTERS + " characters on one page");
            }
            out.append(html);
        } else {
            writer.wikilink(link, target, link.target(), out);
        }
    }

    private String attachment(Gap.Embed embed, LinkTarget target) {
        String alt = embed.label();
        String name = SitePaths.name(target.url());
        MediaType type = MediaType.of(name);
        Long width = embed.width() == null ? null : Long.valueOf(embed.width());
        Long height = embed.height() == null ? null : Long.valueOf(embed.height());
        Size fitted = type == MediaType.IMAGE && height == null
                ? new ImageSizes(visit.site()).fitted(target, width == null ? 0 : width.intValue(), 0)
                : null;
        if (fitted != null) {
            width = Long.valueOf(fitted.width());
            height = Long.valueOf(fitted.height());
        }
        return render(
                type.template(),
                Maps.of(
                        "url",
                        visit.link(target.url()) + target.suffix(),
                        "title",
                        alt.isEmpty() ? name : alt,
                        "alt",
                        alt.isEmpty() ? SitePaths.withoutExtension(name) : alt,
                        "width",
                        width,
                        "height",
                        height));
    }

    /** Null where only a link can be given. */
    private @Nullable String page(PlacedGap link, LinkTarget target, GapFiller writer) {
        boolean partial = target.suffix().length() > 1;
        Anchors.Place place = partial ? writer.place(link, target) : null;
        if (partial && place == null) {
            return null;
        }
        String id = place == null ? "" : "#" + Percent.encode(place.anchor().id());
        List<String> embedding = new ArrayList<>(writer.showing().embedding());
        if (embedding.contains(target.key() + id)) {
            writer.warn(
                    link,
                    target.key() + " would be embedded in itself, so this is a link",
                    "Remove one of the embeds that make the loop.");
            return null;
        }
        embedding.add(target.key() + id);
        checkLimits(link, writer, embedding.size() - 1);
        var page = new PageView(visit, target.key());
        StoredSection section =
                visit.site().ask(Questions.SECTION, target.key(), place == null ? Section.MAIN : place.section());
        List<ChunkView> chunks =
                ChunkView.all(page, new TextContext(target.key(), TextContext.Manner.QUOTED, embedding), section);
        var html = new SafeHtml(SectionView.html(place == null ? chunks : part(chunks, place)));
        return render(
                "embeds/page.html", Maps.of("url", visit.link(target.url()) + id, "title", page.text(), "html", html));
    }

    /** A block alone, or a heading with all that stands under it. */
    private static List<ChunkView> part(List<ChunkView> chunks, Anchors.Place place) {
        Anchor first = place.anchor();
        if (first.kind() != Anchor.Kind.HEADING) {
            return List.of(chunks.get(place.chunk()).between(first.start(), first.end()));
        }
        List<ChunkView> part = new ArrayList<>();
        for (int i = place.chunk(); i < chunks.size(); i++) {
            ChunkView chunk = chunks.get(i);
            int start = i == place.chunk() ? first.start() : 0;
            for (Anchor next : chunk.chunk().body().anchors()) {
                boolean later = i > place.chunk() || next.start() > start;
                if (later && next.kind() == Anchor.Kind.HEADING && next.level() <= first.level()) {
                    if (next.start() > start) {
                        part.add(chunk.between(start, next.start()));
                    }
                    return part;
                }
            }
            part.add(chunk.between(start, chunk.end()));
        }
        return part;
    }

    private void checkLimits(PlacedGap link, GapFiller writer, int depth) {
        if (depth > MAX_DEPTH) {
            throw tooMuch(link, writer, "embeds nest deeper here than the limit of " + MAX_DEPTH);
        }
        if (++pages > MAX_PAGES) {
            throw tooMuch(
                    link, writer, "embeds within embeds come to more than the limit of " + MAX_PAGES + " on one page");
        }
    }

    private static SiteException tooMuch(PlacedGap link, GapFiller writer, String message) {
        return SiteException.limit(
                writer.position(link), message, "Turn some of them into links by dropping the \"!\".");
    }

    private String render(String template, Map<String, @Nullable Object> embed) {
        return visit.renderer().render(template, Map.of("embed", embed));
    }
}
