package org.indel.analysis.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps the last thing of each type that a point has built, as neighbouring points of a sweep share most of what they need. */
final class PointCache {
    private record Entry(List<Object> key, Object value) {}

    private final Map<Class<?>, Entry> last = new HashMap<>();
    private final int threads;

    PointCache(int threads) {
        this.threads = threads;
    }

    /** How many threads may build a thing, or run its trials. */
    int threads() {
        return threads;
    }

    <V> V get(Class<V> type, List<Object> key, Supplier<V> build) {
        // The old value goes before the new one is built, since two codebooks may not fit in memory.
        last.computeIfPresent(type, (same, known) -> known.key().equals(key) ? known : null);
        return type.cast(
                last.computeIfAbsent(type, same -> new Entry(key, build.get())).value());
    }
}
