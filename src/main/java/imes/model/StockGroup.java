package imes.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * The bases of a part that draw on one stock: those of a pool, or a base by itself.
 *
 * @param members their places in the part, in the pool's order
 */
public record StockGroup(List<Integer> members) {
    public StockGroup {
        members = List.copyOf(members);
    }

    /** In the order in which the part first names them. */
    public static List<StockGroup> of(Part part) {
        List<StockGroup> groups = new ArrayList<>();
        Set<String> pools = new HashSet<>();
        for (int i = 0; i < part.root(); i++) {
            Optional<Pool> pool = part.point(i).pool();
            if (pool.isEmpty()) {
                groups.add(new StockGroup(List.of(i)));
            } else if (pools.add(pool.get().name())) {
                groups.add(new StockGroup(pool.get().bases().stream()
                        .map(name -> part.indexOf(name).orElseThrow())
                        .toList()));
            }
        }
        return groups;
    }

    /** As a method sees them: one that knows no lending takes each base by itself. */
    public static List<StockGroup> of(Part part, boolean lending) {
        return of(lending ? part : part.map(StockPoint::withoutPool));
    }

    /** For each base, the place of its group. */
    public static int[] places(List<StockGroup> groups) {
        int[] places = new int[groups.stream().mapToInt(StockGroup::size).sum()];
        for (int group = 0; group < groups.size(); group++) {
            for (int member : groups.get(group).members) {
                places[member] = group;
            }
        }
        return places;
    }

    public int size() {
        return members.size();
    }

    public boolean lends() {
        return size() > 1;
    }

    public List<StockPoint> bases(Part part) {
        return members.stream().map(part::point).toList();
    }

    public List<Terms> terms(Objective objective) {
        return members.stream().map(objective::at).toList();
    }

    /** A pool is held to its highest target. */
    public Terms highestTarget(Objective objective) {
        return Collections.max(terms(objective), Comparator.comparingDouble(Terms::requiredFillRate));
    }

    /** Its members' levels. */
    public int[] split(Stock stock) {
        int[] split = new int[size()];
        Arrays.setAll(split, i -> stock.level(members.get(i)));
        return split;
    }

    public int total(Stock stock) {
        int total = 0;
        for (int member : members) {
            total += stock.level(member);
        }
        return total;
    }

    /** One base with the group's fleet and flows. Its repairs take their mean time, in no shop. */
    public StockPoint merged(Part part) {
        StockPoint first = part.point(members.get(0));
        if (!lends()) {
            return first;
        }
        int fleet = (int) sum(part, StockPoint::operating);
        double atBases = sum(part, StockPoint::shopFlow);
        double atDepot = sum(part, StockPoint::upstreamFlow);
        return new StockPoint(
                Site.base(first.pool().orElseThrow().name()),
                true,
                fleet,
                sum(part, StockPoint::demand) / fleet,
                1 + share(sum(part, base -> base.demand() * (base.varianceRatio() - 1)), sum(part, StockPoint::demand)),
                share(atBases, atBases + atDepot),
                OptionalDouble.of(atBases == 0 ? 1 : atBases / sum(part, StockPoint::shopWork)),
                Optional.empty(),
                share(sum(part, base -> base.upstreamFlow() * base.timeToSupplier()), atDepot),
                share(sum(part, base -> base.orderFlow() * base.timeFromSupplier()), sum(part, StockPoint::orderFlow)),
                first.scrap(),
                List.of(),
                Optional.empty());
    }

    private double sum(Part part, ToDoubleFunction<StockPoint> term) {
        double sum = 0;
        for (int member : members) {
            sum += term.applyAsDouble(part.point(member));
        }
        return sum;
    }

    private static double share(double some, double whole) {
        return whole == 0 ? 0 : some / whole;
    }
}
