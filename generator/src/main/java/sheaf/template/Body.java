package sheaf.template;

import java.util.ArrayList;
import java.util.List;
import sheaf.diagnostic.Position;
import sheaf.expression.ValueException;

/** A run of text and nodes. This is where limits are checked, and where a node's fault gains its position. */
final class Body {
    static final Body EMPTY = new Builder().build();

    /** The text before each node, and after the last. */
    private final String[] texts;

    private final Node[] nodes;
    private final Position[] positions;
    private final int steps;

    private Body(Builder builder) {
        texts = builder.texts.toArray(new String[0]);
        nodes = builder.nodes.toArray(new Node[0]);
        positions = builder.positions.toArray(new Position[0]);
        steps = builder.steps;
    }

    void render(Rendering rendering) {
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

    String leadingSpace() {
        String first = texts[0];
        return first.substring(0, first.length() - first.stripLeading().length());
    }

    String trailingSpace() {
        String last = texts[nodes.length];
        return last.substring(last.stripTrailing().length());
    }

    /** Collects the parts of a body in order. */
    static final class Builder {
        private final List<String> texts = new ArrayList<>();
        private final List<Node> nodes = new ArrayList<>();
        private final List<Position> positions = new ArrayList<>();
        private final StringBuilder text = new StringBuilder();
        private int steps = 1;

        void add(String more) {
            text.append(more);
        }

        void add(Node node, Position position, int cost) {
            endText();
            nodes.add(node);
            positions.add(position);
            steps += cost;
        }

        Body build() {
            endText();
            return new Body(this);
        }

        private void endText() {
            texts.add(text.toString());
            text.setLength(0);
        }
    }
}
