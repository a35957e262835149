package sheaf.serve.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import org.eclipse.jetty.server.Handler;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostGuardTest {
    @ParameterizedTest
    @CsvSource({
        "localhost, true, true",
        "LocalHost, true, true",
        "notes.localhost, true, true",
        "127.0.0.1, true, true",
        "[::1], true, true",
        "desk.test, true, true",
        "192.0.2.7, false, true",
        "[2001:db8::7], false, true",
        "elsewhere.example, false, false",
        "localhost.example, false, false",
        "notlocalhost, false, false",
        "127.0.0.1.example, false, false"
    })
    void admitsOnlyNamesThatNoStrangerControls(String host, boolean onLoopback, boolean whenShared) throws IOException {
        assertThat(guard(InetAddress.getLoopbackAddress()).admits(host)).isEqualTo(onLoopback);
        assertThat(guard(InetAddress.getByAddress(new byte[4])).admits(host)).isEqualTo(whenShared);
    }

    private static HostGuard guard(InetAddress address) {
        return new HostGuard("Desk.test", address, new Handler.Sequence());
    }
}
