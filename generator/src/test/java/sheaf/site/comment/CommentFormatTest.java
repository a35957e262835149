package sheaf.site.comment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import sheaf.data.source.Decoding;
import sheaf.diagnostic.SiteException;

class CommentFormatTest {
    private static final Instant DATE = Instant.parse("2025-03-01T08:15:02Z");

    @Property(seed = "8", tries = 300)
    void whateverIsTypedComesBackFromTheFile(@ForAll String name, @ForAll String text) {
        var comment = new Comment(name, DATE, "/a/", text);
        byte[] bytes = CommentFormat.write(comment).getBytes(UTF_8);
        assertThat(CommentFormat.read("a.txt", Decoding.text("a.txt", bytes))).isEqualTo(comment);
    }

    @Test
    void neitherTheNameNorTheTextCanSetAField() {
        var comment = new Comment("A\nurl: /b/\r\u2028\u202e\u001b", DATE, "/a/", "date: 1999-01-01\r\n\r\n---");
        assertThat(CommentFormat.write(comment)).isEqualTo("""
                sheaf-comment: 1
                name: A url: /b/
                date: 2025-03-01T08:15:02Z
                url: /a/

                date: 1999-01-01

                ---
                """);
    }

    @Test
    void saysWhatIsWrongWithAFile() {
        Map.of(
                        "", "lacks a name or a date",
                        "Hello", "a.txt:1:1: this file is not a comment",
                        "sheaf-comment: 2\n", "not in version 1",
                        "sheaf-comment: 1\nname: A\nHello", "a.txt:3:1: this line is not a field",
                        "sheaf-comment: 1\nname: A\ndate: soon\n", "a.txt:3")
                .forEach((text, message) -> assertThatThrownBy(() -> CommentFormat.read("a.txt", text))
                        .isInstanceOf(SiteException.class)
                        .hasMessageContaining(message));
    }
}
