package sheaf.markup.markdown.syntax;

import java.util.List;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.parser.Parser;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.Passage;

/** Web and mail addresses in running text, which become links. */
final class AutolinkSyntax implements Syntax {

    @Override
    public List<String> triggers() {
        return List.of(":/", "www.", "@");
    }

    @Override
    public void extend(Parser.Builder parser, Passage passage) {
        parser.extensions(List.of(AutolinkExtension.create()));
    }
}
