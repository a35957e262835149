package sheaf.logic.content;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sheaf.expression.Values;
import sheaf.expression.host.Missing;
import sheaf.expression.host.SafeHtml;
import sheaf.template.runtime.Renderable;
import sheaf.template.runtime.Renderer;
import sheaf.text.Html;

/** What a {@link ContentDefinition} has put together. It prints as its title, and renders as all its sections. */
public final class ContentOutline implements Renderable {
    /** The section for whatever is in no other. */
    static final String BODY = "body";

    private final String template;
    private final Map<String, Children> sections = new LinkedHashMap<>();
    private String title = "";

    private record Section(String name, List<Object> items) implements Renderable {
        @Override
        public void render(Renderer out) {
            for (Object item : items) {
                if (item instanceof Renderable renderable) {
                    renderable.render(out);
                } else {
                    out.writeHtml(item instanceof SafeHtml safe ? safe.html() : Html.escape(Values.text(item)));
                }
            }
        }

        @Override
        public Object field(String field) {
            return field.equals("children") ? items : Missing.VALUE;
        }

        @Override
        public List<String> names() {
            return List.of("children");
        }

        @Override
        public String identity() {
            return "section " + name + " of the content";
        }
    }

    ContentOutline(String template) {
        this.template = template;
    }

    /** Empty if the content names none. */
    public String template() {
        return template;
    }

    Children section(String name) {
        return sections.computeIfAbsent(name, unused -> new Children(Map.of()));
    }

    void setTitle(String text) {
        title = text;
    }

    @Override
    public void render(Renderer out) {
        sections().values().forEach(section -> section.render(out));
    }

    @Override
    public Object field(String name) {
        return switch (name) {
            case "title" -> title;
            case "sections" -> sections();
            default -> Missing.VALUE;
        };
    }

    @Override
    public List<String> names() {
        return List.of("title", "sections");
    }

    @Override
    public String identity() {
        return "content";
    }

    @Override
    public String text() {
        return title;
    }

    private Map<String, Section> sections() {
        Map<String, Section> all = new LinkedHashMap<>();
        sections.forEach((name, children) -> all.put(name, new Section(name, children.items())));
        return all;
    }
}
