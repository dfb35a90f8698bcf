package imes.optimize.box;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Remembers what was computed for the last few points, since a search often comes straight back to them. */
final class PointCache<T> {
    private static final int SIZE = 6;

    private final List<int[]> points = new ArrayList<>();
    private final List<T> values = new ArrayList<>();

    T get(int[] point, Function<int[], T> compute) {
        for (int i = points.size() - 1; i >= 0; i--) {
            if (Arrays.equals(points.get(i), point)) {
                return values.get(i);
            }
        }
        T value = compute.apply(point);
        if (points.size() == SIZE) {
            points.remove(0);
            values.remove(0);
        }
        points.add(point.clone());
        values.add(value);
        return value;
    }
}
