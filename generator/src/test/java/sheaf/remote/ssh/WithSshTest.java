package sheaf.remote.ssh;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import sheaf.testing.Programs;

class WithSshTest extends ConnectionContract {
    @Override
    String ssh() {
        return Programs.find("openssh-client", "ssh").toString();
    }

    @Test
    void followsIncludeAndMatch() throws IOException {
        Files.move(file("id_ed25519"), file("deploy"));
        Files.writeString(file("more"), "Match originalhost localhost\n IdentityFile " + file("deploy") + "\n");
        config("Include " + file("more"));
        assertConnects();
    }

    @Test
    void neverGivesSshANameThatCouldBeAnOptionOrACommand() throws IOException {
        config("Match exec \"touch " + file("asked") + "\"");
        var folder = new SshFolder(server.ssh(), "", ssh());
        for (String name : List.of("-v", "a;b", "$(a)", "`a`", "a b", "a\nb")) {
            assertThat(folder.config(new Login("", "", name, 0)).port()).isEqualTo(server.port());
            assertThat(folder.config(new Login(name, "", "localhost", 0)).user())
                    .isEqualTo(name);
        }
        assertThat(file("asked")).doesNotExist();

        folder.config(new Login("me", "", "localhost", 0));
        assertThat(file("asked")).exists();
    }
}
