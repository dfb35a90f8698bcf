package imes.analysis;

import imes.result.ClassResult;
import imes.result.Plan;
import imes.result.Result;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** What one item gives to its class's fill rate. Shares are of the items in view. */
public record ClassShare(ClassResult whole, Plan plan, double demandShare, double unmetShare) {
    /** Those that are left lowest come first. */
    public static List<ClassShare> of(Result result) {
        return result.planned().items().stream()
                .filter(item -> item.inClass().isPresent())
                .collect(Collectors.groupingBy(
                        item -> item.inClass().orElseThrow(),
                        LinkedHashMap::new,
                        Collectors.mapping(item -> item.plan().orElseThrow(), Collectors.toList())))
                .entrySet()
                .stream()
                .flatMap(members -> {
                    double demand = members.getValue().stream()
                            .mapToDouble(plan -> plan.part().demand())
                            .sum();
                    double unmet = members.getValue().stream()
                            .mapToDouble(Plan::unmetDemand)
                            .sum();
                    return members.getValue().stream()
                            .map(plan -> new ClassShare(
                                    members.getKey(), plan, plan.part().demand() / demand, plan.unmetDemand() / unmet));
                })
                .sorted(Comparator.comparingDouble(ClassShare::fillRate))
                .toList();
    }

    /** The share of its own removals that are met from the shelf. */
    public double fillRate() {
        return plan.part().demand() == 0
                ? 1
                : 1 - plan.unmetDemand() / plan.part().demand();
    }

    public boolean carries() {
        return fillRate() >= whole.target();
    }

    /** The unmet demand that it spares the others, or leaves to them. */
    public double surplus() {
        return plan.part().demand() * (fillRate() - whole.target());
    }
}
