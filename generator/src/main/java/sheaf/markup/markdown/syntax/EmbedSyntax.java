package sheaf.markup.markdown.syntax;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import sheaf.diagnostic.Diagnostic;
import sheaf.markup.PageFormat;
import sheaf.markup.fragment.Gap;
import sheaf.markup.html.Components;
import sheaf.markup.html.ImageSides;
import sheaf.markup.html.Wikilink;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.TypedUrls;
import sheaf.text.Casing;

/** The syntax of an image with the URL of something else: a page, a sound, a film, a PDF file or a video on YouTube. */
final class EmbedSyntax implements Syntax {
    private static final String YOUTUBE = "youtube";
    private static final Pattern VIDEO = Pattern.compile("https?://(?:(?:www\\.|m\\.)?youtube(?:-nocookie)?\\.com/"
            + "(?:watch\\?(?:[^#]*&)?v=|embed/|shorts/|live/)|youtu\\.be/)[\\w-]{11}(?![\\w-])");

    @Override
    public List<String> triggers() {
        return List.of("![");
    }

    @Override
    public boolean write(Node node, MarkdownWriter out) {
        if (!(node instanceof Image image && embeds(image))) {
            return false;
        }
        String url = image.getDestination();
        ImageDescription description = ImageDescription.of(image, out);
        if (!Set.of("width", "height").containsAll(out.attributes(image).keySet())) {
            out.passage()
                    .source()
                    .report(Diagnostic.notice(
                            out.position(image),
                            "an embed takes no attributes but width and height",
                            "Put the others on the next line, as {: .class}."));
        }
        boolean shown = VIDEO.matcher(url).lookingAt()
                ? writeVideo(image, description.text(), out)
                : out.fragment()
                        .embed(
                                new Gap.Embed(
                                        url,
                                        false,
                                        description.text(),
                                        ImageSides.pixels(description.sides().width()),
                                        ImageSides.pixels(description.sides().height())),
                                Wikilink.isPlayed(path(url)),
                                out.position(image));
        if (!shown) {
            var link = new Link(url, image.getTitle());
            link.setSourceSpans(image.getSourceSpans());
            link.appendChild(new Text(description.text().isEmpty() ? url : description.text()));
            out.write(link);
        }
        return true;
    }

    /** Whether an image's URL leads to something that is embedded, and not to a picture. */
    static boolean embeds(Image image) {
        String url = image.getDestination();
        String path = path(url);
        boolean isFile = Wikilink.isPlayed(path) || Casing.lower(path).endsWith(".pdf");
        if (TypedUrls.isInSite(url)) {
            return isFile || PageFormat.of(path) != null;
        }
        return (url.startsWith("https://") || url.startsWith("http://"))
                && (isFile || VIDEO.matcher(url).lookingAt());
    }

    private static String path(String url) {
        int end = 0;
        while (end < url.length() && url.charAt(end) != '?' && url.charAt(end) != '#') {
            end++;
        }
        return url.substring(0, end);
    }

    /** False if the theme has no such component, or no block may stand here. */
    private static boolean writeVideo(Image image, String title, MarkdownWriter out) {
        if (!Components.isBlock(YOUTUBE, out.passage().source())) {
            return false;
        }
        Map<String, String> arguments = new LinkedHashMap<>();
        arguments.put("video", image.getDestination());
        if (!title.isEmpty()) {
            arguments.put(Components.TITLE, title);
        }
        return out.fragment()
                .embed(new Gap.Component(Gap.Component.Kind.BLOCK, YOUTUBE, arguments, ""), out.position(image));
    }
}
