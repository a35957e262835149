package sheaf.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.pipeline.BuildResult;

/** Routes and views, through a real server. */
class RoutesTest {
    private static final String LOGIC = """
            <sheaf>
            <url route="/tide/{port}/" view="#tide" name="tide"/>
            <view libname="tide" template="tide.html" title="Tides at ${url.port}">
              <not-found if="url.port == 'atlantis'"/>
              <forbidden if="url.port == 'navy'">Not for you</forbidden>
              <redirect if="url.port == 'old'" name="tide" let:port="'new port'" query="from='old'"/>
              <redirect-to if="url.port == 'away'" url="/a/${.request.GET.to}#top" query="n=1"/>
              <let height="12 // int:(.request.GET.by or 1)"/>
            </view>
            <url route="/files/{*path}" methods="PUT" view="#plain"/>
            <view libname="plain" content="#kept"/>
            <content libname="kept"><title>Kept</title><text>${url.path} &lt;${.request.body}</text></content>
            <mountpoint name="shop"><url route="/cart/" view="#plain" name="cart"/></mountpoint>
            <mountpoint name="unused"><url route="/unused/" view="#plain"/></mountpoint>
            <mount mountpoint="shop" url="/store/"/>
            <url route="/a/" view="#plain"/>
            </sheaf>
            """;

    private static final String TEMPLATE = """
            {% extends "base.html" %}{% block "content" %}[${height} m, ${len:site.pages} page]
            {% cache %}[${urlupdate:(n=2)} ${relto:'/x/a/'} ${.request.method}]{% endcache %}{% endblock %}
            """;

    private RunningSite site;

    @BeforeEach
    void write(@TempDir Path folder) throws IOException {
        site = new RunningSite(folder)
                .settle("https://example.org/x/")
                .put("content/a.md", "Static text")
                .put("content/_site.md", "{.footer}\nInherited")
                .put("logic/site.xml", LOGIC)
                .put("templates/tide.html", TEMPLATE);
    }

    @AfterEach
    void stop() {
        site.close();
    }

    @Test
    void aViewRendersWithTheSiteItsThemeAndTheRequest() throws IOException {
        site.start(false);

        assertThat(site.get("/x/tide/%3Cb%3E/?by=4").body())
                .contains(
                        "<title>Tides at &lt;b&gt; · Trial",
                        "[3 m, 1 page]",
                        "[by=4&amp;n=2 ../../a/ GET]",
                        "Inherited");
        assertThat(site.get("/x/tide/hull/").body()).contains("[n=2 ");
    }

    @Test
    void aViewCanEndEarly() throws IOException {
        site.start(false);

        assertThat(site.get("/x/tide/atlantis/").body()).contains("Page not found");
        assertThat(site.get("/x/tide/atlantis/").status()).isEqualTo(404);
        assertThat(site.get("/x/tide/navy/").status()).isEqualTo(403);
        assertThat(site.get("/x/tide/old/").headers()).contains("Location: /x/tide/new%20port/?from=old");
        assertThat(site.get("/x/tide/away/?to=%C3%A9%0D%0Ab").headers())
                .contains("Location: /x/a/%C3%A9%0D%0Ab?n=1#top");
    }

    @Test
    void pathAndMethodChooseTheRoute() throws Exception {
        site.start(false);

        assertThat(new Visitor(site)
                        .send("PUT", "/x/files/a/b.txt", "hi", "Content-Type", "text/plain")
                        .body())
                .contains("<h1>Kept</h1>", "a/b.txt &lt;hi");
        assertThat(site.get("/x/files/a").headers()).contains("Allow: PUT");
        assertThat(site.get("/x/tide/hull").headers()).contains("Location: /x/tide/hull/");
        assertThat(site.send("HEAD", "127.0.0.1", "/x/store/cart/").status()).isEqualTo(200);
        for (String path : List.of("/x/cart/", "/x/unused/", "/tide/hull/", "/x/tide/hull/more/")) {
            assertThat(site.get(path).status()).as(path).isEqualTo(404);
        }
    }

    @Test
    void aBuiltFileWinsOverARouteForReading() throws IOException {
        assertThat(site.start(false).get("/x/a/").body()).contains("Static text");
    }

    @Test
    void aFaultIsLocatedAndTheServerLivesOn() throws IOException {
        RunningSite.Reply reply = site.start(false).get("/x/tide/hull/?by=0");

        assertThat(reply.status()).isEqualTo(500);
        assertThat(reply.body()).contains("logic/site.xml:8:", "&lt;let height");
        assertThat(site.troubles).hasSize(1);
        assertThat(site.get("/x/tide/hull/").status()).isEqualTo(200);
    }

    @Test
    void anOversizedRequestIsRefusedWithItsLimit() throws Exception {
        site.start(false);

        RunningSite.Reply large = site.send("PUT", "127.0.0.1", "/x/files/a", "Content-Length: 99999999");
        assertThat(large.status()).isEqualTo(413);
        assertThat(large.body()).contains("limit of 4 MiB");
        assertThat(site.get("/x/tide/hull/?" + "a=1&".repeat(1001)).body()).contains("limit of 1000 fields");
        assertThat(site.send("PUT", "127.0.0.1", "/x/files/a", "Content-Type: multipart/form-data")
                        .status())
                .isEqualTo(400);
    }

    @Test
    void routesFollowEditsAndOutliveABrokenOne() throws IOException {
        site.start(true).shows("/x/tide/hull/", "[12 m");

        site.put("logic/site.xml", "<sheaf><url").shows("/x/tide/hull/", "logic/site.xml:1:");
        site.put("logic/site.xml", LOGIC.replace("/tide/", "/sea/")).shows("/x/sea/hull/", "[12 m");
        site.lacks("/x/tide/hull/");
        site.put("templates/tide.html", "Edited").shows("/x/sea/hull/", "Edited");
    }

    @Test
    void requestsAreAnsweredBesideRebuilds() throws IOException {
        site.put("templates/tide.html", "{% for each in site.pages %}${each.html}{% endfor %}")
                .start(true);
        for (int round = 0; round < 5; round++) {
            site.put("content/a.md", "Round " + round).shows("/x/tide/hull/", "Round " + round);
        }

        assertThat(site.troubles).isEmpty();
        assertThat(site.builds).allMatch(BuildResult::succeeded);
    }
}
