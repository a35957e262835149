package sheaf.markup.markdown.syntax;

import static java.util.Objects.requireNonNullElse;
import static sheaf.markup.html.FragmentBuilder.attribute;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;
import sheaf.markup.fragment.Anchor;
import sheaf.markup.html.FragmentBuilder;
import sheaf.markup.html.ImageSides;
import sheaf.markup.html.OpenElement;
import sheaf.markup.html.RawHtml;
import sheaf.markup.markdown.MarkdownWriter;
import sheaf.markup.markdown.Nodes;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.AttributeList;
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
        Map<String, String> attributes = attributes(link, link.getTitle(), out);
        String url = requireNonNullElse(attributes.remove("href"), link.getDestination());
        FragmentBuilder fragment = out.fragment();
        OpenElement element = fragment.openLink(url, FragmentBuilder.attributes(attributes), out.position(link));
        String id = attributes.get(AttributeList.ID);
        if (id != null) {
            fragment.anchor(Anchor.Kind.TYPED, element, element, fragment.claimId(id));
        }
        out.writeChildren(link);
        out.html().close(element);
    }

    private static void writeImage(Image image, MarkdownWriter out) {
        ImageDescription description = ImageDescription.of(image, out);
        ImageSides sides = description.sides();
        Map<String, String> attributes = attributes(image, image.getTitle(), out);
        if (out.attributes(image).isEmpty()) {
            out.fragment()
                    .image(
                            image.getDestination(),
                            description.text(),
                            sides,
                            FragmentBuilder.attributes(attributes),
                            out.position(image));
            return;
        }
        // Attributes such as style, loading and srcset mean what they do in a tag that the author types.
        attributes.putIfAbsent("src", image.getDestination());
        attributes.putIfAbsent("alt", description.text());
        attributes.computeIfAbsent("width", key -> sides.width());
        attributes.computeIfAbsent("height", key -> sides.height());
        var tag = new StringBuilder("<img");
        attributes.forEach((name, value) -> tag.append(attribute(name, value)));
        RawHtml.write(tag + ">", offset -> out.position(image), out.fragment());
    }

    private static Map<String, String> attributes(Node node, @Nullable String title, MarkdownWriter out) {
        Map<String, String> attributes = new LinkedHashMap<>(out.attributes(node));
        if (title != null && !title.isEmpty()) {
            attributes.putIfAbsent("title", title);
        }
        return attributes;
    }
}
