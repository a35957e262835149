package sheaf.markup.bbcode;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The tags of BBCode, each with the HTML element that it makes. */
enum BbTag {
    B(Role.STYLE, "strong"),
    I(Role.STYLE, "em"),
    U(Role.STYLE, "u"),
    S(Role.STYLE, "s"),
    SIZE(Role.STYLE, "span"),
    COLOR(Role.STYLE, "span"),
    URL(Role.STYLE, "a"),
    C(Role.LITERAL, "code"),
    MATH(Role.LITERAL, "span"),
    IMG(Role.LITERAL, "img"),
    WIKI(Role.LITERAL, "a"),
    CODE(Role.BLOCK, "pre"),
    QUOTE(Role.BLOCK, "blockquote"),
    CENTER(Role.BLOCK, "div"),
    LIST(Role.BLOCK, "ul"),
    UL(Role.BLOCK, "ul"),
    OL(Role.BLOCK, "ol"),
    LI(Role.BLOCK, "li"),
    H1(Role.BLOCK, "h1"),
    H2(Role.BLOCK, "h2"),
    H3(Role.BLOCK, "h3"),
    MORE(Role.BLOCK, "");

    enum Role {
        /** Wraps running text. */
        STYLE,
        /** Stands in running text, and holds no other tags. */
        LITERAL,
        /** Ends a paragraph. */
        BLOCK
    }

    private static final Map<String, BbTag> BY_NAME = byName();

    private final Role role;
    private final String element;

    BbTag(Role role, String element) {
        this.role = role;
        this.element = element;
    }

    /** The tag of that name in any case, or null. */
    static @Nullable BbTag named(String name) {
        return BY_NAME.get(name.toUpperCase(Locale.ROOT));
    }

    /** The tags that can stand in running text. */
    static Set<BbTag> inline() {
        Set<BbTag> tags = EnumSet.noneOf(BbTag.class);
        for (BbTag tag : values()) {
            if (tag.role != Role.BLOCK) {
                tags.add(tag);
            }
        }
        return tags;
    }

    Role role() {
        return role;
    }

    String element() {
        return element;
    }

    boolean isList() {
        return this == LIST || this == UL || this == OL;
    }

    boolean isHeading() {
        return this == H1 || this == H2 || this == H3;
    }

    boolean takesValue() {
        return switch (this) {
            case SIZE, COLOR, URL, IMG, WIKI, CODE, QUOTE, LIST, OL -> true;
            default -> false;
        };
    }

    private static Map<String, BbTag> byName() {
        Map<String, BbTag> tags = new HashMap<>(Map.of("LINK", URL, "*", LI));
        for (BbTag tag : values()) {
            tags.put(tag.name(), tag);
        }
        return Map.copyOf(tags);
    }
}
