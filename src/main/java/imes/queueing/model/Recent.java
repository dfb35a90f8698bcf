package imes.queueing.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Remembers what was computed for the keys that were asked about last, since a search often comes back to them. */
public final class Recent<K, V> {
    private final int size;
    private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);

    public Recent(int size) {
        this.size = size;
    }

    public V get(K key, Function<K, V> compute) {
        V value = values.get(key);
        if (value == null) {
            value = compute.apply(key);
            if (values.size() == size) {
                values.remove(values.keySet().iterator().next());
            }
            values.put(key, value);
        }
        return value;
    }
}
