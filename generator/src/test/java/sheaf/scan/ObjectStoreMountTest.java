package sheaf.scan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.diagnostic.Position;
import sheaf.files.Layout;
import sheaf.files.SourceFile;
import sheaf.remote.MemoryAddress;

class ObjectStoreMountTest {
    private final MemoryAddress store = new MemoryAddress();

    @TempDir
    Path site;

    @Test
    void aDigestTellsWhichFileHasChanged() {
        store.objects.put("a.md", "one".getBytes(UTF_8));
        store.objects.put("deep/b.md", "two".getBytes(UTF_8));
        Map<String, SourceFile> before = scan();
        store.objects.put("a.md", "new".getBytes(UTF_8));
        Map<String, SourceFile> after = scan();

        assertThat(after.values()).extracting(SourceFile::text).containsExactly("new", "two");
        assertThat(after.get("content/deep/b.md")).isEqualTo(before.get("content/deep/b.md"));
        assertThat(after.get("content/a.md").stamp())
                .isNotEqualTo(before.get("content/a.md").stamp());
    }

    private Map<String, SourceFile> scan() {
        try (var tree = new MountedTree(new Mount("content/", store, "memory://", Position.of("site.ini")))) {
            tree.refresh(site);
            tree.scanAll(new Layout("content/"), site.resolve("public"));
            assertThat(tree.problems()).isEmpty();
            return tree.files();
        }
    }
}
