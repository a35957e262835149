package sheaf.serve.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import org.junit.jupiter.api.Test;

class SenderAddressTest {
    private static String sender(String peer, String... forwardedFor) throws UnknownHostException {
        return SenderAddress.of(InetAddress.getAllByName(peer)[0], List.of(forwardedFor));
    }

    @Test
    void onlyALocalProxyIsBelievedAndOnlyAboutWhatItAdded() throws UnknownHostException {
        assertThat(sender("127.0.0.1", "192.0.2.1", "192.0.2.2")).isEqualTo("192.0.2.2");
        assertThat(sender("192.0.2.3", "192.0.2.1")).isEqualTo("192.0.2.3");
        assertThat(sender("127.0.0.1", "unknown")).isEqualTo("127.0.0.1");
    }

    @Test
    void anIpv6NetworkIsOneSender() throws UnknownHostException {
        assertThat(sender("2001:db8::1"))
                .isEqualTo(sender("::1", "2001:db8::2"))
                .isNotEqualTo(sender("2001:db8:0:1::1"));
    }
}
