package sheaf.serve;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchingIncludesTest {
    @Test
    void followsAnIncludedFileBesideTheContentEvenBeforeItIsThere(@TempDir Path folder) throws IOException {
        try (var site = new RunningSite(folder)) {
            site.put("src/a.txt", "first")
                    .put(
                            "content/a.md",
                            "::: include {file=/src/a.txt}\n:::\n\n::: include {file=/lib/deep/b.txt}\n:::")
                    .start(true);
            site.put("src/a.txt", "second");
            site.shows("/a/", "second");
            site.put("src/a.txt", "third");
            site.shows("/a/", "third");
            site.put("lib/deep/b.txt", "fourth");
            site.shows("/a/", "fourth");
        }
    }
}
