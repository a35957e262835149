package sheaf.markup.markdown.syntax;

import static java.util.Objects.requireNonNullElse;
import static sheaf.markup.html.FragmentBuilder.attribute;

import java.util.List;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;
import sheaf.markup.html.ImageSides;
import sheaf.markup.html.OpenElement;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Nodes;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.Passage;

/** CommonMark's links, images and link definitions. */
final class LinkSyntax implements Syntax {

    @Override
    public List<String> triggers() {
        return List.of();
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        // Only a link in brackets can lead to a page of the site, and so be reported as broken.
        if (passage.source().contains("[")) {
            Nodes.keepPositions(parser);
        }
    }

    @Override
    public boolean write(Node node, MarkdownWriter out) {
        if (node instanceof Link link) {
            writeLink(link, out);
        } else if (node instanceof Image image) {
            writeImage(image, out);
        } else {
            // A definition shows nothing where it stands.
            return node instanceof LinkReferenceDefinition;
        }
        return true;
    }

    private static void writeLink(Link link, MarkdownWriter out) {
        if (out.html().isInside("a")) {
            out.writeChildren(link);
            return;
        }
        OpenElement element =
                out.fragment().openLink(link.getDestination(), title(link.getTitle()), out.position(link));
        out.writeChildren(link);
        out.html().close(element);
    }

    /** The description may end in a size, as in {@code ![a map|300x200](map.png)}. */
    private static void writeImage(Image image, MarkdownWriter out) {
        String text = Nodes.text(image);
        int bar = text.lastIndexOf('|');
        ImageSides sides = bar < 0 ? null : ImageSides.of(text.substring(bar + 1));
        out.fragment()
                .image(
                        image.getDestination(),
                        sides == null ? text : text.substring(0, bar),
                        requireNonNullElse(sides, ImageSides.NONE),
                        title(image.getTitle()),
                        out.position(image));
    }

    private static String title(@Nullable String title) {
        return title == null || title.isEmpty() ? "" : attribute("title", title);
    }
}
