package sheaf.markup.fragment;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.markup.source.TypedUrls;

/**
 * A part of a page that parsing cannot finish, because it depends on other files or on the theme. Rendering fills it in.
 */
public sealed interface Gap {
    /** A gap that names a page or a file. Links with a scheme or a host are plain HTML, unless they are an {@link Item}. */
    sealed interface Link extends Gap {
        /** As typed, with entities and backslash escapes decoded. */
        String target();

        /** Whether the target is a name, as in double brackets, and not a URL. */
        default boolean isByName() {
            return this instanceof Wikilink || (this instanceof Embed embed && embed.named);
        }

        default boolean isInSite() {
            return true;
        }
    }

    /** A whole attribute such as {@code href}, with its leading space. */
    record Attribute(String name, String target) implements Link {}

    /** A URL alone, as within {@code srcset}. */
    record Url(String target) implements Link {}

    /** A whole {@code a} element. */
    record Wikilink(String target, String label) implements Link {}

    /** A line of a list of links, or a URL that a chunk names. The chunk's template shows it, so it adds no HTML. */
    record Item(String target, String label) implements Link {
        @Override
        public boolean isInSite() {
            return TypedUrls.isInSite(target);
        }
    }

    /**
     * An image's {@code src} attribute, and the attributes that the author has left for Sheaf to add.
     *
     * @param width as the author gave it in pixels, or 0
     * @param height likewise
     * @param addsSize whether the missing sides may be added
     * @param lazy whether the image may be told to load lazily
     */
    record Image(String target, int width, int height, boolean addsSize, boolean lazy) implements Link {}

    /**
     * A page or a file that is shown in place, through the template for its kind.
     *
     * @param named whether the target is a name in double brackets, and not a URL
     * @param label the text that the author gave it, or empty
     * @param width as the author gave it in pixels, or null
     * @param height likewise
     */
    record Embed(
            String target,
            boolean named,
            String label,
            @Nullable Integer width,
            @Nullable Integer height) implements Link {
        @Override
        public boolean isInSite() {
            return named || TypedUrls.isInSite(target);
        }
    }

    /**
     * An element that a template renders. In the HTML a plain element stands in for it and holds its body, so the text,
     * links, headings and components in there belong to the fragment like any others.
     *
     * @param text the source of its body; empty for a callout
     */
    record Component(Kind kind, String name, Map<String, String> arguments, String text) implements Gap {
        /** The name of the component, and the type of the chunk, that shows another file. */
        public static final String INCLUDE = "include";

        public boolean isInclude() {
            return name.equals(INCLUDE) && (kind == Kind.BLOCK || kind == Kind.INLINE);
        }

        /** Which syntax made a component, which decides its template. */
        public enum Kind {
            /** Its name is its type, such as {@code note}. */
            CALLOUT,
            BLOCK,
            /** One that stands in a line. */
            INLINE,
            /** A block of code, whose name is its language. */
            FENCE
        }
    }

    /** The element at the start of a component that holds its title, where that is markup and not an argument. */
    record Title() implements Gap {}
}
