package sheaf.markup.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.markup.fragment.Anchor;
import sheaf.markup.fragment.Fragment;
import sheaf.markup.fragment.ImageGap;
import sheaf.markup.fragment.Link;
import sheaf.markup.fragment.PlainText;
import sheaf.markup.source.Chars;
import sheaf.markup.source.PageLimits;
import sheaf.markup.source.Passage;
import sheaf.markup.source.TypedUrls;
import sheaf.text.Html;

/** Builds one fragment: its HTML, and the links and anchors in it. */
public final class FragmentBuilder {
    /** What the HTML holds where the summary ends. */
    public static final String MORE = "<!-- more -->";

    /** An anchor whose element may not be finished. A heading with no id gets one from its text. */
    private record Named(
            Anchor.Kind kind,
            OpenElement holder,
            OpenElement extent,
            @Nullable String id) {}

    private final PageScope page;
    private final HtmlWriter html;
    private final boolean inline;
    private final List<Link> links = new ArrayList<>();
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
        link(Link.Kind.ATTRIBUTE, html.length() - attributes.length() - 1, url, "href", position);
        return element;
    }

    /** The size is empty, or one that {@link #isSize} allows. */
    public void image(String url, String alt, String size, String attributes, Position position) {
        int x = size.indexOf('x');
        String width = size.isEmpty() ? null : size.substring(0, x < 0 ? size.length() : x);
        String height = x < 0 ? null : size.substring(x + 1);
        String rest = attribute("alt", alt)
                + (width == null ? "" : attribute("width", width))
                + (height == null ? "" : attribute("height", height))
                + attributes;
        if (TypedUrls.isInSite(url)) {
            String label = ImageGap.beside(width, height, true, true).label();
            link(Link.Kind.IMAGE, html.empty("img", rest), url, label, position);
        } else {
            html.empty("img", urlAttribute("src", url) + rest);
        }
    }

    /** Leaves a gap for a wikilink or an embed, or shows as much of it as the place allows. */
    public void wikilink(Wikilink wikilink, Position position) {
        if (html.isInside("code") || html.isInside("pre")) {
            html.text(wikilink.typed());
        } else if (wikilink.embeds() && Wikilink.isMedia(wikilink.target())) {
            html.startContent();
            link(Link.Kind.EMBED, html.length(), wikilink.target(), wikilink.afterBar(), position);
        } else if (wikilink.embeds() && !inline && html.allowsBlocks()) {
            html.leaveParagraph();
            // The line feeds keep the gap clear of the ranges of the blocks on either side.
            html.verbatim("\n");
            link(Link.Kind.EMBED, html.length(), wikilink.target(), wikilink.afterBar(), position);
            html.verbatim("\n");
        } else if (html.isInside("a")) {
            html.text(wikilink.label());
        } else {
            html.startContent();
            link(Link.Kind.WIKILINK, html.length(), wikilink.target(), wikilink.label(), position);
        }
    }

    /** Writes highlighted code, and gives its {@code pre} element for the caller to close. */
    public OpenElement codeBlock(String code, String language) {
        OpenElement pre = html.open("pre");
        html.open("code", language.isEmpty() ? "" : attribute("class", "language-" + language));
        html.code(code, language);
        return pre;
    }

    /** The wanted id, or one like it if the page has that already. */
    public String claimId(String wanted) {
        return page.claimId(wanted);
    }

    /** Adds a link, whose offset is not before that of any other. */
    public void link(Link.Kind kind, int offset, String target, String label, Position position) {
        if (!page.hasRoomForLink()) {
            throw PageLimits.exceeded(position, PageLimits.LINKS, "links");
        }
        if (!page.hasRoomForHtml(target.length())) {
            throw PageLimits.exceeded(position, PageLimits.HTML_LENGTH, "characters of HTML");
        }
        links.add(new Link(kind, offset, target, label, position.line(), position.column(), ""));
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
        var draft = new Fragment(html.finish(), links, List.of());
        for (Named name : named) {
            if (name.holder.start >= 0) {
                anchors.add(anchor(name, draft));
            }
        }
        anchors.sort(Comparator.comparingInt(Anchor::offset));
        return new Fragment(draft.html(), Sentences.addTo(draft, html.blockEnds()), List.copyOf(anchors));
    }

    private Anchor anchor(Named name, Fragment draft) {
        OpenElement extent = name.extent;
        boolean heading = name.kind == Anchor.Kind.HEADING;
        String text = heading ? PlainText.of(draft, extent.start, extent.end).replace('\n', ' ') : "";
        return new Anchor(
                name.kind,
                name.holder.gap,
                name.id == null ? page.claimId(HeadingIds.of(text)) : name.id,
                text,
                heading ? extent.name.charAt(1) - '0' : 0,
                extent.start,
                name.kind == Anchor.Kind.FOOTNOTE ? extent.start : extent.end);
    }

    /** An attribute with its leading space. */
    public static String attribute(String name, String value) {
        return " " + name + "=\"" + Html.escape(value) + "\"";
    }

    /** Whether the text is an image's size, such as {@code 300} or {@code 300x200}. */
    public static boolean isSize(String typed) {
        int x = typed.indexOf('x');
        return Chars.isNumber(x < 0 ? typed : typed.substring(0, x), ImageGap.SIZE_DIGITS)
                && (x < 0 || Chars.isNumber(typed.substring(x + 1), ImageGap.SIZE_DIGITS));
    }

    private static String urlAttribute(String name, String url) {
        return attribute(name, url.replace(" ", "%20"));
    }
}
