package sheaf.publish.zip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.SortedMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import sheaf.publish.TargetContract;
import sheaf.testing.Zips;

class ZipTargetTest extends TargetContract {
    private Path zip;

    @Override
    protected void setUp() {
        zip = scratch.resolve("site.zip");
    }

    @Override
    protected String target() {
        return "zip://../site.zip";
    }

    @Override
    protected SortedMap<String, String> published() throws IOException {
        return Zips.read(zip);
    }

    @Override
    protected void plant(String path, String text) throws IOException {
        Path next = scratch.resolve("next.zip");
        try (var out = new ZipOutputStream(Files.newOutputStream(next))) {
            if (Files.exists(zip)) {
                try (var old = new ZipFile(zip.toFile())) {
                    for (ZipEntry entry : Collections.list(old.entries())) {
                        out.putNextEntry(new ZipEntry(entry));
                        old.getInputStream(entry).transferTo(out);
                    }
                }
            }
            out.putNextEntry(new ZipEntry(path));
            out.write(text.getBytes(UTF_8));
        }
        Files.move(next, zip, StandardCopyOption.REPLACE_EXISTING);
    }

    @Test
    void needsForceToReplaceAnothersFile() throws Exception {
        assertNeedsForceToReplaceAnothersFile();
    }

    @Test
    void fillsOneFolderOfAZip() throws IOException {
        publish();
        site.delete("content/a.md");
        publishTo(target() + "!/next");

        assertThat(published())
                .containsKeys("a/index.html", "next/b/index.html")
                .doesNotContainKey("next/a/index.html");
    }

    @Test
    void leavesAFileThatIsNoZipAlone() throws IOException {
        Files.writeString(zip, "mine");

        assertThatThrownBy(this::publish).hasMessageContaining("cannot publish");
        assertThat(zip).hasContent("mine");
    }
}
