package sheaf.store.sql;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.util.LibraryLoaderUtil;

/**
 * Keeps SQLite's native library unpacked in the folder that the launcher names. Left to itself, the driver unpacks and
 * compares it at each start, which takes longer than a small build.
 */
final class NativeLibrary {
    private static final String DRIVER_PATH = "org.sqlite.lib.path";

    private NativeLibrary() {}

    static synchronized void locate() {
        String cache = System.getProperty("sheaf.cache");
        if (cache == null || System.getProperty(DRIVER_PATH) != null) {
            return;
        }
        Path folder = Path.of(cache, "sqlite-" + SQLiteJDBCLoader.getVersion() + "-" + System.getProperty("os.arch"));
        Path library = folder.resolve(LibraryLoaderUtil.getNativeLibName());
        if (Files.exists(library) || unpack(folder, library)) {
            System.setProperty(DRIVER_PATH, folder.toString());
        }
    }

    /** Says whether it worked. If not, as in a read-only installation, the driver's own way still does. */
    private static boolean unpack(Path folder, Path library) {
        String resource = LibraryLoaderUtil.getNativeLibResourcePath() + "/" + library.getFileName();
        try (InputStream in = SQLiteJDBCLoader.class.getResourceAsStream(resource)) {
            if (in == null) {
                return false;
            }
            Path partial = Files.createDirectories(folder)
                    .resolve(ProcessHandle.current().pid() + ".part");
            Files.copy(in, partial, StandardCopyOption.REPLACE_EXISTING);
            Files.move(partial, library, StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
