package sheaf.site.link;

/** The words for what can be wrong with a link, which a build and a check share. */
public final class LinkFaults {
    /** What is wrong, and how to mend it. */
    public record Fault(String message, String hint) {}

    private LinkFaults() {}

    public static Fault absent(LinkTarget target) {
        if (target.kind() == LinkTarget.Kind.UNPUBLISHED) {
            return new Fault(
                    "\"" + target.key() + "\" is a draft or is held back, so this is not linked",
                    "Publish it, or remove the link.");
        }
        String what = MediaType.of(target.key()).isMedia() ? "file" : "page";
        return new Fault("there is no " + what + " \"" + target.key() + "\"", "Create it, or mend the name.");
    }

    public static Fault ambiguous(String typed, LinkTarget target) {
        return new Fault(
                "\"" + typed + "\" could be " + String.join(" or ", target.rivals()) + ", so the first is linked",
                "Put its folder before the name.");
    }

    public static Fault noAnchor(String page, String part) {
        return new Fault(
                page + " has no " + (part.startsWith("^") ? "block" : "heading") + " \"" + part + "\"",
                "Add it there, or mend the name.");
    }
}
