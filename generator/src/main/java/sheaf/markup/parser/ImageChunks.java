package sheaf.markup.parser;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.diagnostic.Spelling;
import sheaf.markup.fragment.Gap;
import sheaf.markup.html.FragmentBuilder;
import sheaf.markup.html.ImageSides;
import sheaf.markup.source.Passage;
import sheaf.markup.source.TypedUrls;

/**
 * Checks the variables of the chunks {@code image} and {@code slideshow}, and makes each file and URL that they name an
 * {@link Gap.Item}, so that it is followed, checked and published like any other link.
 */
final class ImageChunks {
    private static final int MAX_WIDTH = 10_000;
    private static final int MAX_SECONDS = 600;
    private static final List<String> IMAGE_VARIABLES = List.of("src", "width", "float", "link", "alt");
    private static final List<String> SLIDESHOW_VARIABLES = List.of("width", "seconds", "title");
    private static final List<String> SIDES = List.of("left", "right", "none");

    private final Outline.Draft draft;
    private final FragmentBuilder out;

    ImageChunks(Outline.Draft draft, FragmentBuilder out) {
        this.draft = draft;
        this.out = out;
    }

    /** The items are the image, and then the link if there is one. */
    void writeImage() {
        checkSpelling(IMAGE_VARIABLES);
        String source = value("src");
        if (source.isEmpty()) {
            throw new SiteException(
                    position("src"),
                    "this image has no src",
                    "Name its file on the line after {..image}, as in {..src=photo.jpg}.");
        }
        addImage(source, "", position("src"));
        checkNumber("width", MAX_WIDTH, "pixels", 400);
        String side = value("float");
        if (!side.isEmpty() && !SIDES.contains(side)) {
            throw new SiteException(
                    position("float"),
                    "an image cannot float \"" + side + "\"",
                    Spelling.suggest(side, SIDES, "Use left, right or none."));
        }
        String link = value("link");
        if (!link.isEmpty()) {
            if (!TypedUrls.isSafe(link)) {
                throw new SiteException(
                        position("link"),
                        "an image cannot link to \"" + link + "\"",
                        "Use an http, https or mailto URL, or one of the site's own.");
            }
            out.gap(new Gap.Item(link, ""), 0, position("link"));
        }
    }

    /** Each line is an item: an image, and after a bar its caption. */
    void writeSlideshow() {
        checkSpelling(SLIDESHOW_VARIABLES);
        checkNumber("width", MAX_WIDTH, "pixels", 800);
        checkNumber("seconds", MAX_SECONDS, "seconds", 5);
        if (draft.passage().text().isEmpty()) {
            throw new SiteException(
                    position(""),
                    "this slideshow has no images",
                    "List them under it, one to a line, as in photo.jpg|A caption.");
        }
        for (Passage line : draft.passage().lines()) {
            String[] parts = line.text().split("\\|", 2);
            addImage(parts[0].strip(), parts.length == 2 ? parts[1].strip() : "", line.position(0));
        }
    }

    private void addImage(String url, String caption, Position position) {
        if (!TypedUrls.isSafe(url)
                || TypedUrls.scheme(url).equals("mailto")
                || !(TypedUrls.isInSite(url) || url.contains("//"))) {
            throw new SiteException(
                    position,
                    "\"" + url + "\" cannot be the address of an image",
                    "Name a file of the site, or give an http or https URL.");
        }
        out.gap(new Gap.Item(url, caption), 0, position);
    }

    /** A variable that is like none of the known ones may be meant for the site's own template. */
    private void checkSpelling(List<String> known) {
        for (String name : draft.variables().keySet()) {
            Optional<String> meant = Spelling.nearest(name, known);
            if (meant.isPresent() && !draft.variables().containsKey(meant.get())) {
                throw new SiteException(
                        position(name),
                        "the chunk " + draft.type() + " has no variable \"" + name + "\"",
                        "Did you mean \"" + meant.get() + "\"?");
            }
        }
    }

    private void checkNumber(String name, int most, String unit, int example) {
        String typed = draft.variables().get(name);
        int number = requireNonNullElse(ImageSides.pixels(typed), 0);
        if (typed != null && (number < 1 || number > most)) {
            throw new SiteException(
                    position(name),
                    name + " must be a whole number of " + unit + " from 1 to " + most + ", not \"" + typed + "\"",
                    "Write the number alone, as in {.." + name + "=" + example + "}.");
        }
    }

    private String value(String name) {
        return draft.variables().getOrDefault(name, "");
    }

    /** The line that sets a variable, or else the chunk's first. */
    private Position position(String name) {
        return new Position(
                draft.passage().position(0).path(), draft.variableLines().getOrDefault(name, draft.line()), 1);
    }
}
