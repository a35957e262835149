package sheaf.site.source;

import java.util.List;
import sheaf.diagnostic.Position;
import sheaf.markup.parser.DocumentParser;

/** A file of Markdown or other markup, which is one page. */
final class MarkupFile implements PageSource {
    @Override
    public boolean reads(String fileName) {
        return DocumentParser.isPage(fileName);
    }

    @Override
    public List<RawPage> pages(String path, String text) {
        return List.of(new RawPage(path, Position.of(path), text));
    }
}
