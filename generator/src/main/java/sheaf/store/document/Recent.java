package sheaf.store.document;

import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A cache of fixed size for parts of documents, in which a new entry pushes out the one that had its slot. A part may be
 * many megabytes long, so the collector may take any of them back.
 */
final class Recent<T> {
    private record Entry<T>(long document, String part, SoftReference<T> value) {}

    private final AtomicReferenceArray<@Nullable Entry<T>> slots;

    Recent(int size) {
        slots = new AtomicReferenceArray<>(size);
    }

    T get(long document, String part, Supplier<T> loader) {
        Entry<T> entry = slots.get(slot(document, part));
        T value = entry != null && entry.document == document && entry.part.equals(part) ? entry.value.get() : null;
        return value != null ? value : put(document, part, loader.get());
    }

    T put(long document, String part, T value) {
        slots.set(slot(document, part), new Entry<>(document, part, new SoftReference<>(value)));
        return value;
    }

    void forget(long document, String part) {
        slots.updateAndGet(slot(document, part), entry -> entry != null && entry.document == document ? null : entry);
    }

    private int slot(long document, String part) {
        return Math.floorMod(document + part.hashCode(), slots.length());
    }
}
