package imes.optimize.time;

import imes.model.ClassTarget;
import imes.model.TimedItem;
import imes.queueing.time.FollowedMonth;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The removals that a search counts towards each class's target. In a month in which fixed levels put that target out of reach, the other
 * bases meet it among themselves, as they do in the long run. Otherwise they would be given spares for as long as any helped.
 */
final class ClassAims {
    static final ClassAims WHOLE = new ClassAims(Map.of(), 0);

    private final Map<ClassTarget, BitSet> outOfReach;

    /** The last month that was judged, which stands for all later ones. */
    private final int lastMonth;

    private ClassAims(Map<ClassTarget, BitSet> outOfReach, int lastMonth) {
        this.outOfReach = outOfReach;
        this.lastMonth = lastMonth;
    }

    /** Whether some base of a class has a fixed level. If not, the aims are {@link #WHOLE}. */
    static boolean mayDiffer(List<TimedItem> items) {
        return items.stream()
                .filter(item -> item.item().objective().classTarget().isPresent())
                .anyMatch(item -> IntStream.range(0, item.part().root()).anyMatch(base -> isFixed(item, base)));
    }

    /** @param withPlenty each family's months under the highest levels that are allowed */
    static ClassAims of(List<FamilyPaths> families, List<List<FollowedMonth>> withPlenty) {
        int months = withPlenty.get(0).size();
        Tally tally = new Tally(months, WHOLE);
        for (int i = 0; i < families.size(); i++) {
            List<TimedItem> members = families.get(i).timeline.members();
            for (int member = 0; member < members.size(); member++) {
                TimedItem item = members.get(member);
                for (int month = 0; month < months; month++) {
                    tally.add(
                            item,
                            month,
                            item.item().owned(),
                            withPlenty.get(i).get(month).service().get(member));
                }
            }
        }
        List<TimedItem> items = families.stream()
                .flatMap(family -> family.timeline.members().stream())
                .toList();
        Map<ClassTarget, BitSet> outOfReach = new HashMap<>();
        WHOLE.allowed(items, months).forEach((target, units) -> {
            BitSet missed = new BitSet();
            IntStream.range(0, months)
                    .filter(month -> tally.unmet(target)[month] > units[month])
                    .forEach(missed::set);
            outOfReach.put(target, missed);
        });
        return new ClassAims(outOfReach, months - 1);
    }

    private static boolean isFixed(TimedItem item, int base) {
        return item.item().objective().at(base).levels().isFixed();
    }

    boolean counts(TimedItem item, int base, int month) {
        return outOfReach.isEmpty()
                || !isFixed(item, base)
                || item.item()
                        .objective()
                        .classTarget()
                        .map(outOfReach::get)
                        .filter(months -> months.get(Math.min(month, lastMonth)))
                        .isEmpty();
    }

    /** For each class with a target, the unmet removals that it allows in each month. */
    Map<ClassTarget, double[]> allowed(List<TimedItem> items, int months) {
        Map<ClassTarget, double[]> all = new LinkedHashMap<>();
        for (TimedItem item : items) {
            item.item().objective().classTarget().ifPresent(target -> {
                double[] units = all.computeIfAbsent(target, any -> new double[months]);
                Arrays.setAll(units, month -> units[month] + (1 - target.fillRate()) * demand(item, month));
            });
        }
        return all;
    }

    private double demand(TimedItem item, int month) {
        return IntStream.range(0, item.part().root())
                .filter(base -> counts(item, base, month))
                .mapToDouble(base -> item.usage(month).at(base).demand())
                .sum();
    }
}
