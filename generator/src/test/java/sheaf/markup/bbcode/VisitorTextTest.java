package sheaf.markup.bbcode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class VisitorTextTest {
    @Test
    void keepsStylesQuotesListsAndCode() {
        assertThat(VisitorText.html("[b]a [i]b[/b]\n[quote=<Me>]c[/quote][list][*]d[/list][code]<x>[/code]")
                        .replace("\n", ""))
                .isEqualTo(
                        "<p><strong>a <em>b</em></strong></p><blockquote><p><cite>&lt;Me&gt;</cite></p><p>c</p></blockquote>"
                                + "<ul><li>d</li></ul><pre><code>&lt;x&gt;</code></pre>");
    }

    @Test
    void showsAllElseAsTyped() {
        for (String typed : List.of(
                "[[Secret]] ![[a.png]] [wiki]Secret[/wiki]",
                "[img]a.png[/img] [h1]Big[/h1] [more] [size=60]a[/size] [color=red]a[/color] [center]a[/center]",
                "<script>alert(1)</script> <b id=x> &amp;",
                "{..html}",
                "{.column2} ${site.title} {% include x %}")) {
            var body = Jsoup.parseBodyFragment(VisitorText.html(typed)).body();
            assertThat(body.text()).isEqualTo(typed);
            assertThat(body.select("p *")).isEmpty();
        }
    }

    @Test
    void linksOnlyToTheWebAndVouchesForNone() {
        var links = Jsoup.parse(
                        VisitorText.html(
                                "https://a.example/ [url=www.b.example]b[/url] [url=javascript:x]c[/url]"
                                        + " [url=/_sheaf/edit]d[/url] [url=//e.example]e[/url] [url=mailto:f]f[/url] [url]g.md[/url]"))
                .select("a");
        assertThat(links.eachAttr("href")).containsExactly("https://a.example/", "https://www.b.example");
        assertThat(links).hasSize(2).allMatch(link -> link.attr("rel").equals("nofollow ugc"));
    }

    @Test
    void hidesEmailAddresses() {
        assertThat(VisitorText.html("a.b+c@mail.example.org. [url=mailto:zoë@bücher.example]me[/url] @you 2@3.50"))
                .isEqualTo("<p>…@…. me @you 2@3.50</p>\n");
    }

    @Test
    void hidesAddressesThatHoldTagsOrApostrophes() {
        assertThat(VisitorText.html("[b]wren[/b]@example.org, 'o'brien@example.ie' or w@[i]example[/i].org"))
                .startsWith("<p><strong>…@…</strong>, ‘…@…’ or …@…")
                .doesNotContain("example", "org");
    }

    @Test
    void leavesTheNamesOfFiles() {
        assertThat(VisitorText.html("icon@2x.png, logo@1.5x.JPG.")).isEqualTo("<p>icon@2x.png, logo@1.5x.JPG.</p>\n");
    }

    @Test
    void aTextPastTheLimitsIsPlainAndSmall() {
        assertThat(VisitorText.html("[b]".repeat(1600))).startsWith("<p>[b][b]");
        assertThat(VisitorText.html("[b]".repeat(200) + "x\n".repeat(1500) + "[/b]".repeat(200)))
                .hasSizeLessThan(20_000);
        assertThat(VisitorText.html("[code=\"x skip\"]a[/code]")).doesNotContain("skip");
    }
}
