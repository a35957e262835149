package sheaf.markup.html;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.markup.ChunkType;
import sheaf.markup.fragment.Anchor;
import sheaf.markup.fragment.Gap;
import sheaf.markup.source.AttributeList;
import sheaf.markup.source.MarkupSource;
import sheaf.markup.source.PageLimits;
import sheaf.markup.source.TypedUrls;

/** What the markup languages share in writing components: which names are components, and what their arguments mean. */
public final class Components {
    /** The argument that the words after a block's name give. */
    public static final String TITLE = "title";

    /** The arguments that name a page or a file, and so are resolved, checked and followed like links. */
    private static final List<String> ADDRESSES = List.of("href", "src");

    /** The templates of the other built-in chunk types expect text that is read in a way of its own. */
    private static final Set<ChunkType> HOLDING_BLOCKS =
            EnumSet.of(ChunkType.OTHER, ChunkType.PULLOUT, ChunkType.PULLQUOTE);

    private Components() {}

    /** Whether a name has a template that can render a block. */
    public static boolean isBlock(String name, MarkupSource source) {
        return source.options().components().contains(name) && HOLDING_BLOCKS.contains(ChunkType.of(name));
    }

    /** Whether a name has a template that can render a component in a line. */
    public static boolean isInline(String name, MarkupSource source) {
        return source.options().components().contains(name) && ChunkType.of(name) == ChunkType.OTHER;
    }

    /**
     * Opens a component that the author has named. The caller writes its body, and closes the element.
     *
     * @param attributes as an {@link AttributeList} gives them
     * @param text the source of its body
     */
    public static OpenElement open(
            Gap.Component.Kind kind,
            String name,
            Map<String, String> attributes,
            String text,
            Position position,
            FragmentBuilder out) {
        Map<String, String> arguments = new LinkedHashMap<>(attributes);
        String id = arguments.remove(AttributeList.ID);
        OpenElement element =
                out.openComponent(new Gap.Component(kind, name, arguments, text), standIn(kind, name), position);
        for (String key : ADDRESSES) {
            String url = arguments.getOrDefault(key, "");
            if (TypedUrls.isInSite(url)) {
                out.gap(new Gap.Attribute(key, url), element.gap, position);
            }
        }
        if (id != null) {
            out.anchor(Anchor.Kind.TYPED, element, element, out.claimId(id));
        }
        return element;
    }

    /** The element that holds a component's place until it is rendered. A summary leaves out videos, details and figures. */
    private static String standIn(Gap.Component.Kind kind, String name) {
        if (kind == Gap.Component.Kind.INLINE) {
            return name.equals("youtube") ? "video" : "span";
        }
        return switch (name) {
            case "details" -> "details";
            case "figure", "youtube" -> "figure";
            default -> "div";
        };
    }

    /** The title of a callout that the author gave none. */
    public static String titleOf(String type) {
        return Character.toUpperCase(type.charAt(0)) + type.substring(1).replace('-', ' ');
    }

    /** Throws {@link SiteException} if a component lies within too many others. */
    public static void checkDepth(int depth, Position position) {
        if (depth > PageLimits.COMPONENT_DEPTH) {
            throw SiteException.limit(
                    position,
                    "components nest deeper here than the limit of " + PageLimits.COMPONENT_DEPTH,
                    "Look for one that is opened and never closed.");
        }
    }
}
