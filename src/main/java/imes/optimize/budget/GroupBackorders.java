package imes.optimize.budget;

import imes.model.Stock;
import imes.model.StockGroup;
import imes.optimize.solver.Task;
import imes.queueing.model.ServiceCurves;
import imes.result.ServiceLevel;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The backorders that a base's spares bear on directly: its own or, in a pool, those of all its bases. Each counts by its base's weight. */
public final class GroupBackorders {
    private final List<StockGroup> groups;
    private final int[] groupOf;
    private final IntToDoubleFunction weight;

    public GroupBackorders(Task task, IntToDoubleFunction weight) {
        this.weight = weight;
        groups = StockGroup.of(task.part(), task.method().exact());
        groupOf = StockGroup.places(groups);
    }

    /** The base itself among them. */
    List<Integer> mates(int base) {
        return groups.get(groupOf[base]).members();
    }

    /** With so many spares more at the base. */
    public double with(ServiceCurves curves, Stock stock, int base, int more) {
        StockGroup group = groups.get(groupOf[base]);
        if (!group.lends()) {
            return of(base, curves.base(base).at(stock.level(base) + more));
        }
        int[] split = group.split(stock);
        split[group.members().indexOf(base)] += more;
        List<ServiceLevel> service = curves.ofPool(groupOf[base], split);
        double sum = 0;
        for (int i = 0; i < split.length; i++) {
            sum += of(group.members().get(i), service.get(i));
        }
        return sum;
    }

    double of(int base, ServiceLevel service) {
        return weight.applyAsDouble(base) * service.expectedBackorders();
    }

    /** At all the part's bases. */
    public double of(List<ServiceLevel> service) {
        double sum = 0;
        for (int base = 0; base < service.size(); base++) {
            sum += of(base, service.get(base));
        }
        return sum;
    }
}
