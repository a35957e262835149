package sheaf.publish.folder;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import sheaf.publish.TargetContract;
import sheaf.publish.target.PublishTarget;
import sheaf.remote.MemoryAddress;

class ObjectStoreTargetTest extends TargetContract {
    private final MemoryAddress store = new MemoryAddress();

    @Override
    protected void setUp() {}

    @Override
    protected String target() {
        return "memory://";
    }

    @Override
    protected PublishTarget destination() {
        return new FolderTarget(store, target());
    }

    @Override
    protected SortedMap<String, String> published() {
        SortedMap<String, String> files = new TreeMap<>();
        store.objects.forEach((path, bytes) -> files.put(path, new String(bytes, ISO_8859_1)));
        files.remove(".sheaf-sent");
        return files;
    }

    @Override
    protected void plant(String path, String text) {
        store.objects.put(path, text.getBytes(UTF_8));
    }

    @Test
    void needsForceToReplaceAnothersFile() throws Exception {
        assertNeedsForceToReplaceAnothersFile();
    }
}
