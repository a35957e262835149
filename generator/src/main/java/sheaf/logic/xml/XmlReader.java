package sheaf.logic.xml;

import java.io.IOException;
import java.io.StringReader;
import java.util.Locale;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.expression.syntax.SourceText;

/** Reads logic files with the JDK's parser, one after another. */
public final class XmlReader {
    /** The characters in one file. */
    static final int MAX_LENGTH = 5_000_000;

    private final Map<String, String> prefixes;
    private final XMLReader parser;

    /** Takes the namespaces of the prefixes that need no declaration. The empty prefix gives the default namespace. */
    public XmlReader(Map<String, String> prefixes) {
        this.prefixes = prefixes;
        try {
            var factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            parser = factory.newSAXParser().getXMLReader();
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("The JDK's XML parser lacks a feature", e);
        }
    }

    /**
     * The root element of a file.
     *
     * @throws SiteException if the text is not XML, has a DOCTYPE, or passes a limit
     */
    public Element read(String path, String text) {
        if (text.length() > MAX_LENGTH) {
            throw SiteException.limit(
                    Position.of(path),
                    "this file is longer than the limit of " + MAX_LENGTH + " characters",
                    "Split it into several files, or move its data to data/.");
        }
        var tree = new TreeBuilder(new TagFinder(new SourceText(text, new Position(path, 1, 1))), prefixes);
        try {
            parser.setContentHandler(tree);
            parser.setErrorHandler(tree);
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", tree);
            parser.parse(new InputSource(new StringReader(text)));
        } catch (SAXParseException e) {
            var at = new Position(path, Math.max(1, e.getLineNumber()), Math.max(1, e.getColumnNumber()));
            XmlFaults.refuseNoBreakSpace(at, text);
            throw XmlFaults.explain(at, String.valueOf(e.getMessage()), tree.innermost());
        } catch (SAXException | IOException e) {
            // The parser gives no place for a DOCTYPE inside an element.
            Element open = tree.innermost();
            throw XmlFaults.explain(open == null ? Position.of(path) : open.position(), "", open);
        }
        return tree.root();
    }
}
