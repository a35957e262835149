package sheaf.logic;

import static java.util.Objects.requireNonNullElse;

import sheaf.logic.xml.Name;

/** An element that a site or theme defines. */
sealed interface CustomTag permits CallableTag, DataTag {
    Name name();

    /** The name that a {@code <tag>} or {@code <data-tag>} gives. */
    static Name readName(ElementReader element) {
        element.optionalLiteral("synopsis");
        return new Name(requireNonNullElse(element.optionalLiteral("ns"), Vocabulary.CORE), element.literal("name"));
    }
}
