package imes.result;

import static java.util.Objects.requireNonNull;

import imes.model.Installation;
import imes.model.Item;
import imes.model.Part;
import imes.model.Scenario;
import imes.model.StockPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The systems of each type at each base, and the share of them that lack no part.
 *
 * <p>A type's availability is the product over its items of (1 − backorders / operating)^units fitted. The whole
 * fleet's is the mean of those, weighted by their systems. Where a base has no types, its systems are the largest
 * operating / perSystem of any item there.
 */
public final class FleetAvailability {
    private final Map<Key, Integer> numbers = new HashMap<>();
    private final double[] systems;

    private record Key(String base, String type) {}

    /** Where one of an item's bases enters the sums, and how many times as often as {@code perSystem} says. */
    public record Term(int base, int fleet, double weight) {}

    public FleetAvailability(Scenario scenario) {
        Map<Integer, Double> largest = new HashMap<>();
        for (Item item : scenario.items()) {
            for (StockPoint base : item.part().bases()) {
                for (Installation each : installations(item.part(), base)) {
                    int number = numbers.computeIfAbsent(new Key(base.name(), each.type()), key -> numbers.size());
                    largest.merge(number, each.systems(), Math::max);
                }
            }
        }
        systems = new double[numbers.size()];
        largest.forEach((number, count) -> systems[number] = count);
    }

    /** Of the items that have a plan; NaN if none has. */
    public static double of(Result result) {
        return new FleetAvailability(result.planned().scenario()).availability(result.plans());
    }

    /** Finite even where nothing runs, so that it can be taken out of a sum again. */
    public static double logAvailability(Part part, ServiceLevel service) {
        return Math.max(-100, part.perSystem() * Math.log(service.availability()));
    }

    public int fleets() {
        return systems.length;
    }

    /** None for a part that a system can run without. */
    public List<Term> terms(Part part) {
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i < part.root() && part.groundsSystem(); i++) {
            StockPoint base = part.point(i);
            for (Installation each : installations(part, base)) {
                terms.add(new Term(
                        i,
                        requireNonNull(numbers.get(new Key(base.name(), each.type()))),
                        (double) each.perSystem() / part.perSystem()));
            }
        }
        return terms;
    }

    public double systems() {
        return Arrays.stream(systems).sum();
    }

    /** From each fleet's sum of {@link #logAvailability}. */
    public double availability(double[] logs) {
        double available = 0;
        for (int i = 0; i < systems.length; i++) {
            available += systems[i] * Math.exp(Math.min(0, logs[i]));
        }
        return available / systems();
    }

    public double availability(List<Plan> plans) {
        double[] logs = new double[fleets()];
        for (Plan plan : plans) {
            terms(plan.part())
                    .forEach(term -> logs[term.fleet] += term.weight
                            * logAvailability(plan.part(), plan.service().get(term.base)));
        }
        return availability(logs);
    }

    private static List<Installation> installations(Part part, StockPoint base) {
        return base.installations().isEmpty()
                ? List.of(new Installation("", (double) base.operating() / part.perSystem(), part.perSystem()))
                : base.installations();
    }
}
