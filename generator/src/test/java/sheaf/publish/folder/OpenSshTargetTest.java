package sheaf.publish.folder;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import sheaf.testing.OpenSshServer;

class OpenSshTargetTest extends FolderContract {
    private OpenSshServer server;

    @Override
    protected void setUp() throws IOException {
        server = new OpenSshServer(scratch);
    }

    @AfterEach
    void stop() {
        if (server != null) {
            server.close();
        }
    }

    @Override
    protected String target() {
        return server.url(folder());
    }

    @Override
    Path folder() {
        return scratch.resolve("var/www");
    }
}
