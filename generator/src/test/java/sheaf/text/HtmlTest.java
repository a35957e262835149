package sheaf.text;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;

class HtmlTest {
    @Test
    void escapesBothKindsOfQuote() {
        assertThat(Html.escape("<a b=\"c\" d='é'>&")).isEqualTo("&lt;a b=&quot;c&quot; d=&#39;é&#39;&gt;&amp;");
    }

    @Property(seed = "11")
    void aParserReadsTheTextBack(@ForAll @CharRange(from = ' ', to = '~') String text) {
        assertThat(Parser.unescapeEntities(Html.escape(text), true)).isEqualTo(text);
    }
}
