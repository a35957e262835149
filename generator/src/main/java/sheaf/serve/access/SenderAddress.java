package sheaf.serve.access;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.HexFormat;
import java.util.List;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;

/** Names whoever sent a request, well enough to limit how often they may. */
public final class SenderAddress {
    /** One subscriber has all the IPv6 addresses that start with the same eight bytes. */
    private static final int NETWORK_BYTES = 8;

    private SenderAddress() {}

    public static String of(Request request) {
        var peer = (InetSocketAddress) request.getConnectionMetaData().getRemoteSocketAddress();
        return of(peer.getAddress(), request.getHeaders().getCSV(HttpHeader.X_FORWARDED_FOR, false));
    }

    /** Only a proxy on this machine is believed, and only about the last address, which it has added itself. */
    static String of(InetAddress peer, List<String> forwardedFor) {
        if (!peer.isLoopbackAddress() || forwardedFor.isEmpty()) {
            return name(peer);
        }
        String claimed = forwardedFor.get(forwardedFor.size() - 1);
        try {
            // What stands in brackets is read as an IPv6 address, and never looked up as a name.
            return name(
                    InetAddress.getAllByName(claimed.contains(":") ? "[" + claimed + "]" : "[::ffff:" + claimed + "]")[
                            0]);
        } catch (UnknownHostException notAnAddress) {
            return name(peer);
        }
    }

    private static String name(InetAddress address) {
        return address instanceof Inet6Address
                ? HexFormat.of().formatHex(address.getAddress(), 0, NETWORK_BYTES)
                : address.getHostAddress();
    }
}
