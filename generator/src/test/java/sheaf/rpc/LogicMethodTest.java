package sheaf.rpc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sheaf.testing.TestSite;

class LogicMethodTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <rpc:method name='a'/><rpc:method name='a'/>|the method "a" is defined already
            <rpc:method name='rpc.a'/>|names that start with "rpc." are kept
            <rpc:method name='a'><rpc:error code='absent'/></rpc:method>|there is no error "absent"
            <rpc:method name='a'><rpc:parameter name='p' type='text'/></rpc:method>|there is no type "text"
            <rpc:method name='a'><rpc:parameter name='p'/><rpc:parameter name='p'/></rpc:method>|has the parameter "p" already
            <rpc:method name='a'><rpc:parameter name='p' type='list' default='1'/></rpc:method>|is not an array
            </rpc:interface><rpc:method name='a'/><rpc:interface>|this method has no interface
            </rpc:interface><rpc:interface errors='#absent'>|there is no enum "#absent"
            """)
    void faultsAreFoundByABuild(String methods, String message, @TempDir Path folder) {
        var site = new TestSite(folder)
                .write("logic/a.xml", "<sheaf><rpc:interface>\n" + methods + "</rpc:interface></sheaf>");

        assertThat(site.messages())
                .singleElement()
                .asString()
                .startsWith("logic/a.xml:2:")
                .contains(message);
    }
}
