package sheaf.markup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class AnyInputTest {
    private static final List<String> SHARED = List.of(
            "a",
            "word ",
            " ",
            "\n",
            "\n",
            "\n\n",
            "\t",
            "[",
            "]",
            "!",
            "|",
            "#",
            "\"",
            "'",
            "<",
            ">",
            "&",
            "=",
            "/",
            "\\",
            "{",
            "}",
            "é",
            "🌊",
            "\u0001",
            "\uFFFF",
            ". ",
            "\n: ",
            "\n{: .c #i}\n",
            "{ #i .c k=v }",
            "<div markdown>",
            "<p markdown=\"1\">",
            "<td markdown>\n",
            ":tada:",
            "\n- [/] ",
            "![](a.md)",
            "![](a.mp4)",
            "![](https://youtu.be/abcdefghijk)",
            "[[",
            "]]",
            "[[Oak]]",
            "![[Elm]]",
            "![[a.png]]",
            "https://example.org/",
            "<!-- more -->",
            "[more]",
            "\n{..}\n",
            "\n\n{.side}\n",
            "\n{.}\n",
            "\n{..html}\n",
            "\n{..code}\n",
            "\n{..list}\n",
            "\n{..h1} ",
            "\n{..more}\n",
            "\n{..linkslist}\n",
            "\n{..module=a}\n",
            "\n{..markdown}\n",
            "\n{..paragraph}\n");

    private static final List<String> MARKDOWN = List.of(
            "*",
            "**",
            "_",
            "`",
            "```",
            "~~",
            "==",
            "%%",
            "\n> ",
            "\n- ",
            "\n1. ",
            "\n    ",
            "\n# ",
            "\n## ",
            "---",
            "[ ] ",
            "](b.md)",
            "![",
            "[^1]",
            "\n[^1]: ",
            "^[",
            "[r]",
            "\n[r]: /r\n",
            " ^id",
            "\n^id\n",
            "{#id}",
            "\n> [!note]- ",
            "\n> [!tip] ",
            "\n|a|b|\n|-|-|\n|",
            "<div>",
            "</div>",
            "<div/>",
            "<p>",
            "</p>",
            "<b>",
            "</b>",
            "<a href=x>",
            "</a>",
            "<li>",
            "</li>",
            "<ul>",
            "<table>",
            "<td>",
            "</table>",
            "<h2>",
            "<span id=\"a\">",
            "<script>",
            "</script>",
            "<pre>",
            "</pre>",
            "<!--",
            "-->",
            "<img srcset=\"a, b 2x\">",
            "<details>",
            "</details>",
            "<svg>",
            "{{<",
            "&amp;",
            "&#0;");

    private static final List<String> BBCODE = List.of(
            "[b]",
            "[/b]",
            "[i]",
            "[/i]",
            "[url=/a]",
            "[url]",
            "[/url]",
            "[img]",
            "[/img]",
            "[c]",
            "[/c]",
            "[code]",
            "[/code]",
            "[quote]",
            "[quote=",
            "[/quote]",
            "[list]",
            "[/list]",
            "[*]",
            "[/li]",
            "[h1]",
            "[h2]",
            "[/h2]",
            "[center]",
            "[/center]",
            "[color=red]",
            "[size=",
            "[wiki]",
            "[/wiki]",
            "--",
            "...",
            "\n;//");

    @Property(seed = "1", tries = 1000)
    void markdownGivesSoundHtml(@ForAll("markdown") String source) {
        Soundness.check("a.md", source);
    }

    @Property(seed = "2", tries = 500)
    void postmarkupGivesSoundHtml(@ForAll("postmarkup") String source) {
        Soundness.check("a.post", source);
    }

    @Property(seed = "3", tries = 500)
    void aCommentAtTheTopLeavesNoTrace(@ForAll("markdown") String source) {
        String comment = "%% zq " + source.replace("%", "") + " zq %%\n";
        assertThat(Shown.PARSER.parse("a.md", comment + "Text").toString()).doesNotContain("zq");
    }

    @Property(seed = "4", tries = 300)
    void anEditFarBelowTheOpeningLeavesTheSummary(@ForAll("markdown") String edit) {
        String opening = "A long walk to [[Oak]] and on ".repeat(30) + "\n\nThe middle.\n\n";
        String below = edit.replace("more", "less");
        assertThat(Shown.PARSER.parse("a.md", opening + below).summary())
                .isEqualTo(Shown.PARSER.parse("a.md", opening).summary());
    }

    @Provide
    Arbitrary<String> markdown() {
        return madeOf(MARKDOWN);
    }

    @Provide
    Arbitrary<String> postmarkup() {
        return madeOf(BBCODE);
    }

    private static Arbitrary<String> madeOf(List<String> pieces) {
        return Arbitraries.of(Stream.concat(SHARED.stream(), pieces.stream()).toList())
                .list()
                .ofMaxSize(40)
                .map(parts -> String.join("", parts));
    }
}
