package imes.optimize.classes;

import imes.model.Bounds;
import imes.model.ClassTarget;
import imes.model.Objective;
import imes.optimize.part.KeptModels;
import imes.optimize.reach.Coverage;
import imes.optimize.solver.ByFamily;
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
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** Plans the parts of each class with a target together. Other parts go straight to the solver that it wraps. */
public final class ClassSolver implements Solver {
    private final Solver parts;
    private final KeptModels models;

    /** By class, the price that its last search ended at. Shared shops have a class planned again and again, at much the same price. */
    private final Map<String, Double> prices = new HashMap<>();

    public ClassSolver(Solver parts, KeptModels models) {
        this.parts = parts;
        this.models = models;
    }

    /** A part that has no plan by itself is left out of its class. */
    @Override
    public List<ItemResult> solve(List<Task> given, WorkLimit limit, Progress progress) {
        List<Task> tasks =
                new ArrayList<>(given.stream().map(FreeInClass::withFloors).toList());
        boolean anyClass =
                tasks.stream().anyMatch(task -> task.objective().classTarget().isPresent());
        List<ItemResult> results = new ArrayList<>(parts.solve(tasks, limit, anyClass ? Progress.NONE : progress));
        if (!anyClass) {
            return results;
        }
        Map<ClassTarget, List<List<Integer>>> classes = new LinkedHashMap<>();
        for (List<Integer> family : ByFamily.places(tasks)) {
            family.stream()
                    .flatMap(i -> tasks.get(i).objective().classTarget().stream())
                    .distinct()
                    .forEach(target -> classes.computeIfAbsent(target, any -> new ArrayList<>())
                            .add(family));
        }
        Set<List<Integer>> planned = new HashSet<>();
        boolean overlap = false;
        for (Map.Entry<ClassTarget, List<List<Integer>>> each : classes.entrySet()) {
            List<List<Integer>> families = each.getValue().stream()
                    .filter(family -> results.get(family.get(0)).plan().isPresent())
                    .toList();
            for (List<Integer> family : families) {
                if (!planned.add(family)) {
                    overlap = true;
                    family.forEach(i -> tasks.set(i, keepingItsSpares(tasks.get(i), results.get(i), each.getKey())));
                }
            }
            Iterator<ItemResult> together = together(
                            each.getKey(),
                            families.stream()
                                    .map(family -> ByFamily.at(family, tasks))
                                    .toList(),
                            families.stream()
                                    .map(family -> ByFamily.at(family, results))
                                    .toList(),
                            cost(results),
                            limit,
                            progress)
                    .iterator();
            families.forEach(family ->
                    family.forEach(i -> results.set(i, keepingItsClass(results.get(i), together.next()))));
        }
        return overlap ? withClasses(results) : results;
    }

    /** A family may have parts in several classes. The later ones may add to the spares that an earlier one counts on, but take none. */
    private static Task keepingItsSpares(Task task, ItemResult planned, ClassTarget next) {
        if (task.objective().classTarget().equals(Optional.of(next))) {
            return task;
        }
        Objective objective = task.objective();
        return task.with(objective.with(point -> objective
                .at(point)
                .withLevels(new Bounds(
                        planned.stock().level(point),
                        objective.at(point).levels().max()))));
    }

    private static ItemResult keepingItsClass(ItemResult before, ItemResult now) {
        return now.inClass().isEmpty() && now.plan().isPresent()
                ? before.inClass().map(now::withClass).orElse(now)
                : now;
    }

    /** Where only fixed levels keep a class from its target, the parts and sites that are not fixed meet it among themselves. */
    private List<ItemResult> together(
            ClassTarget target,
            List<List<Task>> families,
            List<List<ItemResult>> alone,
            double costOfAll,
            WorkLimit limit,
            Progress progress) {
        if (families.isEmpty()) {
            return List.of();
        }
        ClassParts all = new ClassParts(target, families, Coverage.ALL);
        double besides =
                costOfAll - alone.stream().mapToDouble(ClassSolver::cost).sum();
        ClassSearch.Start start = new ClassSearch.Start(alone, likelyPrice(all), besides);
        List<ItemResult> whole = new ClassSearch(all, start, parts, models, limit, progress).run();
        whole.stream()
                .flatMap(result -> result.inClass().stream())
                .findFirst()
                .ifPresent(found -> prices.put(target.name(), found.price()));
        boolean shopsForbidIt = whole.get(0).status() == Status.UNREACHABLE;
        if (whole.get(0).plan().isPresent()
                || shopsForbidIt
                || all.members().stream().allMatch(task -> task.objective().fixedLevels() == 0)) {
            return whole;
        }
        List<ItemResult> unfixed = new ClassSearch(
                        new ClassParts(target, families, Coverage.UNFIXED), start, parts, models, limit, progress)
                .run();
        return unfixed.get(0).plan().isPresent() ? unfixed : whole;
    }

    /** A class that meets no other part in a shop keeps the plan that it would have by itself. */
    private double likelyPrice(ClassParts all) {
        boolean shared = all.members().stream().anyMatch(task -> task.traffic().isShared());
        return shared ? prices.getOrDefault(all.target().name(), 0.0) : 0;
    }

    private static double cost(List<ItemResult> results) {
        return results.stream()
                .flatMap(result -> result.plan().stream())
                .mapToDouble(Plan::cost)
                .sum();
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
