package sheaf.markup.markdown;

import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.node.DefinitionMap;
import org.commonmark.node.Image;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.InlineParserContext;
import org.commonmark.parser.beta.LinkInfo;
import org.commonmark.parser.beta.LinkProcessor;
import org.commonmark.parser.beta.LinkResult;
import org.commonmark.parser.beta.Scanner;

/** Resolves references against what any chunk of the page defines. */
final class SharedDefinitions implements LinkProcessor {
    private final DefinitionMap<LinkReferenceDefinition> links = new DefinitionMap<>(LinkReferenceDefinition.class);
    private final DefinitionMap<FootnoteDefinition> footnotes = new DefinitionMap<>(FootnoteDefinition.class);

    void addAll(Node root) {
        for (Node node : Nodes.descendants(root)) {
            if (node instanceof LinkReferenceDefinition link) {
                links.putIfAbsent(link.getLabel(), link);
            } else if (node instanceof FootnoteDefinition footnote) {
                footnotes.putIfAbsent(footnote.getLabel(), footnote);
            }
        }
    }

    @Override
    public LinkResult process(LinkInfo info, Scanner scanner, InlineParserContext context) {
        if (info.destination() != null) {
            return LinkResult.none();
        }
        String text = info.text(scanner);
        LinkReferenceDefinition link =
                links.get(info.label() == null || info.label().isEmpty() ? text : info.label());
        if (link != null) {
            Text marker = info.marker();
            return marker != null && marker.getLiteral().equals("!")
                    ? LinkResult.wrapTextIn(new Image(link.getDestination(), link.getTitle()), scanner.position())
                            .includeMarker()
                    : LinkResult.wrapTextIn(
                            new org.commonmark.node.Link(link.getDestination(), link.getTitle()), scanner.position());
        }
        return text.startsWith("^") && footnotes.get(text.substring(1)) != null
                ? LinkResult.replaceWith(new FootnoteReference(text.substring(1)), info.afterTextBracket())
                : LinkResult.none();
    }
}
