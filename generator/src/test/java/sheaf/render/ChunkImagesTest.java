package sheaf.render;

import static org.assertj.core.api.Assertions.assertThat;
import static sheaf.testing.TestImages.claiming;
import static sheaf.testing.TestImages.decode;
import static sheaf.testing.TestImages.image;
import static sheaf.testing.TestImages.photo;
import static sheaf.testing.TestSite.page;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sheaf.Report;
import sheaf.testing.TestSite;

class ChunkImagesTest {
    private static final String CHUNK = "{..image}\n{..src=pond.jpg}\n{..width=100}\n";

    private TestSite site;

    @BeforeEach
    void start(@TempDir Path folder) {
        site = new TestSite(folder).write("content/pond.jpg", photo(400, 300, 6));
    }

    @Test
    void anImageIsResizedLinkedAndCaptioned() throws IOException {
        site.settings("base_url = https://example.org/x/")
                .content("b.md", "Text.")
                .content(
                        "a.md",
                        CHUNK
                                + "{..float=right}\n{..link=b.md}\n{..alt=<\"Reeds\">}\nThe *pond*,\nin [[b]].\n{..h2} Next\nMore.");
        Element figure = site.built().html("/a/").expectFirst("figure.image.float-right");
        Element image = figure.expectFirst("a[href=/x/b/] > img[width=100][height=133][loading=lazy]");

        assertThat(image.attr("src")).isEqualTo("/x/pond.100w.jpg");
        assertThat(image.attr("srcset")).isEqualTo("/x/pond.100w.jpg 100w, /x/pond.200w.jpg 200w");
        assertThat(image.attr("alt")).isEqualTo("<\"Reeds\">");
        assertThat(figure.select("figcaption").html()).isEqualTo("The <em>pond</em>, in <a href=\"/x/b/\">b</a>.");
        assertThat(site.html("/a/").select("figure")).hasSize(1);
        assertThat(decode(site.output().resolve("pond.100w.jpg")).getHeight()).isEqualTo(133);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            pond.jpg;                  200; 200; /pond.200w.jpg 200w, /pond.jpg 300w
            pond.jpg;                  900; 300; ''
            /a b.png;                  700; 700; /a%20b.350w.png 350w, /a%20b.700w.png 700w, /a%20b.png 1000w
            moving.gif;                100; 100; ''
            fake.png;                  100; 100; ''
            https://example.org/a.png; 100; 100; ''
            """)
    void theOriginalServesWhereNoCopyCan(String source, int wanted, String width, String set) {
        site.write("static/a b.png", image("png", 1000, 10))
                .write("content/moving.gif", image("gif", 400, 300))
                .content("fake.png", "Only words.")
                .content("a.post", "{..image}\n{..src=" + source + "}\n{..width=" + wanted + "}");
        Element image = site.built().html("/a/").expectFirst("figure img");

        assertThat(image.attr("width")).isEqualTo(width);
        assertThat(image.attr("srcset")).isEqualTo(set);
    }

    @Test
    void aCopyIsKeptRemadeAndRemovedAsNeeded() {
        site.content("a.md", CHUNK).content("b.md", CHUNK).built();
        assertThat(site.build().written()).isZero();
        assertThat(site.delete("content/b.md").built().has("/pond.200w.jpg")).isTrue();

        assertThat(site.write("public/pond.100w.jpg", "scribble")
                        .assertEqualsCleanBuild()
                        .written())
                .isEqualTo(1);
        Report replaced = site.write("content/pond.jpg", photo(400, 300, 8)).assertEqualsCleanBuild();
        assertThat(List.of(replaced.rendered(), replaced.written())).containsExactly(0, 3);

        site.content("a.md", CHUNK.replace("100", "50")).assertEqualsCleanBuild();
        assertThat(site.filesHolding("pond."))
                .containsExactly(".sheaf-files", "a/index.html", "pond.100w.jpg", "pond.50w.jpg", "pond.jpg");
    }

    @Test
    void aCopyThatOnlyACacheBlockShowsIsKept() {
        site.showing("${page.title}{% cache %}{% for p in site.pages %}${p.html}{% endfor %}{% endcache %}")
                .content("a.md", CHUNK)
                .built()
                .write("public/a/index.html", "scribble")
                .assertEqualsCleanBuild();

        assertThat(site.has("/pond.100w.jpg")).isTrue();
    }

    @Test
    void aFileOfTheSitesOwnKeepsACopysName() {
        site.content("a.md", CHUNK)
                .built()
                .write("static/pond.100w.jpg", "mine")
                .assertEqualsCleanBuild();

        assertThat(site.read("/pond.100w.jpg")).isEqualTo("mine");
        assertThat(site.html("/a/").select("figure img").attr("src")).isEqualTo("/pond.200w.jpg");
    }

    @Test
    void aBareFolderPublishesTheImagesOfItsPagesButNotOfItsDrafts() {
        site.delete("content")
                .write("pond.jpg", photo(400, 300, 1))
                .write("slide.png", image("png", 4, 3))
                .write("secret.png", image("png", 400, 300))
                .write("a.md", CHUNK + "{..slideshow}\nslide.png")
                .write("b.md", page(CHUNK.replace("pond.jpg", "secret.png"), "draft: true"))
                .built();

        assertThat(TestSite.tree(site.output()).keySet())
                .filteredOn(path -> path.endsWith(".jpg") || path.endsWith(".png"))
                .containsExactlyInAnyOrder("pond.jpg", "pond.100w.jpg", "pond.200w.jpg", "slide.png");
        assertThat(site.filesHolding("secret")).isEmpty();
    }

    @Test
    void aDraftsImageIsHeldBack() {
        assertThat(site.content("a.md", page(CHUNK, "draft: true")).built().filesHolding("pond."))
                .isEmpty();
    }

    @Test
    void aPrivatePagesImageHasCopiesOnlyWhileItIsPublicToo() {
        site.options(sheaf -> sheaf.passphrase("home", "a long and private passphrase"))
                .content("a.md", page(CHUNK, "encrypt: home"))
                .content("b.md", "![](pond.jpg)");
        assertThat(site.built().has("/pond.100w.jpg")).isTrue();

        site.delete("content/b.md").built();

        assertThat(site.filesHolding("pond.")).isEmpty();
        assertThat(site.filesHolding("JFIF")).isEmpty();
    }

    @Test
    void anImageThatCannotBeDecodedStandsInForItsCopies() {
        site.write("content/pond.jpg", claiming(400, 300))
                .content("a.md", CHUNK)
                .built();

        assertThat(site.messages())
                .singleElement()
                .asString()
                .startsWith("content/pond.jpg:0: this image cannot be decoded");
        assertThat(site.output().resolve("pond.100w.jpg")).hasBinaryContent(claiming(400, 300));
    }

    @Test
    void aFeedHasAbsoluteImagesAndNoScript() {
        site.settings("base_url = https://example.org/")
                .content("a.md", page(CHUNK + "{..slideshow}\npond.jpg|A <b>\npond.jpg\n{..more}", "date: 2024-02-03"));

        assertThat(site.built().read("/feed.xml"))
                .contains("https://example.org/pond.200w.jpg 200w")
                .doesNotContain("slideshow.js", "images.css", "button");
        assertThat(site.html("/").select(".slides figcaption").text()).isEqualTo("A <b>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            {..image};                                    1: this image has no src; {..src=photo.jpg}
            {..image}~{..scr=pond.jpg};                   2: the chunk image has no variable "scr"; "src"
            {..image}~{..src=gone.jpg}~{..more};          2: there is no image "gone.jpg"; its path
            {..image}~{..src=a.md};                       2: there is no image "a.md"; its path
            {..image}~{..src=javascript:x};               2: "javascript:x" cannot be; https
            {..image}~{..src=huge.png};                   2: content/huge.png (50000×50000 pixels) is too large; 64 megapixels
            {..image}~{..src=pond.jpg}~{..width=9px};     3: width must be a whole number; {..width=400}
            {..image}~{..src=pond.jpg}~{..width=0};       3: width must be a whole number; {..width=400}
            {..image}~{..src=pond.jpg}~{..float=rihgt};   3: an image cannot float; "right"
            {..image}~{..src=pond.jpg}~{..link=data:x};   3: an image cannot link; mailto
            {..slideshow};                                1: this slideshow has no images; one to a line
            {..slideshow}~{..seconds=soon}~pond.jpg;      2: seconds must be a whole number; {..seconds=5}
            {..slideshow}~pond.jpg~~And so on.;           4: there is no image "And so on."; {..}
            """)
    void aFaultIsPlacedAndHasAHint(String lines, String message, String hint) {
        site.write("content/huge.png", claiming(50_000, 50_000)).content("a.md", lines.replace('~', '\n'));

        assertThat(site.messages())
                .singleElement()
                .asString()
                .startsWith("content/a.md:" + message)
                .contains(hint);
        assertThat(site.has("/a/")).isFalse();
    }
}
