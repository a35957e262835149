package sheaf.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.expression.syntax.SourceText;

class ExpressionTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            sizes if x sort y  ; if x sort y  ; [30, 10, 20]
            a=1, b=2 only      ; only         ; {'a': 1, 'b': 2}
            1h key bird        ; key bird     ; 1h
            [1 in sizes] in c  ; in c         ; [False]
            {'}': 1}} text     ; } text       ; {'}': 1}
            7 % 4 %} text      ; %} text      ; 3
            7 - 4 -%} text     ; -%} text     ; 3
            bird .site         ; .site        ; 'wren'
            bird not now       ; not now      ; 'wren'
            """)
    void aPrefixEndsAtWhatCannotContinueIt(String text, String rest, String value) {
        Expression prefix = Expression.parsePrefix(new SourceText(text, Host.START), 0, text.length(), Set.of("in"));
        assertThat(text.substring(prefix.end())).isEqualTo(rest);
        assertThat(Values.describe(prefix.evaluate(new Host()))).isEqualTo(value);
    }

    @Test
    void aFaultInTheMiddleOfAFileHasItsOwnLineAndColumn() {
        String text = "<p>\r\n  ${1 +\n   2 / 0}</p>";
        var source = new SourceText(text, new Position("page.html", 10, 5));
        Expression expression = Expression.parse(source, text.indexOf('1'), text.indexOf('}'));
        assertThat(source.position(1)).isEqualTo(new Position("page.html", 10, 6));
        assertThat(expression.position()).isEqualTo(new Position("page.html", 11, 5));
        assertThatThrownBy(() -> expression.text(new Host())).hasMessage("page.html:12:6: cannot divide by zero");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            revresed:sizes ; Did you mean "reversed"?
            bird|'twise'   ; Did you mean "twice"?
            bird|'upper'   ; upper:value
            .now::'lng'    ; Did you mean "long"?
            sizes.0 = 1    ; write ==
            """)
    void anErrorSaysHowToMendIt(String text, String hint) {
        assertThatThrownBy(() -> new Host().evaluate(text))
                .isInstanceOfSatisfying(
                        SiteException.class,
                        e -> assertThat(e.diagnostic().hint()).contains(hint));
    }

    @Test
    void aSessionKeepsNamesAndGoesOnAfterAnError() {
        var session = new EvalSession("typed", Host::new);
        assertThat(session.run("let a = 2, letter = 'x'")).isEqualTo(new EvalSession.Result.Value("x", "x"));
        assertThat(session.run("let b = a / 0"))
                .isInstanceOfSatisfying(
                        EvalSession.Result.Failure.class,
                        failure -> assertThat(failure.diagnostic().position()).isEqualTo(new Position("typed", 2, 11)));
        assertThat(session.run("let a")).isInstanceOf(EvalSession.Result.Failure.class);
        assertThat(session.run("letter * a, 1..2"))
                .isEqualTo(new EvalSession.Result.Value("['xx', 1..2]", List.of("xx", List.of(1L, 2L))));
    }
}
