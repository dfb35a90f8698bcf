package imes.io.importer.mapping;

import imes.text.Words;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Which rows count, by their value in one column. Once any value is kept, rows with a value that is not named are left out. */
public record RowFilter(Map<String, Action> byValue) {
    public static final RowFilter NONE = new RowFilter(Map.of());

    /** Of a row's actions under several columns, the latest in this order holds. */
    public enum Action {
        KEEP,
        SUBTRACT,
        LEAVE_OUT
    }

    public RowFilter {
        SortedMap<String, Action> anyCapitals = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        byValue.forEach((value, action) -> anyCapitals.put(Words.name(value), action));
        byValue = Collections.unmodifiableMap(anyCapitals);
    }

    public Action action(String value) {
        return byValue.getOrDefault(
                Words.name(value), byValue.containsValue(Action.KEEP) ? Action.LEAVE_OUT : Action.KEEP);
    }

    public RowFilter with(String value, Action action) {
        return overriddenBy(new RowFilter(Map.of(value, action)));
    }

    public RowFilter without(String value) {
        Map<String, Action> rest = new HashMap<>(byValue);
        rest.keySet().removeIf(Words.name(value)::equalsIgnoreCase);
        return new RowFilter(rest);
    }

    RowFilter overriddenBy(RowFilter later) {
        return new RowFilter(Mapping.merged(byValue, later.byValue));
    }
}
