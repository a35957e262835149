package sheaf.remote;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import sheaf.diagnostic.Position;
import sheaf.files.Stat;
import sheaf.search.Entry;
import sheaf.text.Digest;

/** Works as an object store does: it has keys and digests, but no file system, folders, renaming or times. */
public final class MemoryAddress implements Address, RemoteFiles {
    public final Map<String, byte[]> objects = new ConcurrentSkipListMap<>();

    private record Listed(String name, Stat stat) implements Entry {}

    @Override
    public RemoteFiles open(Position at) {
        return this;
    }

    @Override
    public boolean overlaps(Address other) {
        return equals(other);
    }

    @Override
    public List<Entry> list(String folder) {
        return objects.keySet().stream()
                .filter(key -> key.startsWith(folder))
                .map(key -> key.substring(folder.length()).replaceFirst("/.*", "/"))
                .distinct()
                .<Entry>map(name -> new Listed(name.replace("/", ""), stat(folder + name)))
                .toList();
    }

    @Override
    public Stat stat(String path) {
        FileTime never = FileTime.fromMillis(0);
        if (path.isEmpty() || path.endsWith("/")) {
            boolean used = objects.keySet().stream().anyMatch(key -> key.startsWith(path));
            return used ? new Stat(Stat.Kind.FOLDER, 0, 0, never) : null;
        }
        byte[] bytes = objects.get(path);
        return bytes == null ? null : new Stat(Stat.Kind.FILE, bytes.length, Digest.of(bytes), never);
    }

    @Override
    public InputStream get(String path) throws IOException {
        if (!objects.containsKey(path)) {
            throw new NoSuchFileException(path);
        }
        return new ByteArrayInputStream(objects.get(path));
    }

    @Override
    public void put(String path, Path source) throws IOException {
        objects.put(path, Files.readAllBytes(source));
    }

    @Override
    public void putPrivate(String path, byte[] bytes) {
        objects.put(path, bytes);
    }

    @Override
    public void delete(String path) {
        objects.remove(path);
    }

    @Override
    public boolean isCurrent() {
        return true;
    }

    @Override
    public void close() {}
}
