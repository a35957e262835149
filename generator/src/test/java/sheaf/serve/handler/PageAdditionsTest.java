package sheaf.serve.handler;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sheaf.serve.live.BuildLog;

class PageAdditionsTest {
    private static final BuildLog.State GOOD = new BuildLog.State(7, List.of());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <p>café</BODY> </html>              | <p>café@</BODY> </html>
            <p>bare                             | <p>bare@
            <script>"</body>"</script>          | <script>"</body>"</script>@
            <script>"</body>"</script></body>   | <script>"</body>"</script>@</body>
            """)
    void theScriptEndsTheBodyAndNoOtherByteChanges(String page, String expected) {
        assertThat(html(page, GOOD).replaceAll("<script type=.*\n", "@")).isEqualTo(expected);
    }

    @Test
    void onlyAStyleSheetsHashLeavesTheVersionAlone() {
        String page = "<link rel=stylesheet href='/a.css?1'><script src='/a.js?2'></script><p>b.css?3";
        String version = serve(page, GOOD).version();

        assertThat(serve(page.replace('1', '9'), new BuildLog.State(8, List.of()))
                        .version())
                .isEqualTo(version);
        assertThat(serve(page.replace('2', '9'), GOOD).version()).isNotEqualTo(version);
        assertThat(serve(page.replace('3', '9'), GOOD).version()).isNotEqualTo(version);
        assertThat(serve(page, new BuildLog.State(7, List.of("broken"))).version())
                .isNotEqualTo(version);
    }

    @Test
    void errorsStayText() {
        assertThat(html("", new BuildLog.State(7, List.of("</pre><b>${build} $1"))))
                .contains("&lt;/pre&gt;&lt;b&gt;${build} $1");
    }

    @Test
    void aFloodOfErrorsIsCutShort() {
        assertThat(html("", new BuildLog.State(7, Collections.nCopies(60, "broken"))))
                .contains("The terminal shows 10 more.");
    }

    private static String html(String page, BuildLog.State state) {
        return ISO_8859_1.decode(serve(page, state).bytes()).toString();
    }

    private static PageAdditions.Served serve(String page, BuildLog.State state) {
        return new PageAdditions(true).addTo(page.getBytes(ISO_8859_1), state, "", false);
    }
}
