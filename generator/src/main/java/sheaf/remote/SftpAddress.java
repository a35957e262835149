package sheaf.remote;

import java.io.IOException;
import java.nio.file.Path;
import sheaf.diagnostic.Position;
import sheaf.files.Stat;
import sheaf.remote.ssh.Login;
import sheaf.remote.ssh.SftpConnection;

/**
 * A folder on a server: {@code sftp://USER@HOST:PORT/FOLDER}.
 *
 * @param folder ends in a slash, and starts with one unless it is under the user's home
 */
record SftpAddress(Login login, String folder) implements Address {
    static Address parse(AddressReader reader) {
        // The folder is read first, since a slash in a password is better explained than the bad port that it leaves.
        String folder = reader.serverFolder();
        return new SftpAddress(reader.login(), folder);
    }

    @Override
    public RemoteFiles open(Position at) {
        return new SftpFiles(SftpConnection.open(login, at), folder);
    }

    @Override
    public boolean overlaps(Address other) {
        return other instanceof SftpAddress that
                && login.isSameServer(that.login)
                && folder.startsWith("/") == that.folder.startsWith("/")
                && (folder.startsWith(that.folder) || that.folder.startsWith(folder));
    }

    private static final class SftpFiles extends PathFiles {
        /** How far the server's clock may lag, which would make a file that has just been written look old. */
        private static final long CLOCK_LAG_MILLIS = 60_000;

        private final SftpConnection connection;

        SftpFiles(SftpConnection connection, String folder) {
            super(connection.home().resolve(folder));
            this.connection = connection;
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
        protected void replace(Path from, Path to) throws IOException {
            connection.replace(from, to);
        }

        @Override
        public void close() {
            connection.close();
        }
    }
}
