package imes.analysis.budget;

import static java.util.Objects.requireNonNull;

import imes.model.Base;
import imes.model.Installation;
import imes.model.Item;
import imes.model.Scenario;
import imes.result.Plan;
import imes.result.Result;
import imes.result.ServiceLevel;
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
    record Term(int base, int fleet, double weight) {}

    FleetAvailability(Scenario scenario) {
        Map<Integer, Double> largest = new HashMap<>();
        for (Item item : scenario.items()) {
            for (Base base : item.bases()) {
                installations(item, base)
                        .forEach(each -> largest.merge(
                                numbers.computeIfAbsent(new Key(base.name(), each.type()), key -> numbers.size()),
                                each.systems(),
                                Math::max));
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
    static double logAvailability(Item item, ServiceLevel service) {
        return Math.max(-100, item.perSystem() * Math.log(service.availability()));
    }

    int fleets() {
        return systems.length;
    }

    List<Term> terms(Item item) {
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i < item.bases().size(); i++) {
            Base base = item.bases().get(i);
            for (Installation each : installations(item, base)) {
                terms.add(new Term(
                        i,
                        requireNonNull(numbers.get(new Key(base.name(), each.type()))),
                        (double) each.perSystem() / item.perSystem()));
            }
        }
        return terms;
    }

    double systems() {
        return Arrays.stream(systems).sum();
    }

    /** From each fleet's sum of {@link #logAvailability}. */
    double availability(double[] logs) {
        double available = 0;
        for (int i = 0; i < systems.length; i++) {
            available += systems[i] * Math.exp(Math.min(0, logs[i]));
        }
        return available / systems();
    }

    double availability(List<Plan> plans) {
        double[] logs = new double[fleets()];
        for (Plan plan : plans) {
            terms(plan.stocked())
                    .forEach(term -> logs[term.fleet] += term.weight
                            * logAvailability(plan.stocked(), plan.service().get(term.base)));
        }
        return availability(logs);
    }

    private static List<Installation> installations(Item item, Base base) {
        return base.installations().isEmpty()
                ? List.of(new Installation("", (double) base.operating() / item.perSystem(), item.perSystem()))
                : base.installations();
    }
}
