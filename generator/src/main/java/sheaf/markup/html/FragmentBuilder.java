package sheaf.markup.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.markup.fragment.Anchor;
import sheaf.markup.fragment.Fragment;
import sheaf.markup.fragment.Gap;
import sheaf.markup.fragment.PlacedGap;
import sheaf.markup.source.AttributeList;
import sheaf.markup.source.PageLimits;
import sheaf.markup.source.Passage;
import sheaf.markup.source.TypedUrls;
import sheaf.text.Html;

/** Builds one fragment: its HTML, and the gaps and anchors in it. */
public final class FragmentBuilder {
    /** An anchor whose element may not be finished. A heading with no id gets one from its text. */
    private record Named(
            Anchor.Kind kind,
            OpenElement holder,
            OpenElement extent,
            @Nullable String id) {}

    private record Substitute(String typed, String shown) {}

    private final PageScope page;
    private final HtmlWriter html;
    private final boolean inline;
    private final List<PlacedGap> gaps = new ArrayList<>();

    /** The elements that stand in for gaps, by the index of the gap. */
    private final Map<Integer, OpenElement> standIns = new HashMap<>();

    /** By their offsets in the HTML. */
    private final NavigableMap<Integer, Substitute> substitutes = new TreeMap<>();

    private final List<Named> named = new ArrayList<>();
    private final List<Anchor> anchors = new ArrayList<>();

    /** An inline fragment is one that its template puts where no block may be. */
    public FragmentBuilder(PageScope page, Passage passage, boolean inline) {
        this.page = page;
        this.html = new HtmlWriter(page, passage);
        this.inline = inline;
    }

    public HtmlWriter html() {
        return html;
    }

    /** Opens an {@code a} element, which must not be within another. */
    public OpenElement openLink(String url, String attributes, Position position) {
        if (!TypedUrls.isInSite(url)) {
            return html.open("a", urlAttribute("href", url) + attributes);
        }
        OpenElement element = html.open("a", attributes);
        gap(new Gap.Attribute("href", url), html.length() - attributes.length() - 1, position);
        return element;
    }

    public void image(String url, String alt, ImageSides sides, String attributes, Position position) {
        String rest = attribute("alt", alt)
                + (sides.width() == null ? "" : attribute("width", sides.width()))
                + (sides.height() == null ? "" : attribute("height", sides.height()))
                + attributes;
        if (TypedUrls.isInSite(url)) {
            gap(sides.gap(url, true, true), html.empty("img", rest), position);
        } else {
            html.empty("img", urlAttribute("src", url) + rest);
        }
    }

    /**
     * Opens a component, whose title and body are then written like any other content.
     *
     * @param standIn the element that holds them until a template takes its place; summaries and plain text go by it
     */
    public OpenElement openComponent(Gap.Component component, String standIn, Position position) {
        OpenElement element = openGap(component, standIn, position);
        element.inline = component.kind() == Gap.Component.Kind.INLINE;
        return element;
    }

    /** Opens the title of the component that has just been opened. */
    public OpenElement openTitle(String standIn, Position position) {
        OpenElement element = openGap(new Gap.Title(), standIn, position);
        element.inline = true;
        return element;
    }

    /** Leaves a gap for a wikilink or an embed, or shows as much of it as the place allows. */
    public void wikilink(Wikilink wikilink, Position position) {
        if (html.isInside("code") || html.isInside("pre")) {
            html.text(wikilink.typed());
        } else if (!wikilink.embeds() || !embed(wikilink.embed(), Wikilink.isMedia(wikilink.target()), position)) {
            linkByName(wikilink, position);
        }
    }

    private void linkByName(Wikilink wikilink, Position position) {
        if (html.isInside("a")) {
            html.text(wikilink.label());
        } else {
            html.startContent();
            gap(new Gap.Wikilink(wikilink.target(), wikilink.label()), html.length(), position);
        }
    }

    /** Leaves a gap for an embed. False if it does not fit in a line, and no block may stand here. */
    public boolean embed(Gap.Embed embed, boolean fitsInLine, Position position) {
        if (fitsInLine) {
            html.startContent();
            gap(embed, html.length(), position);
        } else if (makeRoomForBlock()) {
            gap(embed, html.length(), position);
            html.newline();
        } else {
            return false;
        }
        return true;
    }

    /** Leaves a gap for a block component with no body, within a line. False if no block may stand here. */
    public boolean embed(Gap.Component component, Position position) {
        if (!makeRoomForBlock()) {
            return false;
        }
        OpenElement standIn = html.writeBesideParagraph("div");
        standIns.put(gaps.size(), standIn);
        gap(component, standIn.start, position);
        html.newline();
        return true;
    }

    private boolean makeRoomForBlock() {
        if (inline || !html.allowsBlocks()) {
            return false;
        }
        html.leaveParagraph();
        // Line feeds keep a gap clear of the ranges of the blocks on either side.
        html.newline();
        return true;
    }

    /** Writes text in place of what was typed. The id of a heading is still made from what was typed. */
    public void substitute(String typed, String shown) {
        if (!typed.equals(shown)) {
            substitutes.put(html.length(), new Substitute(typed.strip(), shown.strip()));
        }
        html.text(shown);
    }

    /** Writes highlighted code, and gives its {@code pre} element for the caller to close. */
    public OpenElement codeBlock(String code, String language) {
        OpenElement pre = openCodeBlock(language);
        html.code(code, language);
        return pre;
    }

    /** Opens a {@code pre} element, which it gives, and the {@code code} element within that. */
    OpenElement openCodeBlock(String language) {
        OpenElement pre = html.open("pre");
        html.open("code", language.isEmpty() ? "" : attribute("class", "language-" + language));
        return pre;
    }

    /** The wanted id, or one like it if the page has that already. */
    public String claimId(String wanted) {
        return page.claimId(wanted);
    }

    /** Leaves a gap, whose offset is not before that of any other. */
    public void gap(Gap gap, int offset, Position position) {
        if (!page.hasRoomForLink()) {
            throw PageLimits.exceeded(position, PageLimits.LINKS, "links");
        }
        if (!page.hasRoomForHtml(lengthOf(gap))) {
            throw PageLimits.exceeded(position, PageLimits.HTML_LENGTH, "characters of HTML");
        }
        gaps.add(new PlacedGap(gap, offset, offset, position.line(), position.column(), ""));
    }

    /** Makes an element a heading, with the id that the author chose, if any. */
    public void heading(OpenElement element, @Nullable String id) {
        named.add(new Named(Anchor.Kind.HEADING, element, element, id == null ? null : page.claimId(id)));
    }

    /** Puts a claimed id on the holder. It stands for the extent, which is the holder or an element around it. */
    public void anchor(Anchor.Kind kind, OpenElement holder, OpenElement extent, String id) {
        named.add(new Named(kind, holder, extent, id));
    }

    /** Leaves a gap here, within the author's tag that starts at the given place, for the id typed in it. */
    void typedId(String id, int start) {
        anchors.add(new Anchor(Anchor.Kind.TYPED, html.length(), page.claimId(id), "", 0, start, start));
    }

    /** Call this once all of the page is written, so that ids made from headings give way to those that were typed. */
    public Fragment finish() {
        String finished = html.finish();
        standIns.forEach((index, element) -> gaps.set(index, gaps.get(index).endingAt(element.end)));
        var draft = new Fragment(finished, html.tokens(), gaps, List.of());
        for (Named name : named) {
            if (name.holder.start >= 0) {
                anchors.add(anchor(name, draft));
            }
        }
        anchors.sort(Comparator.comparingInt(Anchor::offset));
        return new Fragment(finished, draft.tokens(), Sentences.addTo(draft, html.blockEnds()), List.copyOf(anchors));
    }

    private static int lengthOf(Gap gap) {
        if (gap instanceof Gap.Component component) {
            return component.text().length();
        }
        return gap instanceof Gap.Link link ? link.target().length() : 0;
    }

    private OpenElement openGap(Gap gap, String standIn, Position position) {
        OpenElement element = html.open(standIn);
        standIns.put(gaps.size(), element);
        gap(gap, element.start, position);
        return element;
    }

    private Anchor anchor(Named name, Fragment draft) {
        OpenElement extent = name.extent;
        boolean heading = name.kind == Anchor.Kind.HEADING;
        String text = heading ? draft.text(extent.start, extent.end).replace('\n', ' ') : "";
        return new Anchor(
                name.kind,
                name.holder.gap,
                name.id == null ? page.claimId(HeadingIds.of(asTyped(text, extent))) : name.id,
                text,
                heading ? extent.name.charAt(1) - '0' : 0,
                extent.start,
                name.kind == Anchor.Kind.FOOTNOTE ? extent.start : extent.end);
    }

    /** The text of an element, with what was typed in place of each substitute. */
    private String asTyped(String text, OpenElement element) {
        var typed = new StringBuilder();
        int copied = 0;
        for (Substitute substitute :
                substitutes.subMap(element.start, element.end).values()) {
            int at = text.indexOf(substitute.shown, copied);
            if (at >= 0) {
                typed.append(text, copied, at).append(substitute.typed);
                copied = at + substitute.shown.length();
            }
        }
        return typed.append(text, copied, text.length()).toString();
    }

    /** Attributes with their leading spaces. An id is left out, since it needs an {@link #anchor}. */
    public static String attributes(Map<String, String> attributes) {
        if (attributes.isEmpty()) {
            return "";
        }
        var text = new StringBuilder();
        attributes.forEach((name, value) -> text.append(name.equals(AttributeList.ID) ? "" : attribute(name, value)));
        return text.toString();
    }

    /** An attribute with its leading space. */
    public static String attribute(String name, String value) {
        return " " + name + "=\"" + Html.escape(value) + "\"";
    }

    private static String urlAttribute(String name, String url) {
        return attribute(name, url.replace(" ", "%20"));
    }
}
