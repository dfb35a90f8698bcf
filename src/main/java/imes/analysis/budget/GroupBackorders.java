package imes.analysis.budget;

import imes.model.Item;
import imes.model.OldStockGroup;
import imes.queueing.model.ServiceCurves;
import imes.result.Method;
import imes.result.ServiceLevel;
import java.util.List;
import java.util.stream.IntStream;

/** The backorders that a base's spares bear on directly: its own or, in a pool, those of all its bases. */
final class GroupBackorders {
    private final List<OldStockGroup> groups;
    private final int[] groupOf;

    GroupBackorders(Item item, Method method) {
        groups = OldStockGroup.of(item, method.exact());
        groupOf = new int[item.bases().size()];
        IntStream.range(0, groups.size())
                .forEach(group -> groups.get(group).members().forEach(base -> groupOf[base] = group));
    }

    /** The base itself among them. */
    List<Integer> mates(int base) {
        return groups.get(groupOf[base]).members();
    }

    /** With so many spares more at the base. */
    double with(ServiceCurves curves, int[] spares, int base, int more) {
        OldStockGroup group = groups.get(groupOf[base]);
        if (!group.lends()) {
            return curves.base(base).at(spares[base] + more).expectedBackorders();
        }
        int[] split = group.split(spares);
        split[group.members().indexOf(base)] += more;
        return curves.pool(groupOf[base]).at(split).stream()
                .mapToDouble(ServiceLevel::expectedBackorders)
                .sum();
    }
}
