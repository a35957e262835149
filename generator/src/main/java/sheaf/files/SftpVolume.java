package sheaf.files;

import java.io.IOException;
import java.nio.file.Path;
import sheaf.diagnostic.Position;
import sheaf.remote.ssh.SftpConnection;

/** A folder on a server. */
record SftpVolume(SftpConnection connection, Path root) implements Volume {
    /** How far the server's clock may lag, which would make a file that has just been written look settled. */
    private static final long CLOCK_LAG_MILLIS = 60_000;

    static Volume open(Address.Sftp address, Position at) {
        SftpConnection connection = SftpConnection.open(address.login(), at);
        return new SftpVolume(connection, connection.home().resolve(address.folder()));
    }

    @Override
    public boolean isCurrent() {
        return connection.isOpen();
    }

    @Override
    public long stamp(Stat file, long nowMillis) {
        return file.trustedStamp(nowMillis - CLOCK_LAG_MILLIS);
    }

    @Override
    public void replace(Path from, Path to) throws IOException {
        connection.replace(from, to);
    }

    @Override
    public void close() {
        connection.close();
    }
}
