package imes.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;

/**
 * The bases of an item that draw on one stock: those of a pool, or a base by itself.
 *
 * @param members their places in the item, in the pool's order
 */
public record OldStockGroup(List<Integer> members) {
    public OldStockGroup {
        members = List.copyOf(members);
    }

    /** In the order in which the item first names them. */
    public static List<OldStockGroup> of(Item item) {
        List<Base> bases = item.bases();
        List<List<Integer>> groups = new ArrayList<>();
        Map<String, List<Integer>> pools = new HashMap<>();
        for (int i = 0; i < bases.size(); i++) {
            List<Integer> members = bases.get(i)
                    .pool()
                    .map(pool -> pools.computeIfAbsent(pool.name(), name -> new ArrayList<>()))
                    .orElseGet(ArrayList::new);
            if (members.isEmpty()) {
                groups.add(members);
            }
            members.add(i);
        }
        pools.values()
                .forEach(members -> members.sort(Comparator.comparingInt(i -> bases.get(i)
                        .pool()
                        .orElseThrow()
                        .bases()
                        .indexOf(bases.get(i).name()))));
        return groups.stream().map(OldStockGroup::new).toList();
    }

    /** As a method sees them: one that knows no lending takes each base by itself. */
    public static List<OldStockGroup> of(Item item, boolean lending) {
        return of(lending ? item : item.withoutLending());
    }

    public int size() {
        return members.size();
    }

    public boolean lends() {
        return size() > 1;
    }

    public List<Base> bases(Item item) {
        return members.stream().map(item.bases()::get).toList();
    }

    /** Its members' levels, out of all the item's. */
    public int[] split(int[] spares) {
        int[] split = new int[size()];
        Arrays.setAll(split, i -> spares[members.get(i)]);
        return split;
    }

    public int total(int[] spares) {
        int total = 0;
        for (int member : members) {
            total += spares[member];
        }
        return total;
    }

    /**
     * One base with the group's fleet, spares, flows and highest target. Its shop is ample and it has no costs, since
     * the members' do not add up.
     */
    public Base merged(Item item) {
        List<Base> bases = bases(item);
        if (!lends()) {
            return bases.get(0);
        }
        int fleet = (int) sum(bases, Base::operating);
        double atBases = sum(bases, Base::shopFlow);
        double atDepot = sum(bases, Base::depotFlow);
        return new Base(
                bases.get(0).pool().orElseThrow().name(),
                fleet,
                sum(bases, Base::demand) / fleet,
                share(atBases, atBases + atDepot),
                OptionalDouble.of(atBases == 0 ? 1 : atBases / sum(bases, Base::shopWork)),
                OptionalInt.empty(),
                share(sum(bases, base -> base.depotFlow() * base.timeToDepot()), atDepot),
                share(sum(bases, base -> base.orderFlow() * base.timeFromDepot()), sum(bases, Base::orderFlow)),
                0,
                0,
                0,
                bases.stream().mapToDouble(Base::minFillRate).max().orElseThrow(),
                (int) sum(bases, Base::spares),
                OptionalInt.empty(),
                OptionalDouble.empty(),
                bases.get(0).scrap(),
                List.of(),
                Optional.empty(),
                Optional.empty());
    }

    private static double sum(List<Base> bases, ToDoubleFunction<Base> term) {
        double sum = 0;
        for (Base base : bases) {
            sum += term.applyAsDouble(base);
        }
        return sum;
    }

    private static double share(double part, double whole) {
        return whole == 0 ? 0 : part / whole;
    }
}
