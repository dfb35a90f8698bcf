package imes.optimize.shops;

import imes.model.Stock;
import imes.optimize.classes.ClassSolver;
import imes.optimize.network.FamilySolver;
import imes.optimize.part.KeptModels;
import imes.optimize.reach.ShopOverloads;
import imes.optimize.solver.ByFamily;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.result.Caution;
import imes.result.ClassResult;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Status;
import imes.work.Progress;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Measures parts that meet in shared shops all together, and judges the stocks. */
record JointMeasure(List<Task> given, ShopOverloads overloads, KeptModels models, WorkLimit limit) {
    /** The tasks with these stocks, each in the traffic that they all make. */
    List<Task> inTraffic(IntFunction<Stock> stock) {
        return Task.inTraffic(
                IntStream.range(0, given.size())
                        .mapToObj(i -> given.get(i).with(stock.apply(i)))
                        .toList(),
                limit);
    }

    /** {@code answers} has what each part's own search said, which is kept but for its plan. */
    List<ItemResult> measure(List<Task> loaded, List<ItemResult> answers) {
        List<List<Integer>> families = ByFamily.places(given);
        // The next round plans in this same traffic, and so can go on with these models.
        List<Supplier<KeptModels.Metered>> kept = families.stream()
                .map(family -> models.renewed(loaded.get(family.get(0))))
                .toList();
        return ClassSolver.withClasses(ByFamily.run(
                families,
                i -> measureFamily(
                        ByFamily.at(families.get(i), loaded),
                        ByFamily.at(families.get(i), answers),
                        kept.get(i).get()),
                Progress.NONE));
    }

    private List<ItemResult> measureFamily(List<Task> family, List<ItemResult> answers, KeptModels.Metered kept) {
        if (answers.get(0).plan().isEmpty()) {
            return answers;
        }
        List<ItemResult> measured = FamilySolver.evaluate(family, kept.meter(), kept::model);
        limit.spend(kept.meter().take());
        return IntStream.range(0, family.size())
                .mapToObj(i -> merged(family.get(i), answers.get(i), measured.get(i)))
                .toList();
    }

    /** A part that has its shops to itself keeps its proof, unless their channels were chosen by descent. */
    private ItemResult merged(Task loaded, ItemResult answer, ItemResult measured) {
        if (measured.plan().isEmpty()) {
            return measured;
        }
        boolean descended = !ShopSizing.sizedShops(loaded).isEmpty();
        return new ItemResult(
                        answer.item(),
                        answer.method(),
                        descended ? Status.FEASIBLE : answer.status(),
                        measured.plan(),
                        descended ? OptionalDouble.empty() : answer.lowerBound(),
                        answer.cautions().stream()
                                .filter(caution -> !(descended && caution instanceof Caution.Unproven))
                                .toList(),
                        answer.descent(),
                        answer.inClass())
                .withCautions(overloads.of(loaded.part()));
    }

    boolean meetsTargets(List<ItemResult> results, List<ItemResult> answers) {
        return IntStream.range(0, results.size()).noneMatch(i -> misses(i, results.get(i), answers.get(i)));
    }

    /** Where its own search found that fixed levels put a class's target out of reach, the target holds for the rest of the class. */
    boolean misses(int index, ItemResult result, ItemResult answer) {
        if (result.plan().isEmpty()) {
            return false;
        }
        if (!result.plan().get().satisfies(given.get(index).objective())) {
            return true;
        }
        if (result.inClass().isEmpty()) {
            return false;
        }
        ClassResult whole = result.inClass().get();
        boolean overruled = answer.inClass().orElseThrow().fillRate() < whole.target();
        return (overruled ? whole.unfixedFillRate() : whole.fillRate()) < whole.target();
    }

    /** Of the parts that have a plan. */
    static double cost(List<ItemResult> results) {
        return results.stream()
                .flatMap(result -> result.plan().stream())
                .mapToDouble(Plan::cost)
                .sum();
    }
}
