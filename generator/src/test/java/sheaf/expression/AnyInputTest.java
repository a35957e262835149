package sheaf.expression;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import sheaf.diagnostic.Diagnostic;
import sheaf.expression.syntax.Modifiers;
import sheaf.expression.value.Operator;

/** Whatever is typed gives a value or an error with its place, and never any other exception. */
class AnyInputTest {
    private static final List<String> VALUES = List.of(
            "None",
            "rain",
            "yes",
            "0",
            "-3",
            "2.5",
            "1e999",
            "float:'nan'",
            "99999999999999999999",
            "-9223372036854775808",
            "''",
            "bird",
            "'😀 é,%'",
            "'>9.2f'",
            "'d MMM'",
            "'short'",
            "html:'<b>'",
            "[]",
            "sizes",
            "walks",
            "[None, rain]",
            "[walks, 'km']",
            "[sizes, `$$`]",
            "[2.5, -1]",
            "{}",
            "walks.0",
            "{None: 1}",
            "set:sizes",
            "(1..3)",
            "('c'...'a')",
            "0s",
            "-90m",
            ".now",
            "date:'2024-02-29'",
            "datetime:'2024-02-29T01:02'",
            "time:'01:02'",
            "path:'/a'",
            "url:'a://b?c'",
            "/a+/",
            "`$$`");

    @Property(seed = "1", tries = 1000)
    void anyText(@ForAll String text) {
        assertValueOrLocatedError(text);
    }

    @Property(seed = "2", tries = 3000)
    void anyRunOfTokens(@ForAll("tokens") List<String> tokens) {
        assertValueOrLocatedError(String.join("", tokens));
    }

    @Property(seed = "3", tries = 2000)
    void anyFormatOrPattern(@ForAll("specs") String spec) {
        for (String use :
                List.of("-1.5::", "7::", "bird::", ".now::", "time:'01:02'::", "bird matches ", "bird fnmatches ")) {
            assertValueOrLocatedError(use + Values.describe(spec));
        }
    }

    @Test
    void everyModifierOnEveryKindOfValue() {
        for (String modifier : Modifiers.names()) {
            for (String value : VALUES) {
                assertValueOrLocatedError(modifier + ":" + value);
                assertValueOrLocatedError(modifier + ":[" + value + ", " + value + "]");
            }
        }
    }

    @Test
    void everyOperatorOnEveryPairOfKinds() {
        for (String a : VALUES) {
            for (String b : VALUES) {
                Operator.ALL.forEach(operator -> assertValueOrLocatedError(a + " " + operator.symbol + " " + b));
                assertValueOrLocatedError("(" + a + ")[" + b + "]");
                assertValueOrLocatedError("(" + a + ")[" + b + " : : " + b + "]");
            }
        }
    }

    @Provide
    Arbitrary<List<String>> tokens() {
        return Arbitraries.oneOf(
                        Arbitraries.of(VALUES),
                        Arbitraries.of(Operator.ALL).map(operator -> " " + operator.symbol + " "),
                        Arbitraries.of(Modifiers.names()).map(name -> name + ":"),
                        Arbitraries.of("()[]{}`'\"\\,.:?=$ ".split("")))
                .list()
                .ofMaxSize(8);
    }

    @Provide
    Arbitrary<String> specs() {
        return Arbitraries.strings()
                .withChars("<^=+ z#019,_.cdefgnpx%yMEHVQ'[]{}()*?!-\\:")
                .ofMaxLength(6);
    }

    static void assertValueOrLocatedError(String text) {
        if (new EvalSession("typed", Host::new).run(text) instanceof EvalSession.Result.Failure failure) {
            Diagnostic error = failure.diagnostic();
            assertThat(error.position().path()).as(text).isEqualTo("typed");
            assertThat(error.position().column()).as(text).isBetween(1, text.length() + 1);
            assertThat(error.hint()).as(text).isNotBlank();
        }
    }
}
