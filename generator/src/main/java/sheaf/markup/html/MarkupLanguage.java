package sheaf.markup.html;

import sheaf.markup.source.Passage;

/** A language that authors write text in. */
public interface MarkupLanguage {
    /** Writes paragraphs, lists and other blocks. */
    void writeBlocks(Passage passage, FragmentBuilder out);

    /** Writes one line as running text, in which nothing starts a block. */
    void writeInline(Passage line, FragmentBuilder out);
}
