package sheaf.render.text;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.markup.fragment.Anchor;
import sheaf.markup.fragment.ComponentNode;
import sheaf.markup.fragment.Fragment;
import sheaf.markup.fragment.Gap;
import sheaf.markup.fragment.PlacedGap;
import sheaf.render.context.PageRender;
import sheaf.render.context.TemplatePage;
import sheaf.render.fact.Questions;
import sheaf.site.link.Anchors;
import sheaf.site.link.LinkFaults;
import sheaf.site.link.LinkTarget;
import sheaf.site.link.MediaType;
import sheaf.text.Casing;
import sheaf.text.Html;
import sheaf.text.Percent;

/**
 * Fills a fragment's gaps with the links, components and ids that suit where it is shown.
 *
 * @param page the one that the fragment belongs to, or that inherits it
 */
public record GapFiller(TemplatePage page, TextContext textContext) implements Fragment.Filler {
    private static final String MISSING = " class=\"missing\"";

    /** Whether a URL leads to another site or to mail, in a way that is safe to follow. */
    public static boolean isExternal(String url) {
        String lower = Casing.lower(url);
        return lower.startsWith("http://")
                || lower.startsWith("https://")
                || lower.startsWith("mailto:")
                || lower.startsWith("//");
    }

    @Override
    public void anchor(Anchor anchor, StringBuilder out) {
        if (textContext.keeps(anchor)) {
            Html.escape(anchor.id(), out.append(" id=\"")).append('"');
        }
    }

    @Override
    public void link(Gap.Link link, PlacedGap place, StringBuilder out) {
        if (link instanceof Gap.Attribute attribute) {
            attribute(attribute.name(), place, out);
        } else if (link instanceof Gap.Image image) {
            image(image, place, out);
        } else if (link instanceof Gap.Wikilink wikilink) {
            wikilink(place, named(place), wikilink.label(), out);
        } else if (link instanceof Gap.Embed embed) {
            new Embeds(render()).write(embed, place, this, out);
        } else {
            Html.escape(requireNonNullElse(url(place), ""), out);
        }
    }

    @Override
    public void component(ComponentNode component, StringBuilder out) {
        ComponentView.of(component, this).write(out);
    }

    PageRender render() {
        return page.render();
    }

    /** Where an argument of a component leads; null if it has no such argument, or that leads nowhere or is unsafe. */
    @Nullable
    String argumentUrl(ComponentNode component, String argument) {
        PlacedGap link = component.link(argument);
        if (link != null) {
            return url(link);
        }
        return external(component.component().arguments().getOrDefault(argument, ""), component.place());
    }

    /** Where a line of a list of links leads; null if that is nowhere, or unsafe. */
    @Nullable
    String itemUrl(PlacedGap link) {
        return link.link().isInSite() ? url(link) : external(link.target(), link);
    }

    private @Nullable String external(String typed, PlacedGap link) {
        if (!isExternal(typed) && !typed.isEmpty()) {
            warn(link, "\"" + typed + "\" is not linked", "Only http, https, mailto and the site's own URLs are.");
        }
        return isExternal(typed) ? typed : null;
    }

    /** What a wikilink or an embed leads to. Whatever is amiss with that is warned of. */
    LinkTarget named(PlacedGap link) {
        LinkTarget target = render().site()
                .ask(link.link().isByName() ? Questions.WIKILINK : Questions.LINK, textContext.path(), link.target());
        review(link, target);
        return target;
    }

    /** The place in a page that a wikilink or an embed names after its {@code #}; null, with a warning, if there is none. */
    Anchors.@Nullable Place place(PlacedGap link, LinkTarget target) {
        String typed = target.suffix().substring(1);
        String part = link.link().isByName() ? typed : Percent.decode(typed);
        Anchors.Place place = render().site().find(Questions.ANCHOR, target.key(), part);
        if (place == null) {
            warn(link, LinkFaults.noAnchor(target.key(), part));
        }
        return place;
    }

    void wikilink(PlacedGap link, LinkTarget target, String label, StringBuilder out) {
        if (target.isAbsent()) {
            missing(target, out.append("<a")).append('>');
        } else if (target.kind() == LinkTarget.Kind.PAGE && target.suffix().length() > 1) {
            Anchors.Place place = place(link, target);
            String suffix =
                    place == null ? "" : "#" + Percent.encode(place.anchor().id());
            Html.escape(address(link, target, suffix), out.append("<a href=\"")).append("\">");
        } else {
            Html.escape(address(link, target, target.suffix()), out.append("<a href=\""))
                    .append("\">");
        }
        Html.escape(label, out).append("</a>");
    }

    void warn(PlacedGap link, LinkFaults.Fault fault) {
        warn(link, fault.message(), fault.hint());
    }

    void warn(PlacedGap link, String message, String hint) {
        // A summary has no lines; the page that it comes from gives the warning.
        if (link.line() > 0 && textContext.manner() != TextContext.Manner.GENERATED) {
            render().site().warn(Diagnostic.warning(position(link), message, hint));
        }
    }

    Position position(PlacedGap link) {
        return new Position(textContext.file(), link.line(), link.column());
    }

    private void attribute(String name, PlacedGap link, StringBuilder out) {
        String url = url(link);
        if (url != null) {
            Html.escape(url, out.append(' ').append(name).append("=\"")).append('"');
        } else if (name.equals("href")) {
            missing(render().site().ask(Questions.LINK, textContext.path(), link.target()), out);
        }
    }

    private void image(Gap.Image image, PlacedGap link, StringBuilder out) {
        String url = url(link);
        if (url != null) {
            Html.escape(url, out.append(" src=\"")).append('"');
            LinkTarget target = render().site().ask(Questions.LINK, textContext.path(), link.target());
            new ImageSizes(render().site()).complete(target, image, out);
        }
    }

    /** Only the site's author can follow a link to no page, to where that page is written. */
    private StringBuilder missing(LinkTarget target, StringBuilder out) {
        boolean wanted = target.kind() == LinkTarget.Kind.MISSING
                && !MediaType.of(target.key()).isMedia();
        String url = wanted ? render().site().creationUrl(textContext.path(), target.key()) : null;
        out.append(MISSING);
        return url == null ? out : Html.escape(url, out.append(" href=\"")).append('"');
    }

    private @Nullable String url(PlacedGap link) {
        if (link.target().startsWith("#")
                && textContext.manner() != TextContext.Manner.QUOTED
                && !Anchors.isHeadingText(Percent.decode(link.target()))) {
            return link.target();
        }
        LinkTarget target = render().site().ask(Questions.LINK, textContext.path(), link.target());
        review(link, target);
        String suffix = target.suffix();
        if (target.kind() == LinkTarget.Kind.PAGE
                && suffix.startsWith("#")
                && Anchors.isHeadingText(Percent.decode(suffix))) {
            Anchors.Place place =
                    render().site().find(Questions.ANCHOR, target.key(), Percent.decode(suffix.substring(1)));
            suffix =
                    place == null ? suffix : "#" + Percent.encode(place.anchor().id());
        }
        return target.isAbsent() ? null : address(link, target, suffix);
    }

    private String address(PlacedGap link, LinkTarget target, String suffix) {
        boolean here =
                link.target().startsWith("#") && !suffix.isEmpty() && textContext.manner() != TextContext.Manner.QUOTED;
        return (here || target.url().isEmpty() ? "" : render().link(target.url())) + suffix.replace(" ", "%20");
    }

    private void review(PlacedGap link, LinkTarget target) {
        if (target.isAbsent()) {
            warn(link, LinkFaults.absent(target));
        } else if (!target.rivals().isEmpty()) {
            warn(link, LinkFaults.ambiguous(link.target(), target));
        }
    }
}
