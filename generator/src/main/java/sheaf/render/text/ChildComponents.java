package sheaf.render.text;

import java.util.ArrayList;
import java.util.List;
import sheaf.expression.host.Fields;
import sheaf.markup.fragment.Anchor;
import sheaf.markup.fragment.ComponentNode;
import sheaf.markup.fragment.Fragment;
import sheaf.markup.fragment.Gap;
import sheaf.markup.fragment.PlacedGap;

/** Fills gaps as another filler does, and keeps the components that it meets, other than those within them. */
final class ChildComponents implements Fragment.Filler {
    private final GapFiller filler;
    private final List<Fields> all = new ArrayList<>();

    ChildComponents(GapFiller filler) {
        this.filler = filler;
    }

    List<Fields> all() {
        return all;
    }

    @Override
    public void link(Gap.Link link, PlacedGap place, StringBuilder out) {
        filler.link(link, place, out);
    }

    @Override
    public void component(ComponentNode component, StringBuilder out) {
        all.add(ComponentView.of(component, filler).write(out));
    }

    @Override
    public void anchor(Anchor anchor, StringBuilder out) {
        filler.anchor(anchor, out);
    }
}
