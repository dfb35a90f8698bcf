package imes.optimize.network;

import imes.model.CostBasis;
import imes.optimize.part.Cautions;
import imes.optimize.part.FreeSpares;
import imes.optimize.part.PartSolver;
import imes.optimize.reach.FamilyReach;
import imes.optimize.solver.ByFamily;
import imes.optimize.solver.Solver;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.queueing.model.Meter;
import imes.queueing.model.StockModel;
import imes.queueing.network.FamilyModel;
import imes.queueing.network.Outlook;
import imes.result.Bottleneck;
import imes.result.Caution;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Plan;
import imes.result.RefusedException;
import imes.result.Status;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Plans each family that has hubs or sub-parts, all its parts and sites together. Other parts go straight to the solver that it wraps. */
public record FamilySolver(Solver plain) implements Solver {

    /** The tasks must hold whole families. */
    @Override
    public List<ItemResult> solve(List<Task> tasks, WorkLimit limit, Progress progress) {
        if (tasks.stream().noneMatch(task -> task.part().isNetworked())) {
            return plain.solve(tasks, limit, progress);
        }
        List<List<Integer>> families = ByFamily.places(tasks).stream()
                .filter(places -> tasks.get(places.get(0)).part().isNetworked())
                .toList();
        List<WorkLimit> shares = limit.shares(families.size());
        Iterator<ItemResult> networked = ByFamily.run(
                        families, i -> plan(ByFamily.at(families.get(i), tasks), shares.get(i)), progress)
                .iterator();
        Iterator<ItemResult> others = plain.solve(
                        tasks.stream()
                                .filter(task -> !task.part().isNetworked())
                                .toList(),
                        limit,
                        Progress.NONE)
                .iterator();
        List<ItemResult> results = new ArrayList<>();
        tasks.forEach(task -> results.add((task.part().isNetworked() ? networked : others).next()));
        return results;
    }

    /** The measures of the stocks of one family's tasks, or of one part that is in none. */
    public static List<ItemResult> evaluate(List<Task> family, Meter meter) {
        return evaluate(family, meter, () -> family.get(0).model(meter));
    }

    /** {@code plain} gives the model of a part that is in no family. */
    public static List<ItemResult> evaluate(List<Task> family, Meter meter, Supplier<StockModel> plain) {
        if (!family.get(0).part().isNetworked()) {
            return List.of(PartSolver.evaluate(family.get(0), plain));
        }
        try {
            FamilyModel model = new FamilyModel(
                    family.get(0).method(), family.stream().map(Task::asMember).toList(), meter);
            return results(
                    family, model, model.at(family.stream().map(Task::stock).toList()), Status.EVALUATED);
        } catch (RefusedException e) {
            return refused(family, e.reason());
        }
    }

    private static List<ItemResult> plan(List<Task> family, WorkLimit limit) {
        Method method = family.get(0).method();
        if (method != Method.EXACT
                && family.stream().anyMatch(task -> task.options().sizes(task.item()))) {
            return refused(family, new Caution.ChannelsNotSized(method));
        }
        try {
            FamilySearch search =
                    new FamilySearch(family.stream().map(FamilySolver::priced).toList(), limit);
            List<List<Bottleneck>> bottlenecks = new FamilyReach(family).bottlenecks();
            if (bottlenecks.stream().anyMatch(own -> !own.isEmpty())) {
                return withoutPlans(family, Status.UNREACHABLE, bottlenecks);
            }
            return search.run()
                    .filter(best -> best.score().meetsTargets())
                    .map(best -> results(family, search.model(), best.outlook(), Status.FEASIBLE))
                    .orElseGet(() -> notFound(family));
        } catch (RefusedException e) {
            return refused(family, e.reason());
        }
    }

    private static Task priced(Task task) {
        return task.objective().costBasis() == CostBasis.NONE ? FreeSpares.counted(task) : FreeSpares.priced(task);
    }

    private static List<ItemResult> results(List<Task> family, FamilyModel model, Outlook outlook, Status status) {
        List<Plan> plans = model.plans(
                outlook,
                family.stream().map(Task::item).toList(),
                i -> family.get(i).options().sizes(family.get(i).item()));
        List<ItemResult> results = new ArrayList<>();
        for (int i = 0; i < family.size(); i++) {
            Task task = family.get(i);
            Plan plan = plans.get(i);
            results.add(task.result(status, plan)
                    .withCautions(status == Status.EVALUATED ? List.of() : aboutChoice(task))
                    .withCautions(Cautions.about(task, plan)));
        }
        return results;
    }

    private static List<Caution> aboutChoice(Task task) {
        List<Caution> cautions = new ArrayList<>(Cautions.aboutChoice(task));
        if (task.objective().costBasis() == CostBasis.NONE) {
            cautions.add(Caution.General.NO_HOLDING_COST);
        }
        return cautions;
    }

    /** The part with the busiest shop says why. */
    private static List<ItemResult> notFound(List<Task> family) {
        Task busiest = Collections.max(
                family, Comparator.comparingDouble(task -> task.busiestShop().load()));
        Caution reason = new Caution.NoPlanFound(
                busiest.busiestShop(),
                family.stream().anyMatch(task -> task.part().isUncertain()));
        return withoutPlans(
                family,
                Status.REFUSED,
                family.stream()
                        .map(task -> task.equals(busiest) ? List.of(reason) : List.<Caution>of())
                        .toList());
    }

    private static List<ItemResult> refused(List<Task> family, Caution reason) {
        return withoutPlans(family, Status.REFUSED, Collections.nCopies(family.size(), List.of(reason)));
    }

    /** A member with no reason of its own points to the first that has one. */
    private static List<ItemResult> withoutPlans(
            List<Task> family, Status status, List<? extends List<? extends Caution>> reasons) {
        int cause = IntStream.range(0, family.size())
                .filter(i -> !reasons.get(i).isEmpty())
                .findFirst()
                .orElseThrow();
        List<Caution> pointer =
                List.of(new Caution.RelativeUnplanned(family.get(cause).part().name()));
        return IntStream.range(0, family.size())
                .mapToObj(i -> family.get(i).withoutPlan(status, reasons.get(i).isEmpty() ? pointer : reasons.get(i)))
                .toList();
    }
}
