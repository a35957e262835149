package sheaf.publish.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import sheaf.diagnostic.SiteException;
import sheaf.testing.SftpServer;

class SftpTargetTest extends FolderContract {
    private SftpServer server;

    @Override
    protected void setUp() throws IOException {
        server = new SftpServer(scratch);
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    @Override
    protected String target() {
        return server.url("/var/www");
    }

    @Override
    Path folder() {
        return server.files().resolve("var/www");
    }

    @Test
    void completesARunWhoseConnectionWasLost() {
        server.hangUpAt("/var/www/b/");
        assertThatThrownBy(this::publish).isInstanceOf(SiteException.class).hasMessageContaining("cannot publish");

        server.hangUpAt("");
        assertThat(publish()).contains("ADD b/index.html").noneMatch(change -> change.contains("theme/"));
        assertThat(published()).isEqualTo(built());

        server.opened();
        publish();
        assertThat(server.opened()).containsExactly("/var/www/.sheaf-sent");
    }

    @Test
    void neverGoesIntoAMountOnTheSameServer() {
        site.settings("[mounts]\nstatic = " + server.url("/var/www/files"));
        assertThatThrownBy(this::publish).hasMessageContaining("which the site mounts");
    }
}
