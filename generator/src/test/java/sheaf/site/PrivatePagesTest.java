package sheaf.site;

import static org.assertj.core.api.Assertions.assertThat;
import static sheaf.testing.TestSite.page;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sheaf.Sheaf;
import sheaf.testing.TestSite;

/** What stays out of the output. These need no key, since deriving one is slow on purpose. */
class PrivatePagesTest {
    private static final String PRYING = """
            {% cache %}{% for p in site.pages %}${p.title}${p.html}${p.vars.title}${p.previous}${p.next}
            {% for q in flat:[p.backlinks, p.related, p.children, p.breadcrumbs] %}${q.title}${q.context}{% endfor %}
            {% endfor %}{% for t in site.tags %}${t.name}{% endfor %}{% endcache %}${page.html}
            """;

    private final TestSite site;

    PrivatePagesTest(@TempDir Path folder) {
        site = new TestSite(folder).options(Sheaf::keepGoing).content("open.md", "Open");
    }

    @Test
    void aMissingPassphraseIsALocatedErrorThatWritesNothing() {
        site.options(sheaf -> sheaf).content("pins.md", page("zq", "title: zq", "encrypt: no-such-key"));

        assertThat(site.messages())
                .singleElement()
                .asString()
                .startsWith("content/pins.md:3: ")
                .contains("SHEAF_KEY_NO_SUCH_KEY");
        assertThat(site.has("/open/")).isFalse();
    }

    @Test
    void publicTemplatesCannotReachAPrivatePage() {
        site.showing(PRYING)
                .content("2024-02-04-post.md", page("[[pins]] ![[pins]] ![[pins#Top]] [x](pins.md)", "tags: moss"))
                .content(
                        "pins.md",
                        page(
                                "# Top\nzq [[post]] [[open]] [[zqwanted]] ![](zq.png)",
                                "title: zq",
                                "tags: [zq, moss]",
                                "date: 2024-02-03",
                                "aliases: [/zq/]",
                                "encrypt: unset"))
                .content("zq.png", "zq")
                .build();

        assertThat(site.filesHolding("zq")).isEmpty();
        assertThat(site.links("/post/")).contains("/pins/", "/pins/#Top");
        assertThat(site.read("/sitemap.xml")).doesNotContain("pins");
        assertThat(site.html("/pins/").select("input[type=password]")).hasSize(1);
    }

    @Test
    void aTitleDoesNotLeadToAPrivatePage() {
        site.showing("${page.html}")
                .content("open.md", "[[Bank codes]]")
                .content("pins.md", page("", "title: Bank codes", "encrypt: unset"))
                .build();

        assertThat(site.links("/open/")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "encrypt: unset",
                "encrypt: unset\ndraft: true",
                "encrypt: unset\ndate: 2999-01-01",
                "encrypt: unset\ndate: soon",
                "encrypt: unset\ntags: [",
                "encrypt: true",
                "encrypt:",
                "encrypt: [a, b]",
                "encrypt: unset\n\0\0"
            })
    void aFolderStaysPrivateWhateverBecomesOfItsIndex(String variables) {
        site.content("diary/index.md", page("zq", variables))
                .content("diary/deep/day.md", page("zq ![[zq.png]]", "title: zq", "encrypt: false"))
                .content("diary/_site.md", "{.footer}\nzq")
                .content("diary/unused.txt", "zq")
                .content("zq.png", "zq");

        assertThat(site.build().errors()).isNotEmpty();
        assertThat(site.has("/open/")).isTrue();
        assertThat(site.filesHolding("zq")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"diary.md", "diary/README.md", "diary/_index.md", "diary/_site.md"})
    void whateverStandsForAFolderCoversIt(String file) {
        site.content(file, page("", "encrypt: unset"))
                .content("diary/day.md", "zq")
                .build();

        assertThat(site.filesHolding("zq")).isEmpty();
    }

    @Test
    void aPageThatCannotBeParsedKeepsItsAttachments() {
        site.content("pins.md", page("![](zq.png)", "encrypt: unset", "tags: ["))
                .content("zq.png", "zq")
                .build();

        assertThat(site.filesHolding("zq")).isEmpty();
    }

    @Test
    void aPageThatTurnsPrivateLeavesTheOutput() {
        site.content("pins.md", page("zq ![](zq.png)", "title: zq"))
                .content("zq.png", "zq")
                .built();
        site.content("pins.md", page("zq ![](zq.png)", "title: zq", "encrypt: unset"))
                .assertEqualsCleanBuild();

        assertThat(site.filesHolding("zq")).isEmpty();
    }

    @Test
    void anAttachmentThatAPublicPageUsesIsPublic() {
        site.content("pins.md", page("![](map.png)", "encrypt: unset"))
                .content("open.md", "![](map.png)")
                .content("map.png", "map")
                .build();

        assertThat(site.has("/map.png")).isTrue();
    }
}
