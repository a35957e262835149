package sheaf;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;

/** Keeps 100 MB among much garbage, as a large build does. It stops early if the collector runs again and again. */
final class Hoarder {
    private static final int MAX_COLLECTIONS = 500;

    private Hoarder() {}

    public static void main(String[] arguments) {
        List<byte[]> kept = new ArrayList<>();
        while (kept.size() < 100_000 && collections() < MAX_COLLECTIONS) {
            kept.add(new byte[10_000]);
            kept.set(kept.size() - 1, new byte[1000]);
        }
        System.out.println(kept.size());
    }

    private static long collections() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(GarbageCollectorMXBean::getCollectionCount)
                .sum();
    }
}
