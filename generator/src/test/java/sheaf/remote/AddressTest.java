package sheaf.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sheaf.diagnostic.Position;
import sheaf.remote.ssh.Login;

class AddressTest {
    private static final Path BASE = Path.of("site").toAbsolutePath();

    @Test
    void readsEachForm() {
        assertThat(parse("my docs")).isEqualTo(new FolderAddress(BASE.resolve("my docs")));
        assertThat(parse("~/notes")).isEqualTo(new FolderAddress(Path.of(System.getProperty("user.home"), "notes")));
        assertThat(parse("ZIP://a.zip!/b/c")).isEqualTo(new ZipAddress(BASE.resolve("a.zip"), "b/c/"));
        assertThat(parse("sftp://me:p%2Fw@d@host:2222/var/my%20www"))
                .isEqualTo(new SftpAddress(new Login("me", "p/w@d", "host", 2222), "/var/my www/"));
        assertThat(parse("sftp://[::1]/~/www")).isEqualTo(new SftpAddress(new Login("", "", "::1", 0), "www/"));
        assertThat(parse("sftp://host")).isEqualTo(new SftpAddress(new Login("", "", "host", 0), ""));
        assertThat(parse("sftp://host/")).isEqualTo(new SftpAddress(new Login("", "", "host", 0), "/"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                           | an address is needed
            ftp://me:zq@host/www         | does not know
            me@host:/var/www             | is not a URL
            zip://                       | names no file
            zip://a.zip!/../b            | leads above
            sftp://me:zq@/www            | names no host
            sftp://me:zq@host:/www       | is not a port
            sftp://me:zq@host:99999/     | is not a port
            sftp://me:12/zq@host/www     | an @ after a slash
            """)
    void refusesWithoutShowingAPassword(String typed, String message) {
        assertThatThrownBy(() -> parse(typed)).hasMessageContaining(message).hasMessageNotContaining("zq");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sftp://me@host/www                | sftp://me@host/www
            sftp://me@host:22/www             | sftp://me@host:22/www
            a = sftp://me:z q/@#@host/www     | a = sftp://me:***@host/www
            git+https://token@host/a.git#b    | git+https://***@host/a.git#b
            git+git@host:me/a.git             | git+git@host:me/a.git
            """)
    void hidesPasswords(String typed, String shown) {
        assertThat(Passwords.hidden(typed)).isEqualTo(shown);
    }

    private static Address parse(String typed) {
        return Address.parse(typed, BASE, Position.of("site.ini"));
    }
}
