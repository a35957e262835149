package sheaf.remote.ssh;

import java.io.IOException;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.sftp.client.SftpClient;
import org.apache.sshd.sftp.client.SftpErrorDataHandler;
import org.apache.sshd.sftp.client.SftpVersionSelector;
import org.apache.sshd.sftp.client.impl.DefaultSftpClient;
import org.apache.sshd.sftp.client.impl.DefaultSftpClientFactory;
import org.jspecify.annotations.Nullable;

/**
 * Has all threads share one SFTP channel, on which their requests overlap. The library would open one for each, and
 * OpenSSH allows ten.
 */
final class OneChannel extends DefaultSftpClientFactory {
    private @Nullable SftpClient shared;

    @Override
    public synchronized SftpClient createSftpClient(
            ClientSession session, SftpVersionSelector version, SftpErrorDataHandler errors) throws IOException {
        if (shared == null) {
            shared = super.createSftpClient(session, version, errors);
        }
        return shared;
    }

    @Override
    protected DefaultSftpClient createDefaultSftpClient(
            ClientSession session, SftpVersionSelector version, SftpErrorDataHandler errors) throws IOException {
        return new DefaultSftpClient(session, version, errors) {
            /** It ends with its session, not when one thread is done with it. */
            @Override
            public void close() {}
        };
    }
}
