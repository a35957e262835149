package sheaf.template.tag.loop;

import java.util.List;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;

/** The variable {@code forloop}. It does not know how many items there are, so a page need not depend on that. */
record ForLoop(long index, boolean last) implements Fields {
    private static final List<String> NAMES = List.of("index", "index0", "first", "last");

    @Override
    public Object field(String name) {
        return switch (name) {
            case "index" -> index + 1;
            case "index0" -> index;
            case "first" -> index == 0;
            case "last" -> last;
            default -> Missing.VALUE;
        };
    }

    @Override
    public List<String> names() {
        return NAMES;
    }

    @Override
    public String identity() {
        return "forloop " + (index + 1) + (last ? ", the last" : "");
    }
}
