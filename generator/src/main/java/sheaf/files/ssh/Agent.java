package sheaf.files.ssh;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.InvalidPathException;
import java.util.List;
import org.apache.sshd.agent.SshAgent;
import org.apache.sshd.agent.SshAgentFactory;
import org.apache.sshd.agent.SshAgentServer;
import org.apache.sshd.agent.common.AbstractAgentProxy;
import org.apache.sshd.common.FactoryManager;
import org.apache.sshd.common.channel.ChannelFactory;
import org.apache.sshd.common.session.ConnectionService;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.common.util.buffer.ByteArrayBuffer;
import org.jspecify.annotations.Nullable;

/** Lets {@code ssh-agent} sign. The library's own way to its socket needs a native library, and the JDK's does not. */
record Agent(UnixDomainSocketAddress socket) implements SshAgentFactory {
    /** Null if no agent listens there, as after the login that started it has ended. */
    static @Nullable Agent at(String path) {
        if (path.isEmpty()) {
            return null;
        }
        try {
            var socket = UnixDomainSocketAddress.of(path);
            SocketChannel.open(socket).close();
            return new Agent(socket);
        } catch (IOException | InvalidPathException e) {
            return null;
        }
    }

    @Override
    public SshAgent createClient(Session session, FactoryManager manager) throws IOException {
        return new Conversation(SocketChannel.open(socket));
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

        Conversation(SocketChannel channel) {
            super(null);
            this.channel = channel;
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
