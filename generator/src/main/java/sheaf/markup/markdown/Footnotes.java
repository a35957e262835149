package sheaf.markup.markdown;

import static sheaf.markup.html.FragmentBuilder.attribute;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.footnotes.InlineFootnote;
import org.commonmark.node.CustomNode;
import org.commonmark.node.DefinitionMap;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import sheaf.diagnostic.Position;
import sheaf.markup.fragment.Anchor;
import sheaf.markup.html.FragmentBuilder;
import sheaf.markup.html.HtmlWriter;
import sheaf.markup.html.OpenElement;
import sheaf.markup.source.Passage;

/** The footnotes of a page, numbered in order of first mention. Their ids hold a colon, which no heading's does. */
public final class Footnotes {
    private static final class Note {
        private final Node content;
        private final Passage passage;
        private final List<String> mentions = new ArrayList<>();
        private int number;
        private String id = "";

        Note(Node content, Passage passage) {
            this.content = content;
            this.passage = passage;
        }
    }

    private final DefinitionMap<Note> defined = new DefinitionMap<>(Note.class);
    private final List<Note> mentioned = new ArrayList<>();
    private int written;

    /** Records a tree's definitions. If two have the same label, the first is used. */
    public void defineAll(Node root, Passage passage) {
        for (Node node : Nodes.descendants(root)) {
            if (node instanceof FootnoteDefinition definition) {
                defined.putIfAbsent(definition.getLabel(), new Note(definition, passage));
            }
        }
    }

    public void refer(FootnoteReference reference, Passage passage, FragmentBuilder out) {
        Note note = defined.get(reference.getLabel());
        if (note == null) {
            out.html().text("[^" + reference.getLabel() + "]");
        } else {
            refer(note, Nodes.position(reference, passage), out);
        }
    }

    public void refer(InlineFootnote inline, Passage passage, FragmentBuilder out) {
        var paragraph = new Paragraph();
        while (inline.getFirstChild() != null) {
            paragraph.appendChild(inline.getFirstChild());
        }
        var definition = new FootnoteDefinition("");
        definition.appendChild(paragraph);
        refer(new Note(definition, passage), Nodes.position(inline, passage), out);
    }

    boolean hasUnwritten() {
        return written < mentioned.size();
    }

    /** Writes the notes that have been mentioned since the last call, and those that they mention in turn. */
    void write(Markdown markdown, FragmentBuilder out) {
        HtmlWriter html = out.html();
        OpenElement section = html.open("section", attribute("class", "footnotes"));
        html.open("ol", written == 0 ? "" : attribute("start", Integer.toString(written + 1)));
        html.newline();
        while (hasUnwritten()) {
            Note note = mentioned.get(written++);
            OpenElement item = html.open("li");
            out.anchor(Anchor.Kind.FOOTNOTE, item, item, note.id);
            if (!(note.content.getLastChild() instanceof Paragraph)) {
                note.content.appendChild(new Paragraph());
            }
            note.content.getLastChild().appendChild(new Backlinks(note));
            new MarkdownWriter(markdown, note.passage, out).writeChildren(note.content);
            html.close(item);
            html.newline();
        }
        html.close(section);
        html.newline();
    }

    private void refer(Note note, Position position, FragmentBuilder out) {
        if (note.number == 0) {
            mentioned.add(note);
            note.number = mentioned.size();
            note.id = out.claimId("fn:" + note.number);
        }
        HtmlWriter html = out.html();
        String mention = out.claimId("fnref:" + note.number);
        note.mentions.add(mention);
        OpenElement number = html.open("sup", attribute("class", "footnote-ref"));
        html.leaveUnread(number);
        out.anchor(Anchor.Kind.FOOTNOTE, number, number, mention);
        if (!html.isInside("a")) {
            out.openLink("#" + note.id, "", position);
        }
        html.text(Integer.toString(note.number));
        html.close(number);
    }

    /** The end of a note's last paragraph, where the links back to its mentions go. */
    public static final class Backlinks extends CustomNode {
        private final Note note;

        private Backlinks(Note note) {
            this.note = note;
        }

        public void write(FragmentBuilder out) {
            for (String mention : note.mentions) {
                out.html().text(" ");
                OpenElement link = out.openLink(
                        "#" + mention,
                        attribute("class", "footnote-backref") + attribute("role", "doc-backlink"),
                        Nodes.position(note.content, note.passage));
                out.html().leaveUnread(link);
                out.html().text("↩\uFE0E");
                out.html().close(link);
            }
        }
    }
}
