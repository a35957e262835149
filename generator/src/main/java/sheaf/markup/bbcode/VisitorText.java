package sheaf.markup.bbcode;

import java.util.EnumSet;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.safety.Cleaner;
import org.jsoup.safety.Safelist;
import sheaf.diagnostic.SiteException;
import sheaf.markup.html.FragmentBuilder;
import sheaf.markup.html.PageScope;
import sheaf.markup.source.MarkupOptions;
import sheaf.markup.source.MarkupSource;
import sheaf.markup.source.Passage;
import sheaf.text.Html;

/** Text from someone who is not trusted: a part of BBCode, which can neither reach into the site nor restyle a page. */
public final class VisitorText {
    private static final Set<BbTag> TAGS = EnumSet.of(
            BbTag.B,
            BbTag.I,
            BbTag.U,
            BbTag.S,
            BbTag.C,
            BbTag.URL,
            BbTag.CODE,
            BbTag.QUOTE,
            BbTag.LIST,
            BbTag.UL,
            BbTag.OL,
            BbTag.LI);

    /** Styles are opened again on each line, so a short text could make megabytes. */
    private static final int MOST_HTML_PER_CHARACTER = 40;

    private VisitorText() {}

    /** Safe HTML. It throws nothing: text that is past a limit is shown as it was typed. */
    public static String html(String typed) {
        String text = withoutAddresses(typed);
        try {
            Passage passage = Passage.of(new MarkupSource("comment", text, MarkupOptions.NONE));
            var out = new FragmentBuilder(new PageScope(), passage, false);
            BbCode.writeBlocks(passage, out, TAGS);
            // The gaps stay empty, so a link into the site gets no address.
            String html = out.finish().html();
            return html.length() > MOST_HTML_PER_CHARACTER * (text.length() + 1L) ? asTyped(text) : cleaned(html);
        } catch (SiteException pastALimit) {
            return asTyped(text);
        }
    }

    /** The text with a mark in the place of each email address. */
    public static String withoutAddresses(String text) {
        return EmailAddresses.masked(text);
    }

    private static String asTyped(String text) {
        return "<p>" + Html.escape(text).replace("\n", "<br>") + "</p>\n";
    }

    /** Settles what links may be. It would also stop anything else that a change to BBCode let through. */
    private static String cleaned(String html) {
        Safelist allowed = new Safelist()
                .addTags("p", "br", "strong", "em", "u", "s", "pre", "blockquote", "cite", "ul", "ol", "li")
                .addAttributes("code", "class")
                .addAttributes("span", "class")
                .addAttributes("ol", "start", "type")
                .addAttributes("a", "href")
                .addProtocols("a", "href", "http", "https")
                .addEnforcedAttribute("a", "rel", "nofollow ugc");
        Document document = new Cleaner(allowed).clean(Jsoup.parseBodyFragment(html));
        document.select("a:not([href])").unwrap();
        // A language's name with a space in it would give the block any of the theme's classes.
        document.select("code[class~=\\s]").removeAttr("class");
        document.outputSettings().prettyPrint(false);
        return document.body().html();
    }
}
