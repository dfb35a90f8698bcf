package imes.analysis;

import static java.util.Objects.requireNonNull;

import imes.model.Item;
import imes.model.Problem;
import imes.model.Scenario;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.WorkLimit;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import imes.result.ShopResult;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds what a change would save, by solving again every problem that it touches. The channels stay as the plan chose them.
 *
 * @param baseline the plan for the inputs as they are
 */
public record Replanning(Result baseline) {
    /** The work that a list of changes to joined parts may take: a second or so in a report, and about a minute when asked for. */
    public static final long IN_A_REPORT = WorkLimit.ONE_PROOF / 8;

    public static final long WHEN_ASKED = 20 * WorkLimit.ONE_PROOF;

    /** Changes are solved this many at a time, so that the number that fits the limit does not depend on the threads. */
    private static final int BATCH = 4;

    /** A change to one item and to those that are planned with it. */
    public record Change(String item, UnaryOperator<Item> edit) {
        /** To that item alone. */
        public static Change of(String item, UnaryOperator<Item> edit) {
            return new Change(item, each -> each.name().equals(item) ? edit.apply(each) : each);
        }
    }

    public static Replanning of(Result result, Progress progress) {
        if (result.plans().stream().noneMatch(Plan::paysForChannels)) {
            return new Replanning(result);
        }
        return new Replanning(
                Planner.solve(asBuilt(result), SolverOptions.toCompare(result.method()), progress.unseen()));
    }

    /** The inputs with the channels that the plan chose. */
    public static Scenario asBuilt(Result result) {
        List<ShopResult> shops = new Result(result.info(), result.method(), result.all()).shops();
        List<Item> items = new ArrayList<>();
        for (ItemResult planned : result.all()) {
            Item item = planned.item()
                    .with(planned.stock()
                            .withLevels(
                                    planned.item().owned().levels(planned.part().size())));
            for (ShopResult shop : planned.plan().isEmpty() ? shops : List.<ShopResult>of()) {
                item = item.withChannels(shop.id(), shop.channels());
            }
            items.add(item);
        }
        return result.scenario().withAll(items);
    }

    /** The baseline against the plan with one change to every item. */
    public Comparison with(UnaryOperator<Item> edit, Progress progress) {
        return new Comparison(
                "Plan",
                baseline,
                "Changed",
                Planner.solve(baseline.scenario().map(edit), SolverOptions.toCompare(baseline.method()), progress));
    }

    /**
     * Each change by itself, over all the items that are planned with its own. A change to joined items takes a solve of them
     * all, so those are taken in order until {@code mostWork} is spent, and the rest are left empty.
     */
    public List<Optional<Comparison>> each(List<Change> changes, long mostWork, Progress progress) {
        Map<String, ItemResult> results = baseline.all().stream()
                .collect(Collectors.toMap(result -> result.item().name(), result -> result));
        Map<String, Result> problems = new HashMap<>();
        for (Problem problem : Problem.of(baseline.scenario().all())) {
            Result joined = new Result(
                    baseline.info(),
                    baseline.method(),
                    problem.items().stream()
                            .map(item -> requireNonNull(results.get(item.name())))
                            .toList());
            problem.items().forEach(item -> problems.put(item.name(), joined));
        }
        List<Result> before = changes.stream()
                .map(change -> requireNonNull(problems.get(change.item)))
                .toList();
        List<Optional<Comparison>> found = new ArrayList<>(Parallel.ALL_PROCESSORS.each(
                changes.size(),
                i -> before.get(i).items().size() > 1
                        ? Optional.empty()
                        : Optional.of(solve(before.get(i), changes.get(i), new AtomicLong(), progress)),
                progress.part(0, 2)));
        int[] joined = IntStream.range(0, changes.size())
                .filter(i -> found.get(i).isEmpty())
                .toArray();
        AtomicLong work = new AtomicLong();
        for (int done = 0; done < joined.length && work.get() < mostWork; done += BATCH) {
            int[] batch = Arrays.copyOfRange(joined, done, Math.min(joined.length, done + BATCH));
            List<Comparison> solved = Parallel.ALL_PROCESSORS.each(
                    batch.length, i -> solve(before.get(batch[i]), changes.get(batch[i]), work, progress));
            IntStream.range(0, batch.length).forEach(i -> found.set(batch[i], Optional.of(solved.get(i))));
            progress.part(1, 2)
                    .at(Math.min(1, Math.max((double) done / joined.length, (double) work.get() / mostWork)));
        }
        return found;
    }

    private static Comparison solve(Result before, Change change, AtomicLong work, Progress progress) {
        Problem problem = new Problem(before.scenario().map(change.edit).items());
        WorkLimit limit = WorkLimit.of(problem).reportingTo(progress);
        List<ItemResult> after = Planner.solve(problem, SolverOptions.toCompare(before.method()), limit, Progress.NONE);
        work.addAndGet(Math.min(limit.allowed(), limit.spent()));
        return new Comparison("Plan", before, "Changed", new Result(before.info(), before.method(), after));
    }
}
