package imes.optimize.time;

import static java.util.Objects.requireNonNull;

import imes.model.TimedItem;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The level that each point of each part needs in each month. The paths are never changed. */
final class Needs {
    private final Map<String, int[][]> byItem;

    private Needs(Map<String, int[][]> byItem) {
        this.byItem = byItem;
    }

    /** As the families' paths stand. */
    static Needs of(List<FamilyPaths> families) {
        Map<String, int[][]> needs = new HashMap<>();
        for (FamilyPaths family : families) {
            List<int[][]> each = family.needs();
            for (int member = 0; member < each.size(); member++) {
                needs.put(family.timeline.members().get(member).name(), each.get(member));
            }
        }
        return new Needs(needs);
    }

    /** By point and month. */
    int[][] of(TimedItem item) {
        return requireNonNull(byItem.get(item.name()));
    }

    Needs with(TimedItem item, int point, int[] path) {
        int[][] own = of(item).clone();
        own[point] = path;
        Map<String, int[][]> changed = new HashMap<>(byItem);
        changed.put(item.name(), own);
        return new Needs(changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Needs that
                && byItem.keySet().equals(that.byItem.keySet())
                && byItem.entrySet().stream()
                        .allMatch(each -> Arrays.deepEquals(each.getValue(), that.byItem.get(each.getKey())));
    }

    @Override
    public int hashCode() {
        return byItem.values().stream().mapToInt(Arrays::deepHashCode).sum();
    }
}
