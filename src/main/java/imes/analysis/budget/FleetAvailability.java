package imes.analysis.budget;

import static java.util.Objects.requireNonNull;

import imes.model.Base;
import imes.model.Item;
import imes.model.Scenario;
import imes.result.Plan;
import imes.result.ServiceLevel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The systems at each base, and the share of them that lack no part.
 *
 * <p>A base's availability is the product over its items of (1 − backorders / operating)^perSystem. The fleet's is
 * the mean over the bases, weighted by their systems: the largest operating / perSystem of any item there.
 */
final class FleetAvailability {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final double[] systems;

    FleetAvailability(Scenario scenario) {
        scenario.baseNames().forEach(name -> numbers.put(name, numbers.size()));
        systems = new double[numbers.size()];
        for (Item item : scenario.items()) {
            for (Base base : item.bases()) {
                systems[number(base)] = Math.max(systems[number(base)], (double) base.operating() / item.perSystem());
            }
        }
    }

    /** Finite even where nothing runs, so that it can be taken out of a sum again. */
    static double logAvailability(Item item, ServiceLevel service) {
        return Math.max(-100, item.perSystem() * Math.log(service.availability()));
    }

    int bases() {
        return systems.length;
    }

    int number(Base base) {
        return requireNonNull(numbers.get(base.name()));
    }

    double systems() {
        return Arrays.stream(systems).sum();
    }

    /** From each base's sum of {@link #logAvailability}. */
    double availability(double[] logs) {
        double available = 0;
        for (int i = 0; i < systems.length; i++) {
            available += systems[i] * Math.exp(Math.min(0, logs[i]));
        }
        return available / systems();
    }

    double availability(List<Plan> plans) {
        double[] logs = new double[bases()];
        for (Plan plan : plans) {
            for (int i = 0; i < plan.size(); i++) {
                logs[number(plan.stocked().bases().get(i))] +=
                        logAvailability(plan.stocked(), plan.service().get(i));
            }
        }
        return availability(logs);
    }
}
