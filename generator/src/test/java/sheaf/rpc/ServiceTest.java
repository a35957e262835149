package sheaf.rpc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sheaf.text.Json;

/** The rules and examples of the JSON-RPC 2.0 specification, on methods that are written in Java. */
class ServiceTest {
    private static final Parameter<Long> DEPTH = Parameter.required("depth", ParameterType.INTEGER, "");
    private static final Parameter<Long> DRAUGHT = Parameter.optional("draught", ParameterType.INTEGER, 1L, "");
    private static final Parameter<Object> VALUE = Parameter.required("value", ParameterType.ANYTHING, "");
    private static final ErrorCode AGROUND = new ErrorCode(7, "aground", "");

    private final List<String> log = new ArrayList<>();
    private final Service service = new Service(
            List.of(
                    new Method("clear", "", List.of(DEPTH, DRAUGHT), call -> call.get(DEPTH) - call.get(DRAUGHT)),
                    new Method("same", "", List.of(VALUE), call -> call.find(VALUE)),
                    new Method("rest", "", List.of(), call -> null),
                    new Method("strand", "", List.of(), call -> {
                        throw AGROUND.error("Aground", List.of(1));
                    }),
                    new Method("crash", "", List.of(), call -> {
                        throw new IllegalStateException("private");
                    })),
            log::add);

    /** Takes and gives JSON with single quotes, and {@code V} for the version. Standard errors are cut to their codes. */
    private String answer(String request) {
        return service.answer(request.replace("V", "'jsonrpc':'2.0'").replace('\'', '"'))
                .orElse("nothing")
                .replaceAll("\\{\"code\":(-32\\d+),\"message\":\"[\\w ]+\"(,\"data\":\"([^\"\\\\]|\\\\.)+\")?}", "$1")
                .replace('"', '\'')
                .replace("'jsonrpc':'2.0'", "V");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            by position|{V,'method':'clear','params':[9,4],'id':1}|{V,'result':5,'id':1}
            by name, in any order|{V,'method':'clear','params':{'draught':9,'depth':4},'id':2}|{V,'result':-5,'id':2}
            a default|{V,'method':'clear','params':[9.0],'id':1}|{V,'result':8,'id':1}
            null for a default|{V,'method':'clear','params':[9,null],'id':1}|{V,'result':8,'id':1}
            no params, and a null result|{V,'method':'rest','id':1}|{V,'result':null,'id':1}
            null as a value|{V,'method':'same','params':[null],'id':1}|{V,'result':null,'id':1}
            a string id|{V,'method':'rest','id':'1'}|{V,'result':null,'id':'1'}
            a null id is answered|{V,'method':'rest','id':null}|{V,'result':null,'id':null}
            a fractional id|{V,'method':'rest','id':1.5}|{V,'result':null,'id':1.5}
            a long id|{V,'method':'rest','id':123456789012345678901}|{V,'result':null,'id':123456789012345678901}
            a notification|{V,'method':'clear','params':[1,2]}|nothing
            a notification to no method|{V,'method':'absent'}|nothing
            a notification with wrong params|{V,'method':'clear'}|nothing
            a notification that fails|{V,'method':'crash'}|nothing
            no such method|{V,'method':'absent','id':'a'}|{V,'error':-32601,'id':'a'}
            names keep their case|{V,'method':'Rest','id':1}|{V,'error':-32601,'id':1}
            a reserved name|{V,'method':'rpc.list','id':1}|{V,'error':-32601,'id':1}
            broken JSON|{V,'method':'rest,'id':1]|{V,'error':-32700,'id':null}
            no text|``|{V,'error':-32700,'id':null}
            text after the request|{V,'method':'rest','id':1} 1|{V,'error':-32700,'id':null}
            a method that is no string|{V,'method':5,'params':'x'}|{V,'error':-32600,'id':null}
            no object|null|{V,'error':-32600,'id':null}
            no version|{'method':'rest','id':1}|{V,'error':-32600,'id':1}
            a version that is a number|{'jsonrpc':2.0,'method':'rest','id':1}|{V,'error':-32600,'id':1}
            params that are no structure|{V,'method':'rest','params':null,'id':1}|{V,'error':-32600,'id':1}
            an id that is a structure|{V,'method':'rest','id':[1]}|{V,'error':-32600,'id':null}
            an id that is a boolean|{V,'method':'rest','id':true}|{V,'error':-32600,'id':null}
            a missing parameter|{V,'method':'same','params':{},'id':1}|{V,'error':-32602,'id':1}
            an unknown parameter|{V,'method':'clear','params':{'depth':1,'Draught':1},'id':1}|{V,'error':-32602,'id':1}
            too many parameters|{V,'method':'rest','params':[1],'id':1}|{V,'error':-32602,'id':1}
            a parameter of another type|{V,'method':'clear','params':[1.5],'id':1}|{V,'error':-32602,'id':1}
            null for a required type|{V,'method':'clear','params':[null],'id':1}|{V,'error':-32602,'id':1}
            an error of the method|{V,'method':'strand','id':1}|{V,'error':{'code':7,'message':'Aground','data':[1]},'id':1}
            an internal error|{V,'method':'crash','id':1}|{V,'error':-32603,'id':1}
            a batch of broken JSON|[{V,'method':'rest','id':1},{V,'method']|{V,'error':-32700,'id':null}
            an empty batch|[]|{V,'error':-32600,'id':null}
            a batch of one non-request|[7]|[{V,'error':-32600,'id':null}]
            a batch of several|[7,[]]|[{V,'error':-32600,'id':null},{V,'error':-32600,'id':null}]
            a batch of notifications|[{V,'method':'rest'},{V,'method':'absent'}]|nothing
            a mixed batch|[{V,'method':'crash','id':1},{V,'method':'rest'},{'a':1},{V,'method':'absent','id':2},\
            {V,'method':'same','params':[[1]],'id':3}]|[{V,'error':-32603,'id':1},{V,'error':-32600,'id':null},\
            {V,'error':-32601,'id':2},{V,'result':[1],'id':3}]
            """)
    void answersAsSpecified(String title, String request, String reply) {
        assertThat(answer(request)).isEqualTo(reply);
    }

    @Test
    void eachTypeTakesOnlyItsOwn() {
        List<?> values = (List<?>) Json.read("[true, 1.5, 2, \"a\", [], {}, 1e999]");

        assertThat(ParameterType.ALL)
                .map(type -> type.name() + " "
                        + values.stream()
                                .filter(value -> type.cast(value) != null)
                                .count())
                .containsExactly("anything 7", "bool 1", "number 2", "integer 1", "string 1", "list 1", "object 1");
    }

    @Test
    void aBatchPastTheLimitRunsNothing() {
        String calls = "{V,'method':'rest'},".repeat(Service.MAX_BATCH - 1) + "{V,'method':'rest'}";

        assertThat(answer("[" + calls + ",1]")).isEqualTo("{V,'error':-32600,'id':null}");
        assertThat(log).singleElement().asString().contains("the limit of 500");
        assertThat(answer("[" + calls + "]")).isEqualTo("nothing");
    }

    @Test
    void deepJsonIsAParseError() {
        assertThat(answer("[".repeat(100_000))).isEqualTo("{V,'error':-32700,'id':null}");
    }

    @Test
    void theLogHasOneShortLineForEachCall() {
        answer("[{V,'method':'clear','params':[3]},{V,'method':'a\\nb'},{V,'method':'same','params':['"
                + "x".repeat(9000) + "']}]");

        assertThat(log)
                .hasSize(3)
                .startsWith("rpc: clear [3] -> 2")
                .allMatch(line -> line.length() < 500 && !line.contains("\n"));
    }

    @Test
    void aCrashIsLoggedButNotShown() {
        assertThat(service.answer("{\"jsonrpc\":\"2.0\",\"method\":\"crash\",\"id\":1}")
                        .orElseThrow())
                .doesNotContain("private");
        assertThat(log).singleElement().asString().contains("private");
    }
}
