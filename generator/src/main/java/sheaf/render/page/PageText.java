package sheaf.render.page;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sheaf.expression.host.SafeHtml;
import sheaf.markup.Chunk;
import sheaf.markup.Section;
import sheaf.markup.fragment.Anchor;
import sheaf.render.context.Maps;
import sheaf.render.fact.Questions;
import sheaf.render.text.ChunkView;
import sheaf.render.text.SectionView;
import sheaf.render.text.TextContext;
import sheaf.site.include.Inclusion;
import sheaf.store.document.StoredSection;
import sheaf.text.Percent;

/** The fields of a page that come from its main section. */
record PageText(PageView page) {
    private static final int DESCRIPTION_LENGTH = 160;

    /** A heading in the table of contents. */
    private record Heading(int level, List<Object> children) {}

    SafeHtml html() {
        return render(Section.MAIN, page.textContext());
    }

    SafeHtml summary() {
        return render(
                StoredSection.SUMMARY, new TextContext(page.key(), TextContext.Manner.QUOTED, List.of(page.key())));
    }

    /** About how long {@link #html} is, at far less cost. */
    long size() {
        long size = 0;
        for (Chunk chunk : chunks(Section.MAIN)) {
            size += chunk.body().html().length();
        }
        return size;
    }

    String plain() {
        return plain(Section.MAIN);
    }

    String description() {
        if (new VariablesView(page.render().site(), page.id()).field("description") instanceof String typed
                && !typed.isBlank()) {
            return typed;
        }
        String text = plain(StoredSection.SUMMARY).replace('\n', ' ');
        if (text.length() <= DESCRIPTION_LENGTH) {
            return text;
        }
        // Three dots, since one character beyond Latin-1 makes Java hold the whole page at two bytes a character.
        int space = text.lastIndexOf(' ', DESCRIPTION_LENGTH);
        return text.substring(
                        0, space > DESCRIPTION_LENGTH / 2 ? space : text.offsetByCodePoints(DESCRIPTION_LENGTH, -1))
                + "...";
    }

    /** Each heading goes under the nearest one before it that is higher. */
    List<Object> contents() {
        Deque<Heading> open = new ArrayDeque<>(List.of(new Heading(0, new ArrayList<>())));
        String address = page.render().isOwn(page.key()) ? "#" : page.render().link(page.url()) + "#";
        for (Chunk chunk : SectionView.byPriority(chunks(Section.MAIN), Function.identity())) {
            for (Anchor anchor : anchors(chunk)) {
                if (anchor.kind() == Anchor.Kind.HEADING && !anchor.text().isBlank()) {
                    while (open.getLast().level >= anchor.level()) {
                        open.removeLast();
                    }
                    var heading = new Heading(anchor.level(), new ArrayList<>());
                    open.getLast()
                            .children
                            .add(Maps.of(
                                    "id",
                                    anchor.id(),
                                    "title",
                                    anchor.text(),
                                    "level",
                                    Long.valueOf(anchor.level()),
                                    "url",
                                    address + Percent.encode(anchor.id()),
                                    "children",
                                    heading.children));
                    open.addLast(heading);
                }
            }
        }
        return open.getFirst().children;
    }

    private List<Anchor> anchors(Chunk chunk) {
        return chunk.includes()
                ? Inclusion.anchors(chunk, page.key(), page.render().site().ask(Questions.INCLUDES, page.key()))
                : chunk.body().anchors();
    }

    private SafeHtml render(String section, TextContext textContext) {
        StoredSection stored = stored(section);
        return new SafeHtml(stored == null ? "" : SectionView.html(ChunkView.all(page, textContext, stored)));
    }

    private String plain(String section) {
        var text = new StringJoiner("\n");
        for (Chunk chunk : SectionView.byPriority(chunks(section), Function.identity())) {
            String own = chunk.body().text();
            if (!own.isEmpty()) {
                text.add(own);
            }
        }
        return text.toString();
    }

    private List<Chunk> chunks(String section) {
        StoredSection stored = stored(section);
        return stored == null ? List.of() : stored.section().chunks();
    }

    private @Nullable StoredSection stored(String section) {
        return page.id().isGenerated() ? null : page.render().site().ask(Questions.SECTION, page.key(), section);
    }
}
