package sheaf.site.resource;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import sheaf.data.DataFiles;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/**
 * The values of data files, each read when it is first used. A file for which the heap has no room is refused before it
 * is parsed, since Java would collect garbage for a long time before it gave up. Any thread may ask.
 */
final class DataValues {
    /** What came of reading a file. A fault is kept too, so that it is not found again for each page. */
    private record Outcome(@Nullable Object value, @Nullable Diagnostic fault) {}

    /** Roughly what parsing takes for each character, and for each key, value or container on top of that. */
    private static final int BYTES_PER_CHARACTER = 4;

    private static final int BYTES_PER_ITEM = 72;
    private static final String ITEM_MARKS = ",:;=|{[\t\n";

    private final Map<Resource, Outcome> outcomes = new ConcurrentHashMap<>();

    /**
     * What a file holds.
     *
     * @throws SiteException if it cannot be read
     */
    @Nullable
    Object of(Resource file) {
        Outcome outcome = outcomes.computeIfAbsent(file, this::read);
        if (outcome.fault != null) {
            throw new SiteException(outcome.fault);
        }
        return outcome.value;
    }

    /** What is wrong with a file, or null. Its value is not kept, since no page may want it. */
    @Nullable
    Diagnostic fault(Resource file) {
        return read(file).fault;
    }

    /** One at a time, so that two files do not count on the same free memory. */
    private synchronized Outcome read(Resource file) {
        try {
            String text = file.text();
            // The estimate is rough, so the first file is always tried.
            return outcomes.isEmpty() || hasRoomFor(memoryNeeded(text))
                    ? new Outcome(DataFiles.read(file.displayPath(), text), null)
                    : noRoom(file);
        } catch (SiteException e) {
            return new Outcome(null, e.diagnostic());
        } catch (OutOfMemoryError e) {
            return noRoom(file);
        }
    }

    private static long memoryNeeded(String text) {
        long items = 0;
        for (int i = 0; i < text.length(); i++) {
            items += ITEM_MARKS.indexOf(text.charAt(i)) < 0 ? 0 : 1;
        }
        return (long) text.length() * BYTES_PER_CHARACTER + items * BYTES_PER_ITEM;
    }

    private static boolean hasRoomFor(long bytes) {
        if (freeMemory() >= bytes) {
            return true;
        }
        // Garbage counts as used until it is collected.
        System.gc();
        return freeMemory() >= bytes;
    }

    private static long freeMemory() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    }

    private static Outcome noRoom(Resource file) {
        return new Outcome(
                null,
                Diagnostic.error(
                        Position.of(file.displayPath()),
                        "there is not enough memory to read this data file",
                        "Keep only the data that the pages use, or allow more memory, as with JAVA_TOOL_OPTIONS=-Xmx4g."));
    }
}
