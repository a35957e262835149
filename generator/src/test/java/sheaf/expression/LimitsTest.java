package sheaf.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sheaf.expression.host.Budget;
import sheaf.expression.host.ValueException;

class LimitsTest {
    @ParameterizedTest
    @ValueSource(strings = {"(", "[", "{", "`", "not ", "a=", "1 ? ", "a[", "1 + ("})
    void deepNestingIsRefused(String opener) {
        assertThat(new Host().show(opener.repeat(20_000))).endsWith("the limit of 100 levels");
    }

    @Test
    void longRunsOfOperatorsNeedNoStack() {
        assertThat(new Host().show("1" + " + 1".repeat(20_000))).isEqualTo("20001");
        assertThat(new Host().show("-abs:".repeat(20_000) + "1")).isEqualTo("-1");
        assertThat(new Host().show("rain" + ".x".repeat(20_000))).isEqualTo("missing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            bird * 3000000000                       ; 20000000 characters
            1::'3000000000'                         ; 20000000 characters
            sizes * 3000000000                      ; 1000000 items
            list:(0..3000000000)                    ; 1000000 items
            all:(1..3000000000)                     ; 20000000 steps
            collect:[1..999, `'x' * 9000000`]       ; 20000000 steps
            `f(f=f)`(f=`f(f=f)`)                    ; 400 levels
            `sub:s`(s='${sub:s}')                   ; 400 levels
            int:1e300 * int:1e300 * int:1e300 * int:1e300 ; 1000 digits
            1.5::'.5000f'                           ; 1000 digits
            bird matches /((a{999}){999}){999}/     ; 5000 characters
            bird matches /(a{999})(?i){999}/        ; 5000 characters
            bird matches '(' * 99                   ; 50 levels
            slug:(bird * 9999)                      ; 10000 characters
            .now::('d ' * 999)                      ; 200 characters
            """)
    void aRefusalNamesTheLimit(String text, String limit) {
        assertThat(new Host().show(text)).startsWith("error").contains("the limit of " + limit);
    }

    @ParameterizedTest
    @ValueSource(strings = {"str:deep", "deep == deep", "deep < deep", "json:deep", "flat:deep", "set:deep"})
    void aValueNestedWithoutEndIsRefused(String text) {
        List<Object> deep = new ArrayList<>();
        deep.add(deep);
        assertThat(new Host().with("deep", deep).show(text)).endsWith("the limit of 200 levels");
        assertThatThrownBy(() -> Values.fingerprint(deep, new Budget())).isInstanceOf(ValueException.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 / 55555555555555555555",
                "1e300 % 3",
                "1e-300::'.1e'",
                "round:[1e-300, 3]",
                "date:'2024-03-09'"
            })
    void slowWorkOnASmallValueIsPaidFor(String text) {
        var host = new Host();
        host.budget().spend(Budget.MAX_STEPS - 30);
        assertThat(host.show("1 / 5")).isEqualTo("0.2");
        assertThat(host.show(text)).endsWith("20000000 steps");
    }

    @Test
    void theHostSpendsFromTheSameBudget() {
        var host = new Host();
        host.budget().spend(Budget.MAX_STEPS - 50);
        assertThat(host.show("sum:(1..99)")).endsWith("20000000 steps");
    }
}
