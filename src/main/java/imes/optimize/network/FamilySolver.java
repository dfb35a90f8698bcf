package imes.optimize.network;

import imes.model.CostBasis;
import imes.model.Stock;
import imes.model.Ties;
import imes.model.Traffic;
import imes.optimize.part.Cautions;
import imes.optimize.part.FreeSpares;
import imes.optimize.reach.FamilyReach;
import imes.optimize.solver.Solver;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.queueing.network.FamilyModel;
import imes.queueing.network.Outlook;
import imes.result.Bottleneck;
import imes.result.Caution;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Plan;
import imes.result.RefusedException;
import imes.result.ServiceLevel;
import imes.result.Status;
import imes.result.Supply;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** Plans each family that has hubs or sub-parts, all its parts and sites together. Other parts go straight to the solver that it wraps. */
public record FamilySolver(Solver plain) implements Solver {

    /** The tasks must hold whole families. */
    @Override
    public List<ItemResult> solve(List<Task> tasks, WorkLimit limit, Progress progress) {
        if (tasks.stream().noneMatch(task -> task.part().isNetworked())) {
            return plain.solve(tasks, limit, progress);
        }
        List<List<Integer>> families = Ties.families(
                        tasks.stream().map(Task::part).toList())
                .stream()
                .filter(places -> tasks.get(places.get(0)).part().isNetworked())
                .toList();
        List<WorkLimit> shares = limit.shares(families.size());
        List<List<ItemResult>> solved = Parallel.ALL_PROCESSORS.each(
                families.size(),
                i -> plan(families.get(i).stream().map(tasks::get).toList(), shares.get(i)),
                progress);
        ItemResult[] results = new ItemResult[tasks.size()];
        for (int family = 0; family < families.size(); family++) {
            for (int member = 0; member < families.get(family).size(); member++) {
                results[families.get(family).get(member)] = solved.get(family).get(member);
            }
        }
        Iterator<ItemResult> others = plain.solve(
                        tasks.stream()
                                .filter(task -> !task.part().isNetworked())
                                .toList(),
                        limit,
                        Progress.NONE)
                .iterator();
        return IntStream.range(0, tasks.size())
                .mapToObj(i -> tasks.get(i).part().isNetworked() ? results[i] : others.next())
                .toList();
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
            Candidate best = search.run();
            return best.score().meetsTargets() ? results(family, search.model(), best.outlook()) : notFound(family);
        } catch (RefusedException e) {
            return refused(family, e.reason());
        }
    }

    private static Task priced(Task task) {
        return task.objective().costBasis() == CostBasis.NONE ? FreeSpares.counted(task) : FreeSpares.priced(task);
    }

    private static List<ItemResult> results(List<Task> family, FamilyModel model, Outlook outlook) {
        List<Stock> stocks = outlook.stocks();
        List<Traffic> traffic = Traffic.inFamilies(
                family.stream().map(Task::part).toList(),
                stocks,
                family.stream().map(Task::traffic).toList());
        List<List<ServiceLevel>> service = outlook.service();
        List<List<Supply>> supply = model.supply(outlook);
        List<ItemResult> results = new ArrayList<>();
        for (int i = 0; i < family.size(); i++) {
            Task task = family.get(i);
            Plan plan = new Plan(
                    task.item(),
                    stocks.get(i),
                    traffic.get(i),
                    service.get(i),
                    model.approximations(),
                    task.options().sizes(task.item()),
                    supply.get(i));
            boolean uncosted = task.objective().costBasis() == CostBasis.NONE;
            results.add(task.result(Status.FEASIBLE, plan)
                    .withCautions(Cautions.aboutChoice(task))
                    .withCautions(Cautions.about(task, plan))
                    .withCautions(uncosted ? List.of(Caution.General.NO_HOLDING_COST) : List.of()));
        }
        return results;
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
