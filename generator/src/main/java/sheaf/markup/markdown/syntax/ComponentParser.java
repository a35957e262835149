package sheaf.markup.markdown.syntax;

import org.commonmark.node.Block;
import org.commonmark.parser.InlineParser;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;
import sheaf.markup.markdown.Nodes;

/** Parses the body of a {@link ComponentBlock}, which can hold any blocks. Each syntax says where the body ends. */
abstract class ComponentParser extends AbstractBlockParser {
    private final ComponentBlock block;

    ComponentParser(ComponentBlock block) {
        this.block = block;
    }

    @Override
    public ComponentBlock getBlock() {
        return block;
    }

    @Override
    public boolean isContainer() {
        return true;
    }

    @Override
    public boolean canContain(Block child) {
        return true;
    }

    @Override
    public void parseInlines(InlineParser parser) {
        block.parseTitle(parser);
    }

    /** The parser of a body that is indented by four spaces, and ends where that ends. */
    static final class Indented extends ComponentParser {
        Indented(ComponentBlock block) {
            super(block);
        }

        @Override
        public @Nullable BlockContinue tryContinue(ParserState state) {
            if (state.isBlank()) {
                getBlock().addLine(state, state.getNextNonSpaceIndex());
                return BlockContinue.atIndex(state.getNextNonSpaceIndex());
            }
            if (state.getIndent() < Nodes.CODE_INDENT) {
                return BlockContinue.none();
            }
            getBlock().addLine(state, Math.min(state.getNextNonSpaceIndex(), state.getIndex() + Nodes.CODE_INDENT));
            return BlockContinue.atColumn(state.getColumn() + Nodes.CODE_INDENT);
        }
    }
}
