package sheaf.markup.bbcode;

import static sheaf.markup.html.FragmentBuilder.attribute;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.markup.fragment.Gap;
import sheaf.markup.html.Components;
import sheaf.markup.html.FragmentBuilder;
import sheaf.markup.html.HtmlWriter;
import sheaf.markup.html.MarkupLanguage;
import sheaf.markup.html.OpenElement;
import sheaf.markup.source.Chars;
import sheaf.markup.source.Passage;

/** BBCode, in which each line is a paragraph. */
public final class BbCode implements MarkupLanguage {
    private static final Set<BbTag> ALL = EnumSet.allOf(BbTag.class);
    private static final Set<BbTag> INLINE = BbTag.inline();

    /** Writes blocks in which any tag but these is text. */
    static void writeBlocks(Passage passage, FragmentBuilder out, Set<BbTag> tags) {
        new Writer(passage, out, true, tags, 0).write();
    }

    @Override
    public void writeBlocks(Passage passage, FragmentBuilder out) {
        writeBlocks(passage, out, ALL);
    }

    @Override
    public void writeInline(Passage line, FragmentBuilder out) {
        new Writer(line, out, false, INLINE, 0).write();
    }

    private record Block(BbTag tag, OpenElement element) {}

    /** Writes the blocks of one passage, and hands what is within a line to {@link BbLine}. */
    private static final class Writer {
        private final FragmentBuilder out;
        private final HtmlWriter html;
        private final boolean paragraphs;
        private final List<BbToken> tokens;
        private final BbLine line;
        private final Passage passage;
        private final BbComponents components;

        /** How many components the passage lies in. */
        private final int depth;

        private final List<Block> blocks = new ArrayList<>();
        private @Nullable OpenElement paragraph;
        private boolean inLine;

        /** Whether the item that is open already has a line, from which the next must be broken. */
        private boolean needsBreak;

        Writer(Passage passage, FragmentBuilder out, boolean paragraphs, Set<BbTag> tags, int depth) {
            this.passage = passage;
            this.depth = depth;
            components = new BbComponents(passage);
            this.out = out;
            this.paragraphs = paragraphs;
            html = out.html();
            tokens = BbLexer.tokens(passage, tags, components);
            line = new BbLine(passage, out);
        }

        void write() {
            BitSet closed = closedStyles();
            for (int i = 0; i < tokens.size(); i++) {
                BbToken token = tokens.get(i);
                if (token instanceof BbToken.Open open && open.tag().role() == BbTag.Role.STYLE) {
                    line.addStyle(open, closed.get(i));
                } else if (token instanceof BbToken.Open open) {
                    open(open.tag(), open.value());
                } else if (token instanceof BbToken.Close close) {
                    close(close.tag());
                } else if (token instanceof BbToken.Component component) {
                    component(component);
                } else if (token instanceof BbToken.LineEnd) {
                    lineEnd();
                } else if (token instanceof BbToken.Whole code && code.tag() == BbTag.CODE) {
                    code(code);
                } else {
                    content(token);
                }
            }
            closeDownTo(0);
        }

        /** Which of the tokens open a style that is closed later. The others last for their line only. */
        private BitSet closedStyles() {
            var closed = new BitSet();
            Map<BbTag, Deque<Integer>> open = new EnumMap<>(BbTag.class);
            for (int i = 0; i < tokens.size(); i++) {
                if (tokens.get(i) instanceof BbToken.Open token) {
                    open.computeIfAbsent(token.tag(), tag -> new ArrayDeque<>()).push(i);
                } else if (tokens.get(i) instanceof BbToken.Close token) {
                    Deque<Integer> starts = open.get(token.tag());
                    if (starts != null && !starts.isEmpty()) {
                        closed.set(starts.pop());
                    }
                }
            }
            return closed;
        }

        private void content(BbToken token) {
            BbToken shown = token;
            if (!inLine && token instanceof BbToken.Words words) {
                String text = words.text().stripLeading();
                if (text.isEmpty()) {
                    return;
                }
                shown = new BbToken.Words(text, words.start() + words.text().length() - text.length());
            }
            startLine();
            line.write(shown);
        }

        private void startLine() {
            if (inLine) {
                return;
            }
            enterItem();
            inLine = true;
            BbTag around = innermost();
            if (needsBreak) {
                html.lineBreak();
            }
            if (paragraphs && around != BbTag.LI && (around == null || !around.isHeading())) {
                paragraph = html.openLazily("p", "");
            }
        }

        private void endLine() {
            line.end();
            if (paragraph != null) {
                html.closeBlock(paragraph);
                paragraph = null;
            }
            inLine = false;
        }

        private void lineEnd() {
            needsBreak |= inLine && innermost() == BbTag.LI;
            endLine();
            line.dropUnclosedStyles();
            closeHeading();
        }

        private void open(BbTag tag, String value) {
            leaveText();
            if (tag == BbTag.MORE) {
                html.more();
                html.newline();
                return;
            }
            if (tag == BbTag.LI) {
                closeUpToList();
            } else {
                enterItem();
            }
            boolean numbered = tag == BbTag.LIST && !value.isEmpty();
            OpenElement element = html.open(numbered ? "ol" : tag.element(), attributes(tag, value));
            blocks.add(new Block(tag, element));
            if (tag.isHeading()) {
                out.heading(element, null);
            } else if (tag == BbTag.QUOTE && !value.isEmpty()) {
                OpenElement credit = html.open("p");
                html.open("cite");
                html.text(value);
                html.close(credit);
            }
        }

        private static String attributes(BbTag tag, String value) {
            if (tag == BbTag.CENTER) {
                return attribute("class", "center");
            }
            if (tag.isList() && value.length() == 1 && "aAiI".contains(value)) {
                return attribute("type", value);
            }
            return tag.isList() && Chars.isNumber(value, 9) && !value.equals("1") ? attribute("start", value) : "";
        }

        /** Makes ready for an item: ends the last of the innermost list, or starts a list if there is none. */
        private void closeUpToList() {
            for (int i = blocks.size() - 1; i >= 0; i--) {
                if (blocks.get(i).tag.isList()) {
                    closeDownTo(i + 1);
                    return;
                }
            }
            open(BbTag.LIST, "");
        }

        private void close(BbTag tag) {
            if (tag.role() == BbTag.Role.STYLE) {
                line.removeStyle(tag);
                return;
            }
            for (int i = blocks.size() - 1; i >= 0; i--) {
                BbTag open = blocks.get(i).tag;
                if (open == tag || (open.isList() && tag.isList()) || (open.isHeading() && tag.isHeading())) {
                    closeDownTo(i);
                    return;
                }
            }
        }

        /** One that has its line to itself needs no paragraph around it, even if it is no block. */
        private void component(BbToken.Component token) {
            boolean alone = paragraphs && !inLine && components.fillsLine(token);
            boolean block = (paragraphs && components.isBlock(token))
                    || (alone && token.name().equals(Gap.Component.INCLUDE));
            if (block || alone) {
                leaveText();
                enterItem();
            } else {
                startLine();
                line.write(token);
            }
            Position position = passage.position(token.start());
            Components.checkDepth(depth + 1, position);
            Passage body = passage.part(token.bodyStart(), token.bodyEnd());
            Gap.Component.Kind kind = block ? Gap.Component.Kind.BLOCK : Gap.Component.Kind.INLINE;
            OpenElement element = Components.open(
                    kind, token.name(), token.attributes(), body.text().strip(), position, out);
            new Writer(body, out, block, block ? ALL : INLINE, depth + 1).write();
            html.close(element);
            if (!inLine) {
                html.newline();
            }
        }

        private void code(BbToken.Whole code) {
            leaveText();
            enterItem();
            String content = code.content().stripTrailing();
            int firstLine = content.lastIndexOf('\n', Chars.skipSpace(content, 0, content.length())) + 1;
            html.close(out.codeBlock(content.substring(firstLine), code.value()));
            html.newline();
        }

        private void leaveText() {
            endLine();
            closeHeading();
            needsBreak = false;
        }

        /** A list holds only items, so anything else in one starts an item. */
        private void enterItem() {
            BbTag around = innermost();
            if (around != null && around.isList()) {
                blocks.add(new Block(BbTag.LI, html.open("li")));
            }
        }

        private void closeHeading() {
            BbTag around = innermost();
            if (around != null && around.isHeading()) {
                closeDownTo(blocks.size() - 1);
            }
        }

        private void closeDownTo(int level) {
            endLine();
            needsBreak = false;
            while (blocks.size() > level) {
                Block block = blocks.remove(blocks.size() - 1);
                html.close(block.element);
                if (block.tag != BbTag.LI) {
                    html.newline();
                }
            }
        }

        private @Nullable BbTag innermost() {
            return blocks.isEmpty() ? null : blocks.get(blocks.size() - 1).tag;
        }
    }
}
