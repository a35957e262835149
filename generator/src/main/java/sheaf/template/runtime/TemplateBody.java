package sheaf.template.runtime;

import java.util.ArrayList;
import java.util.List;
import sheaf.diagnostic.Position;
import sheaf.expression.host.ValueException;

/** A run of text and nodes. This is where limits are checked, and where a node's fault gains its position. */
public final class TemplateBody {
    public static final TemplateBody EMPTY = new Builder().build();

    /** The text before each node, and after the last. */
    private final String[] texts;

    private final TemplateNode[] nodes;
    private final Position[] positions;
    private final int steps;

    private TemplateBody(Builder builder) {
        texts = builder.texts.toArray(new String[0]);
        nodes = builder.nodes.toArray(new TemplateNode[0]);
        positions = builder.positions.toArray(new Position[0]);
        steps = builder.steps;
    }

    public void render(Rendering rendering) {
        StringBuilder out = rendering.out;
        rendering.budget.spend(steps);
        rendering.depth++;
        for (int i = 0; i < nodes.length; i++) {
            out.append(texts[i]);
            rendering.tag = positions[i];
            try {
                nodes[i].render(rendering);
                rendering.checkOutput();
            } catch (ValueException e) {
                throw e.at(positions[i]);
            }
        }
        out.append(texts[nodes.length]);
        rendering.depth--;
        rendering.checkOutput();
    }

    public String leadingSpace() {
        String first = texts[0];
        return first.substring(0, first.length() - first.stripLeading().length());
    }

    public String trailingSpace() {
        String last = texts[nodes.length];
        return last.substring(last.stripTrailing().length());
    }

    /** Collects the parts of a body in order. */
    public static final class Builder {
        private final List<String> texts = new ArrayList<>();
        private final List<TemplateNode> nodes = new ArrayList<>();
        private final List<Position> positions = new ArrayList<>();
        private final StringBuilder text = new StringBuilder();
        private int steps = 1;

        public void add(String more) {
            text.append(more);
        }

        public void add(TemplateNode node, Position position, int cost) {
            endText();
            nodes.add(node);
            positions.add(position);
            steps += cost;
        }

        public TemplateBody build() {
            endText();
            return new TemplateBody(this);
        }

        private void endText() {
            texts.add(text.toString());
            text.setLength(0);
        }
    }
}
