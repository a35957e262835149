package sheaf.render.text;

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
import sheaf.render.context.EmbedTotals;
import sheaf.render.context.Maps;
import sheaf.render.context.PageRender;
import sheaf.render.context.TemplatePage;
import sheaf.render.fact.Questions;
import sheaf.site.link.Anchors;
import sheaf.site.link.LinkTarget;
import sheaf.site.link.MediaType;
import sheaf.store.document.StoredSection;
import sheaf.text.Percent;

/** Writes what {@code ![[...]]} stands for, and keeps one output's embeds from looping or multiplying without end. */
final class Embeds {
    private static final int MAX_DEPTH = 10;
    private static final int MAX_PAGES = 5_000;
    private static final int MAX_CHARACTERS = 10_000_000;

    private final PageRender render;
    private final EmbedTotals totals;

    Embeds(PageRender render) {
        this.render = render;
        totals = render.embedTotals();
    }

    void write(Gap.Embed embed, PlacedGap link, GapFiller writer, StringBuilder out) {
        if (!embed.isInSite()) {
            out.append(file(embed, embed.target().split("[?#]", 2)[0], embed.target(), null));
            return;
        }
        LinkTarget target = writer.named(link);
        int before = totals.characters();
        String html = null;
        if (target.kind() == LinkTarget.Kind.ATTACHMENT || (!embed.named() && isStaticFile(target))) {
            html = attachment(embed, target);
        } else if (target.kind() == LinkTarget.Kind.PAGE) {
            html = page(link, target, writer);
        }
        if (html != null) {
            // Nested embeds are part of this HTML, so what they added to the total is replaced.
            totals.setCharacters(before + html.length());
            if (totals.characters() > MAX_CHARACTERS) {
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

    private static boolean isStaticFile(LinkTarget target) {
        return target.kind() == LinkTarget.Kind.ELSEWHERE
                && MediaType.of(target.url()).isMedia();
    }

    private String attachment(Gap.Embed embed, LinkTarget target) {
        Size fitted = MediaType.of(target.url()) == MediaType.IMAGE && embed.height() == null
                ? new ImageSizes(render.site()).fitted(target, embed.width() == null ? 0 : embed.width(), 0)
                : null;
        return file(embed, target.url(), render.link(target.url()) + target.suffix(), fitted);
    }

    /** The path tells the file's name and type. */
    private String file(Gap.Embed embed, String path, String url, @Nullable Size fitted) {
        String alt = embed.label();
        String name = SitePaths.name(path);
        MediaType type = MediaType.of(name);
        Long width = embed.width() == null ? null : Long.valueOf(embed.width());
        Long height = embed.height() == null ? null : Long.valueOf(embed.height());
        if (fitted != null) {
            width = Long.valueOf(fitted.width());
            height = Long.valueOf(fitted.height());
        }
        return render(
                type.template(),
                Maps.of(
                        "url",
                        url,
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
        List<String> embedding = new ArrayList<>(writer.textContext().embedding());
        if (embedding.contains(target.key() + id)) {
            writer.warn(
                    link,
                    target.key() + " would be embedded in itself, so this is a link",
                    "Remove one of the embeds that make the loop.");
            return null;
        }
        embedding.add(target.key() + id);
        checkLimits(link, writer, embedding.size() - 1);
        TemplatePage page = render.page(target.key());
        StoredSection section =
                render.site().ask(Questions.SECTION, target.key(), place == null ? Section.MAIN : place.section());
        List<ChunkView> chunks =
                ChunkView.all(page, new TextContext(target.key(), TextContext.Manner.QUOTED, embedding), section);
        var html = new SafeHtml(SectionView.html(place == null ? chunks : part(chunks, place)));
        return render(
                "embeds/page.html", Maps.of("url", render.link(target.url()) + id, "title", page.text(), "html", html));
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
        if (totals.addPage() > MAX_PAGES) {
            throw tooMuch(
                    link, writer, "embeds within embeds come to more than the limit of " + MAX_PAGES + " on one page");
        }
    }

    private static SiteException tooMuch(PlacedGap link, GapFiller writer, String message) {
        return SiteException.limit(
                writer.position(link), message, "Turn some of them into links by dropping the \"!\".");
    }

    private String render(String template, Map<String, @Nullable Object> embed) {
        return render.renderer().render(template, Map.of("embed", embed));
    }
}
