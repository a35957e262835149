package sheaf.remote.ssh;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.InvalidPathException;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.sshd.agent.SshAgent;
import org.apache.sshd.agent.SshAgentFactory;
import org.apache.sshd.agent.SshAgentServer;
import org.apache.sshd.agent.common.AbstractAgentProxy;
import org.apache.sshd.common.FactoryManager;
import org.apache.sshd.common.channel.ChannelFactory;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.session.ConnectionService;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.common.session.SessionContext;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.common.util.buffer.ByteArrayBuffer;
import org.jspecify.annotations.Nullable;

/** Lets {@code ssh-agent} sign. The library's own way to its socket needs a native library, and the JDK's does not. */
record Agent(UnixDomainSocketAddress socket, UserKeys userKeys) implements SshAgentFactory {
    /** Null if no agent listens there, as after the login that started it has ended. */
    static @Nullable Agent at(String path, UserKeys userKeys) {
        if (path.isEmpty()) {
            return null;
        }
        try {
            var socket = UnixDomainSocketAddress.of(path);
            SocketChannel.open(socket).close();
            return new Agent(socket, userKeys);
        } catch (IOException | InvalidPathException e) {
            return null;
        }
    }

    @Override
    public SshAgent createClient(Session session, FactoryManager manager) throws IOException {
        return new Conversation(SocketChannel.open(socket), userKeys);
    }

    @Override
    public List<ChannelFactory> getChannelForwardingFactories(FactoryManager manager) {
        return List.of();
    }

    @Override
    public SshAgentServer createServer(ConnectionService service) throws IOException {
        throw new IOException("the agent is never forwarded");
    }

    private static final class Conversation extends AbstractAgentProxy {
        private final SocketChannel channel;
        private final UserKeys userKeys;
        private final List<PublicKey> held = new ArrayList<>();

        Conversation(SocketChannel channel, UserKeys userKeys) {
            super(null);
            this.channel = channel;
            this.userKeys = userKeys;
        }

        @Override
        public List<Map.Entry<PublicKey, String>> getIdentities() throws IOException {
            held.clear();
            super.getIdentities().forEach(identity -> held.add(identity.getKey()));
            return userKeys.choose(held).stream().map(key -> Map.entry(key, "")).toList();
        }

        /** For a certificate from a file the agent has only the plain key, whose signature is the same. */
        @Override
        public Map.Entry<String, byte[]> sign(SessionContext session, PublicKey key, String algorithm, byte[] data)
                throws IOException {
            PublicKey plain = PublicKeys.plain(key);
            PublicKey signer = held.stream().anyMatch(other -> KeyUtils.compareKeys(other, plain)) ? plain : key;
            String plainAlgorithm = algorithm.replace("-cert-v01@openssh.com", "");
            Map.Entry<String, byte[]> signature = super.sign(session, signer, plainAlgorithm, data);
            // The library wants to see the name that it asked for, which an agent never gives for a certificate.
            return signature.getKey().equals(plainAlgorithm) ? Map.entry(algorithm, signature.getValue()) : signature;
        }

        @Override
        protected Buffer request(Buffer message) throws IOException {
            Channels.newOutputStream(channel).write(message.array(), message.rpos(), message.available());
            var in = new DataInputStream(Channels.newInputStream(channel));
            return new ByteArrayBuffer(in.readNBytes(in.readInt()));
        }

        @Override
        public boolean isOpen() {
            return channel.isOpen();
        }

        @Override
        public void close() throws IOException {
            channel.close();
        }
    }
}
