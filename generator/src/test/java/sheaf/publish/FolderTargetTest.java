package sheaf.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sheaf.testing.TestSite;

class FolderTargetTest extends FolderContract {
    @Override
    void setUp() {}

    @Override
    String target() {
        return "../www";
    }

    @Override
    Path folder() {
        return scratch.resolve("www");
    }

    @Test
    void mendsWhatWasChangedAtTheTarget() throws IOException {
        publish();
        plant("a/index.html", "Odd");
        Files.delete(folder().resolve("b/index.html"));

        assertThat(publish()).containsExactly("UPDATE a/index.html", "ADD b/index.html");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            .                     | holds the site's sources
            ..                    | overlaps ../notes
            ../link/out           | is in content
            static/out            | is in static
            zip://content/a.zip   | is in content
            .git                  | is in .git
            public                | overlaps the output
            public/sub            | overlaps the output
            ../notes/out          | overlaps ../notes
            ../other              | holds a site's sources
            ../other/site.ini     | is a file
            zip://../other        | a folder is there
            """)
    void neverGoesIntoSources(String target, String message) throws IOException {
        new TestSite(scratch.resolve("other"));
        site.settings("[mounts]\ncontent/notes = ../notes").write("../notes/n.md", "N");
        Files.createSymbolicLink(scratch.resolve("link"), site.root().resolve("content"));
        SortedMap<String, String> before = TestSite.tree(scratch);

        assertThatThrownBy(() -> publishTo(target)).hasMessageContaining(message);
        assertThat(TestSite.tree(scratch)).isEqualTo(before);
    }

    @Test
    void amongLooseNotesATargetIsNeverContent() {
        site.delete("content").write("notes/a.md", "One").write("static/raw.md", "Raw");
        assertThatThrownBy(() -> publishTo("notes")).hasMessageContaining("holds a site's sources");

        publishTo("dist");
        assertThat(publishTo("dist")).isEmpty();
    }
}
