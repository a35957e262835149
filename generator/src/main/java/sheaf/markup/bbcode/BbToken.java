package sheaf.markup.bbcode;

import java.util.Map;
import sheaf.markup.html.Wikilink;

/** A piece of BBCode. Each knows where it starts in its passage. */
sealed interface BbToken {
    record Words(String text, int start) implements BbToken {}

    record LineEnd() implements BbToken {}

    /** A tag that other tokens go inside. Its value is empty if it has none. */
    record Open(BbTag tag, String value, int start) implements BbToken {}

    record Close(BbTag tag) implements BbToken {}

    /** A tag with content that is not read as BBCode. */
    record Whole(BbTag tag, String value, String content, int start) implements BbToken {}

    /** A component, with where its body starts and ends, and where its end tag ends. */
    record Component(String name, Map<String, String> attributes, int start, int bodyStart, int bodyEnd, int end)
            implements BbToken {}

    record Wiki(Wikilink wikilink, int start) implements BbToken {}
}
