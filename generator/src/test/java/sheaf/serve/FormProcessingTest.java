package sheaf.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Binding, validating, adapting and applying, through a real server. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class FormProcessingTest {
    private static final String LOGIC = """
            <sheaf>
            <form libname="kinds" csrf="no" honeypot="trap" xmlns="http://moyaproject.com/forms">
              <input name="short" minlength="2" maxlength="3"/> <input name="code" pattern="a|b\\d"/>
              <input name="email" type="email"/> <input name="url" type="url"/>
              <input name="number" type="number" min="0.5" max="9" step="0.1"/> <input name="date" type="date" min="2024-01-01"/>
              <text-area name="lines" maxlength="3"/> <input name="fixed" value="kept" disabled="yes"/>
              <select name="one"><option>a</option><option disabled="yes">b</option></select>
              <check-select name="many"><option>a</option><opt-group label="g"><option>b</option></opt-group></check-select>
              <checkbox name="box" on="yes" off="no" checked="yes"/> <radio name="radio" on="1"/> <radio name="radio" on="2"/>
              <submit-button><button name="do" value="save"/><button name="do" value="drop"/></submit-button>
              <upload name="file" maxsize="4" accept="text/*"/>
            </form>
            <url route="/kinds/{field}" view="#view.kinds"/>
            <view libname="view.kinds" template="outcome.txt">
              <forms:get form="#kinds" dst="form"/> <forms:validate src="form"/>
            </view>

            <form libname="note" xmlns="http://moyaproject.com/forms">
              <input name="title" required="yes" src="heading" dst="heading"/> <input name="slug" dst="meta.slug"/>
              <input name="stars" process="isnone:value ? 'none' : value" adapt="int:value" dst="stars"/>
              <input name="again" src=""/> <password name="secret"/> <checkbox name="done"/>
              <validate-field field="again">
                <fail if="value != values.title">Differs from ${values.title}, ${who}</fail>
                <fail if="value != values.title">Not reached</fail>
              </validate-field>
              <adapt-field field="slug"><moya:return value="slug:values.title" if="not value"/></adapt-field>
            </form>
            <forms:form libname="find" method="get"><forms:input name="q"/></forms:form>
            <url route="/note/" view="#view.note"/>
            <view libname="view.note">
              <let note="{'heading': 'Old', 'stars': None, 'again': 'x', 'done': True, 'id': 7}"/>
              <forms:get form="#note" dst="form" src="note" let:who="'friend'"/>
              <forms:get form="#find" dst="find"/>
              <forms:validate src="find"><redirect-to url="/found/${find.data.q}"/></forms:validate>
              <forms:validate src="form">
                <forms:apply src="form" dst="note"/>
                <forbidden if="note.stars == 5">${json:note}</forbidden>
                <forms:error src="form">Not kept</forms:error>
                <forms:error src="form" field="stars">Too few</forms:error>
              </forms:validate>
            </view>
            </sheaf>
            """;
    private static final String VALID = "title=A+b&again=A+b&stars=";

    private RunningSite site;
    private Visitor visitor;

    @BeforeAll
    void start(@TempDir Path folder) throws IOException {
        site = new RunningSite(folder)
                .put("logic/site.xml", LOGIC)
                .put(
                        "templates/outcome.txt",
                        "${html:(form.ok ? json:form.data[url.field] : form.errors[url.field].0 or form.error)}")
                .put("content/static.md", "{..form}\n{..name=note}\n{..action=/note/}\n")
                .put("content/foreign.md", "{..form}\n{..name=note}\n{..action=//forms.example/}\n")
                .start(false);
        visitor = new Visitor(site);
    }

    @AfterAll
    void stop() {
        site.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            short  | short=                  | ""
            short  | short=a                 | Use at least 2 characters.
            short  | short=abcd              | Use at most 3 characters.
            short  | short=a%0D%0A%C3%A9     | "aé"
            code   | code=b1                 | "b1"
            code   | code=ab                 | This is not in the expected format.
            email  | email=+a%2Bb@c.d+       | "a+b@c.d"
            email  | email=a@b..c            | Enter an email address.
            url    | url=javascript:1        | Enter a full web address.
            number | number=0.7              | "0.7"
            number | number=0.75             | The value must go in steps of 0.1.
            number | number=1e-999999999     | The lowest value allowed is 0.5.
            number | number=10               | The highest value allowed is 9.
            number | number=NaN              | Enter a number.
            date   | date=2023-12-31         | The lowest value allowed is 2024-01-01.
            date   | date=2025-02-30         | This is not in the expected format.
            lines  | lines=a%0D%0Ab          | "a\\nb"
            fixed  | fixed=changed           | "kept"
            one    | one=a                   | "a"
            one    | one=b                   | Choose one of the options.
            many   | many=b&many=a&many=b    | ["b", "a"]
            many   | many=a&many=c           | Choose one of the options.
            box    | box=yes                 | "yes"
            box    | other=1                 | "no"
            radio  | radio=2                 | "2"
            radio  | radio=3                 | Choose one of the options.
            do     | do=drop                 | "drop"
            short  | trap=spam               | The form was not accepted.
            short  | short=a&form-name=other | ``
            """)
    void eachFieldKeepsItsRules(String field, String body, String outcome) throws Exception {
        assertThat(visitor.send("POST", "/kinds/" + field, body).body()).isEqualTo(outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ../a.txt | text/plain | four  | {"filename": "a.txt", "type": "text/plain", "size": 4, "text": "four"}
            a.txt    | text/plain | seven | The file is larger than 4 B.
            a.png    | image/png  | one   | This kind of file is not accepted.
            ``       | text/plain | ``    | null
            """)
    void anUploadKeepsItsLimits(String name, String type, String text, String outcome) throws Exception {
        String body = "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"" + name
                + "\"\r\nContent-Type: " + type + "\r\n\r\n" + text + "\r\n--b--\r\n";

        assertThat(visitor.send("POST", "/kinds/file", body, "Content-Type", "multipart/form-data; boundary=b")
                        .body())
                .isEqualTo(outcome);
    }

    @Test
    void aFormIsPopulatedFromItsSource() throws Exception {
        var page = Jsoup.parse(visitor.get("/note/").body());

        assertThat(page.select("input[type=text][value]").eachAttr("value")).containsExactly("Old", "none");
        assertThat(page.select("[checked]").attr("name")).isEqualTo("done");
    }

    @Test
    void errorsShowBesideTheirFieldsWithWhatWasTyped() throws Exception {
        var page = Jsoup.parse(post("title=%3Cb%3E&again=x&secret=hush"));

        assertThat(page.select(".field:has([name=again][aria-invalid][value=x]) .field-errors")
                        .text())
                .isEqualTo("Differs from <b>, friend");
        assertThat(page.select("[name=title]").val()).isEqualTo("<b>");
        assertThat(page.html()).doesNotContain("hush");
        assertThat(Jsoup.parse(post("title=+&again=+")).select(".field-errors").text())
                .isEqualTo("This field is required.");
        assertThat(Jsoup.parse(post(VALID + "1"))
                        .select(".form-errors, .field-errors")
                        .eachText())
                .containsExactly("Not kept", "Too few");
    }

    @Test
    void validDataIsAdaptedAndApplied() throws Exception {
        assertThat(post(VALID + "5").strip()).isEqualTo("""
                {"heading": "A b", "stars": 5, "again": "x", "done": true, "id": 7, "meta": {"slug": "a-b"}}""");
    }

    @Test
    void aFormSentByGetNeedsNoToken() throws Exception {
        assertThat(visitor.get("/note/?q=a+b").headers().firstValue("Location")).hasValue("/found/a%20b");
    }

    @Test
    void aPostNeedsTheVisitorsOwnTokenFromTheSameOrigin() throws Exception {
        String own = visitor.token("/static/");
        String others = new Visitor(site).token("/note/");

        assertThat(status(own)).isEqualTo(200);
        assertThat(status(own, "Origin", site.url(""))).isEqualTo(200);
        assertThat(List.of(
                        status(""),
                        status(others),
                        status(own + "0"),
                        status(own, "Origin", "http://elsewhere.example"),
                        status(own, "Sec-Fetch-Site", "same-site")))
                .containsOnly(403);
        assertThat(visitor.send("POST", "/note/", "", "X-CSRF-Token", own).statusCode())
                .isEqualTo(200);
        assertThat(new Visitor(site).send("POST", "/note/", "_moya_csrf=a.b").statusCode())
                .isEqualTo(403);
    }

    @Test
    void aTokenOutlivesARestartAndGoesToNoOtherHost() throws Exception {
        String token = visitor.token("/note/");
        site.close();
        site.start(false);

        assertThat(status(token)).isEqualTo(200);
        assertThat(visitor.token("/foreign/")).isEmpty();
        assertThat(site.file(".sheaf/.gitignore")).hasContent("*");
        assertThat(Files.getPosixFilePermissions(site.file(".sheaf/secret"))).hasSize(2);
    }

    private int status(String token, String... headers) throws Exception {
        return visitor.send("POST", "/note/", "_moya_csrf=" + token, headers).statusCode();
    }

    private String post(String body) throws Exception {
        return visitor.send("POST", "/note/", body + "&_moya_csrf=" + visitor.token("/note/"))
                .body();
    }
}
