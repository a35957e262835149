package sheaf.render;

import static org.assertj.core.api.Assertions.assertThat;
import static sheaf.testing.TestImages.image;
import static sheaf.testing.TestImages.photo;

import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sheaf.testing.TestSite;

class ImageSizesTest {
    private TestSite site;

    @BeforeEach
    void start(@TempDir Path folder) {
        site = new TestSite(folder)
                .write("content/map.png", image("png", 300, 200))
                .write("content/tall.jpg", photo(300, 200, 6))
                .write("static/img/logo.gif", image("gif", 30, 10))
                .content("fake.png", "Only words.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            a.md;   ![](map.png);                                   width=300 height=200 loading=lazy
            a.md;   ![](tall.jpg);                                  width=200 height=300 loading=lazy
            a.md;   ![](/img/logo.gif?v=2);                         width=30 height=10 loading=lazy
            a.md;   ![A map|150](map.png);                          height=100 loading=lazy width=150
            a.md;   ![A map|15x70](map.png);                        loading=lazy width=15 height=70
            a.md;   ![[map.png]];                                   width=300 height=200 loading=lazy
            a.md;   ![[map.png|30]];                                width=30 height=20 loading=lazy
            a.md;   ![[map.png|30x30]];                             width=30 height=30 loading=lazy
            a.post; [img]map.png[/img];                             width=300 height=200 loading=lazy
            a.md;   <IMG SRC=map.png>;                              width=300 height=200 loading=lazy
            a.md;   <img HEIGHT=20 src="map.png" loading="eager"/>; height=20 width=30 loading=eager
            a.md;   <img src="map.png" width="50%">;                loading=lazy width=50%
            a.md;   <img src="map.png" style="height: 1em">;        loading=lazy
            a.md;   <img src="map.png" fetchpriority="high">;       width=300 height=200
            a.md;   <picture><img src="map.png"></picture>;         loading=lazy
            a.md;   ![](fake.png);                                  loading=lazy
            a.md;   ![](https://example.org/map.png);               ``
            """)
    void anImageGetsWhatItsAuthorLeftOut(String file, String text, String expected) {
        String html = site.showing("${page.html}").content(file, text).built().read("/a/");

        assertThat(Pattern.compile("(?i) (width|height|loading)=[^ />]+")
                        .matcher(html.replace("\"", ""))
                        .results()
                        .map(found -> found.group().strip().toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }

    @Test
    void aReplacedImageRendersOnlyThePagesWhoseSizesChange() {
        site.content("a.md", "![](map.png)")
                .content("b.md", "![|9x9](map.png) ![](tall.jpg)")
                .built();

        assertThat(site.write("content/map.png", image("jpg", 300, 200)).build().rendered())
                .isZero();
        assertThat(site.write("content/map.png", image("png", 30, 20))
                        .assertEqualsCleanBuild()
                        .rendered())
                .isEqualTo(1);
    }

    @Test
    void aStaticImageThatComesOrGoesIsNoticed() {
        site.content("a.md", "![](/new.png)").built();

        assertThat(site.write("static/new.png", image("png", 7, 7)).built().read("/a/"))
                .contains("width=\"7\"");
        site.delete("static/new.png").assertEqualsCleanBuild();
    }
}
