package imes.optimize.classes;

import imes.model.ClassTarget;
import imes.optimize.reach.Coverage;
import imes.optimize.solver.Solver;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.result.ClassResult;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Status;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Plans the parts of each class with a target together. Other parts go straight to the solver that it wraps. */
public record ClassSolver(Solver parts) implements Solver {
    /** A part that has no plan by itself is left out of its class. */
    @Override
    public List<ItemResult> solve(List<Task> given, WorkLimit limit, Progress progress) {
        List<Task> tasks = given.stream().map(FreeInClass::withFloors).toList();
        boolean anyClass =
                tasks.stream().anyMatch(task -> task.objective().classTarget().isPresent());
        List<ItemResult> results = new ArrayList<>(parts.solve(tasks, limit, anyClass ? Progress.NONE : progress));
        Map<ClassTarget, List<Integer>> classes = new LinkedHashMap<>();
        for (int i = 0; i < tasks.size(); i++) {
            Optional<ClassTarget> target = tasks.get(i).objective().classTarget();
            if (target.isPresent() && results.get(i).plan().isPresent()) {
                classes.computeIfAbsent(target.get(), any -> new ArrayList<>()).add(i);
            }
        }
        classes.forEach((target, members) -> {
            List<ItemResult> together = together(
                    members.stream().map(tasks::get).toList(),
                    members.stream().map(results::get).toList(),
                    limit,
                    progress);
            IntStream.range(0, members.size()).forEach(i -> results.set(members.get(i), together.get(i)));
        });
        return results;
    }

    /** Where only fixed levels keep a class from its target, the parts and sites that are not fixed meet it among themselves. */
    private List<ItemResult> together(List<Task> members, List<ItemResult> alone, WorkLimit limit, Progress progress) {
        List<ItemResult> whole = new ClassSearch(members, Coverage.ALL, parts, limit, progress).run(alone);
        boolean shopsForbidIt = whole.get(0).status() == Status.UNREACHABLE;
        if (whole.get(0).plan().isPresent()
                || shopsForbidIt
                || members.stream().allMatch(task -> task.objective().fixedLevels() == 0)) {
            return whole;
        }
        List<ItemResult> unfixed = new ClassSearch(members, Coverage.UNFIXED, parts, limit, progress).run(alone);
        return unfixed.get(0).plan().isPresent() ? unfixed : whole;
    }

    /** Gives each item what its class gets under these plans. A price and a bound that its search found are kept. */
    public static List<ItemResult> withClasses(List<ItemResult> results) {
        Map<ClassTarget, List<ItemResult>> members = new HashMap<>();
        for (ItemResult result : results) {
            if (result.plan().isPresent()) {
                result.item()
                        .objective()
                        .classTarget()
                        .ifPresent(target -> members.computeIfAbsent(target, any -> new ArrayList<>())
                                .add(result));
            }
        }
        Map<ClassTarget, ClassResult> classes = new HashMap<>();
        members.forEach((target, each) -> classes.put(target, measured(target, each)));
        return results.stream()
                .map(result -> result.item()
                        .objective()
                        .classTarget()
                        .map(classes::get)
                        .map(result::withClass)
                        .orElse(result))
                .toList();
    }

    private static ClassResult measured(ClassTarget target, List<ItemResult> members) {
        List<Plan> plans =
                members.stream().flatMap(member -> member.plan().stream()).toList();
        Optional<ClassResult> searched = members.get(0).inClass();
        // The search's bound leaves out the cost of shared channels, and is for the target that it was given.
        boolean paysForShops = plans.stream()
                .anyMatch(plan ->
                        plan.paysForChannels() && !plan.part().shopUses().isEmpty());
        boolean boundHolds = searched.isPresent() && searched.get().target() == target.fillRate() && !paysForShops;
        return ClassResult.of(
                target,
                plans,
                boundHolds ? searched.get().lowerBound() : OptionalDouble.empty(),
                searched.map(ClassResult::price).orElse(0.0));
    }
}
