package sheaf.render.text;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.SiteException;
import sheaf.files.SitePaths;
import sheaf.image.Resizing;
import sheaf.image.Size;
import sheaf.markup.Chunk;
import sheaf.markup.fragment.Gap;
import sheaf.markup.fragment.PlacedGap;
import sheaf.render.context.Maps;
import sheaf.render.context.PageRender;
import sheaf.render.fact.Questions;
import sheaf.render.fact.Recorder;
import sheaf.render.fact.ResizedCopy;
import sheaf.site.link.LinkTarget;
import sheaf.text.Percent;

/** The images of an {@code image} or a {@code slideshow} chunk, each at the widths that a browser may choose among. */
final class ChunkImages {
    /** For a chunk that gives no width: more than a column of text takes. */
    private static final int USUAL_WIDTH = 960;

    /** From this width on, a copy of half of it is of use to small screens. */
    private static final int WIDE = 640;

    private final Chunk chunk;
    private final PageRender render;
    private final Recorder site;
    private final GapFiller writer;

    ChunkImages(ChunkView view) {
        chunk = view.chunk();
        render = view.page().render();
        site = render.site();
        writer = new GapFiller(view.page(), view.textContext());
    }

    /** Empty for a chunk of any other type. */
    List<Object> all() {
        List<PlacedGap> items = chunk.body().gaps().stream()
                .filter(placed -> placed.gap() instanceof Gap.Item)
                .toList();
        return switch (chunk.type()) {
            case "image" -> List.of(captioned(items));
            case "slideshow" ->
                items.stream()
                        .<Object>map(item -> image(item, ((Gap.Item) item.gap()).label()))
                        .toList();
            default -> List.of();
        };
    }

    private Map<String, @Nullable Object> captioned(List<PlacedGap> items) {
        Map<String, @Nullable Object> image = image(items.get(0), chunk.body().text());
        if (chunk.variables().containsKey("alt")) {
            image.put("alt", chunk.variables().get("alt"));
        }
        image.put("link", items.size() > 1 ? writer.itemUrl(items.get(1)) : null);
        return image;
    }

    private Map<String, @Nullable Object> image(PlacedGap item, String caption) {
        String typed = chunk.variables().get("width");
        String name = SitePaths.withoutExtension(SitePaths.name(Percent.decode(item.target())));
        Map<String, @Nullable Object> image = Maps.of(
                "url",
                writer.itemUrl(item),
                "width",
                typed == null ? null : Long.valueOf(typed),
                "height",
                null,
                "srcset",
                null,
                "sizes",
                null,
                "alt",
                caption.isEmpty() ? name : caption,
                "caption",
                caption,
                "link",
                null);
        if (item.link().isInSite()) {
            addSizes(item, typed == null ? USUAL_WIDTH : Integer.parseInt(typed), image);
        }
        return image;
    }

    private void addSizes(PlacedGap item, int wanted, Map<String, @Nullable Object> image) {
        LinkTarget target = site.ask(Questions.LINK, writer.textContext().path(), item.target());
        String source = new ImageSizes(site).source(target);
        if (source == null) {
            refuse(item, "there is no image \"" + item.target() + "\"", hintForMissing());
            return;
        }
        Size size = site.find(Questions.IMAGE_SIZE, source);
        if (size == null) {
            return;
        }
        Resizing resizing = site.ask(Questions.RESIZING, source);
        // A drawing may well be shown larger than its own size.
        boolean drawing =
                SitePaths.extension(source).equals("svg") && chunk.variables().containsKey("width");
        Size shown = size.atWidth(drawing ? wanted : Math.min(wanted, size.width()));
        image.put("width", Long.valueOf(shown.width()));
        image.put("height", Long.valueOf(shown.height()));
        String original = target.url().substring(1);
        if (resizing == Resizing.TOO_LARGE) {
            refuse(
                    item,
                    source + " (" + size + " pixels) is too large to decode safely",
                    "Scale it down to at most " + Resizing.MAX_MEGAPIXELS + " megapixels, " + Resizing.MAX_SIDE
                            + " pixels a side and " + Resizing.MAX_MEGABYTES + " MB, or show it as an ordinary image.");
        } else if (resizing == Resizing.POSSIBLE && source.equals(site.find(Questions.COPIED, original))) {
            addCopies(original, size, shown.width(), image);
        }
    }

    /** The original stands in for any copy that cannot be made. */
    private void addCopies(String original, Size size, int shown, Map<String, @Nullable Object> image) {
        NavigableMap<Integer, String> urls = new TreeMap<>();
        for (int width : shown < WIDE ? List.of(shown, shown * 2) : List.of(shown / 2, shown, shown * 2)) {
            var copy = new ResizedCopy(original, width);
            if (Resizing.allowsCopy(size, width) && site.ask(Questions.VACANT, copy.path())) {
                site.need(copy.need());
                urls.put(width, render.link("/" + copy.path()));
            } else {
                urls.put(size.width(), render.link("/" + original));
            }
        }
        if (urls.size() > 1) {
            var set = new StringJoiner(", ");
            urls.forEach((width, url) -> set.add(url + " " + width + "w"));
            image.put("url", requireNonNull(urls.ceilingEntry(shown)).getValue());
            image.put("srcset", set.toString());
            image.put("sizes", "(max-width: " + shown + "px) 100vw, " + shown + "px");
        }
    }

    private String hintForMissing() {
        return chunk.type().equals("image")
                ? "Give its path from this page's folder, or from the site's root with a leading slash."
                : "Each line of a slideshow is a file's path, and after a bar its caption. End the list with {..}.";
    }

    /** A summary has no lines; the page that it comes from gives the error. */
    private void refuse(PlacedGap item, String message, String hint) {
        if (item.line() > 0) {
            throw new SiteException(writer.position(item), message, hint);
        }
    }
}
