package imes.optimize.shops;

import static java.util.Objects.requireNonNull;

import imes.model.ClassTarget;
import imes.model.Part;
import imes.model.ScenarioInfo;
import imes.model.ShopTraffic;
import imes.model.ShopUse;
import imes.model.Stock;
import imes.model.StockGroup;
import imes.optimize.classes.ClassSolver;
import imes.optimize.part.PartSolver;
import imes.optimize.reach.ShopOverloads;
import imes.optimize.solver.Solver;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.queueing.model.Meter;
import imes.result.Caution;
import imes.result.ClassResult;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Plan;
import imes.result.Result;
import imes.result.Status;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Plans parts that meet in shared shops. In each round every part is planned against the traffic of the last, and
 * then all are measured together. The cheapest round that meets every target stands.
 */
final class ShopRounds {
    /** After this many rounds only the parts that miss a target are planned again, so that stocks can only rise. */
    private static final int FREE_ROUNDS = 10;

    private static final int MOST_ROUNDS = 30;

    /** A part is planned again once a wait has moved by this share of its turnaround. */
    private static final double MOVED = 0.02;

    /** Stocks this many times the first guess are only lengthening a queue. */
    private static final int RUNAWAY = 30;

    /** With uncertain rates a plan may not exist at any load, and each round takes far longer. */
    private static final int UNCERTAIN_RUNAWAY = 8;

    /** A part's traffic holds only near the stock that it was found for, so a round adds at most this share, and three. */
    private static final double STRIDE = 0.5;

    /** Empty positions count once the work that they keep from a shop is this share of its idle time. */
    private static final double THROTTLED = 0.1;

    /** The parts measured in a descent, over all its trials. An uncertain one counts as twenty. */
    private static final int MOST_MEASURED = 600;

    /** In each round after the fourth, a class aims this share of its shortfall from 1 higher. */
    private static final double CLASS_MARGIN = 0.003;

    private final List<Task> given;
    private final Solver apart;
    private final WorkLimit limit;
    private final ShopOverloads overloads;
    private final boolean exact;

    /** Each part's latest answer by itself, by its place. */
    private final Map<Integer, Answer> answers = new HashMap<>();

    /** {@code task} has the stock and the traffic of the round in which the result was made. */
    private record Answer(Task task, ItemResult result) {}

    ShopRounds(List<Task> given, Solver apart, WorkLimit limit) {
        this.given = given;
        this.apart = apart;
        this.limit = limit;
        overloads = new ShopOverloads(given);
        exact = given.get(0).method().exact();
    }

    /** A part that lacks a plan for a reason of its own lacks it with any channels, and so does not count. */
    static double cost(List<ItemResult> results) {
        double cost = 0;
        for (ItemResult result : results) {
            if (result.plan().isPresent()) {
                cost += result.plan().get().cost();
            } else if (!result.overloads().isEmpty()) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return cost;
    }

    /** One result for each part. */
    List<ItemResult> run(Progress progress) {
        giveUp(part -> exact && overloads.rulesOut(part));
        List<Task> loaded =
                inTraffic(i -> answers.containsKey(i) ? nextStock(i) : StartingStock.generous(given.get(i)));
        long mostSpares = (given.stream().anyMatch(task -> task.part().isUncertain()) ? UNCERTAIN_RUNAWAY : RUNAWAY)
                * spares(loaded);
        List<ItemResult> best = List.of();
        List<ItemResult> latest = List.of();
        for (int round = 0; round < MOST_ROUNDS && spares(loaded) <= mostSpares; round++) {
            if ((!best.isEmpty() && limit.mustStop()) || !replan(loaded, latest, round)) {
                break;
            }
            progress.at((round + 1) / (round + 3.0));
            loaded = inTraffic(this::nextStock);
            latest = measure(loaded);
            if (meetsTargets(latest)) {
                if (!best.isEmpty() && cost(latest) > cost(best)) {
                    break;
                }
                best = latest;
            }
        }
        if (best.isEmpty()) {
            giveUp(part -> overloads.busiest(part).isPresent());
            return measure(inTraffic(this::nextStock));
        }
        return given.get(0).method() == Method.EXACT && throttles(best) ? descend(best) : best;
    }

    private List<Task> inTraffic(IntFunction<Stock> stock) {
        return Task.inTraffic(
                IntStream.range(0, given.size())
                        .mapToObj(i -> given.get(i).with(stock.apply(i)))
                        .toList(),
                limit);
    }

    private static long spares(List<Task> tasks) {
        return tasks.stream().mapToLong(task -> task.stock().total()).sum();
    }

    /** Whether empty positions keep so much work from a shop that one part's spares cost the others something. */
    private static boolean throttles(List<ItemResult> results) {
        return new Result(ScenarioInfo.BLANK, Method.EXACT, results)
                .shops().stream()
                        .anyMatch(shop -> shop.parts().size() > 1
                                && shop.load() - shop.utilization() > THROTTLED * (1 - shop.utilization()));
    }

    /** Takes one spare away at a time, measuring all the parts together, while that pays. */
    private List<ItemResult> descend(List<ItemResult> start) {
        record Point(int part, int base) {}
        List<Point> points = new ArrayList<>();
        for (int part = 0; part < start.size(); part++) {
            for (int base = 0; base < start.get(part).plan().map(Plan::size).orElse(0); base++) {
                points.add(new Point(part, base));
            }
        }
        int effort = given.stream()
                .mapToInt(task -> task.part().isUncertain() ? 20 : 1)
                .sum();
        List<ItemResult> best = start;
        for (int trial = 0, sinceGain = 0;
                sinceGain < points.size() && trial * effort < MOST_MEASURED && !limit.mustStop();
                trial++, sinceGain++) {
            Point point = points.get(trial % points.size());
            List<Stock> stocks = new ArrayList<>();
            for (int i = 0; i < given.size(); i++) {
                stocks.add(best.get(i).plan().map(Plan::stock).orElse(owned(i)));
            }
            int lower = stocks.get(point.part).level(point.base) - 1;
            if (given.get(point.part).levels(point.base).allows(lower)) {
                stocks.set(point.part, stocks.get(point.part).withLevel(point.base, lower));
                List<ItemResult> tried = measure(inTraffic(stocks::get));
                if (cost(tried) < cost(best) && meetsTargets(tried)) {
                    best = tried;
                    sinceGain = -1;
                }
            }
        }
        return best;
    }

    /** These parts get no plan, unless all their levels are fixed. */
    private void giveUp(Predicate<Part> which) {
        for (int i = 0; i < given.size(); i++) {
            Task task = given.get(i);
            if (which.test(task.part()) && !task.isWhollyFixed()) {
                List<Caution.SharedOverload> full = overloads.of(task.part());
                List<Caution.SharedOverload> shops =
                        full.isEmpty() ? overloads.busiest(task.part()).stream().toList() : full;
                Status status =
                        shops.stream().anyMatch(overloads::defeatsTargets) ? Status.UNREACHABLE : Status.REFUSED;
                answers.put(i, new Answer(task, task.withoutPlan(status, shops)));
            }
        }
    }

    /** Returns whether any stock has changed, or a target is still missed. */
    private boolean replan(List<Task> loaded, List<ItemResult> latest, int round) {
        List<Integer> open = IntStream.range(0, given.size())
                .filter(i -> !answers.containsKey(i) || answer(i).result.plan().isPresent())
                .boxed()
                .toList();
        // One part of a class is never planned without the others.
        IntFunction<Object> group = i -> given.get(i)
                .objective()
                .classTarget()
                .<Object>map(ClassTarget::name)
                .orElse(i);
        Set<Object> due = new HashSet<>();
        for (int i : open) {
            if (round == 0
                    || misses(i, latest.get(i))
                    || (round < FREE_ROUNDS && exact && isOutOfDate(i, loaded.get(i)))) {
                due.add(group.apply(i));
            }
        }
        boolean changed = round == 0 || !meetsTargets(latest);
        List<Integer> chosen =
                open.stream().filter(i -> due.contains(group.apply(i))).toList();
        List<ItemResult> results = apart.solve(
                chosen.stream().map(i -> withClassMargin(loaded.get(i), round)).toList(), limit, Progress.NONE);
        for (int i = 0; i < chosen.size(); i++) {
            Answer before = answers.put(chosen.get(i), new Answer(loaded.get(chosen.get(i)), results.get(i)));
            changed |= before == null
                    || !before.result.stock().hasLevelsOf(results.get(i).stock());
        }
        return changed;
    }

    private static Task withClassMargin(Task task, int round) {
        double margin = CLASS_MARGIN * Math.max(0, round - 3);
        return task.with(task.objective()
                .withClassTarget(task.objective()
                        .classTarget()
                        .map(target -> new ClassTarget(
                                target.name(), target.fillRate() + (1 - target.fillRate()) * margin, target.size()))));
    }

    /** Whether a wait has moved since the part was planned, or its plan lay so far above the stock of that round that it may be too high. */
    private boolean isOutOfDate(int index, Task now) {
        Task then = answer(index).task;
        for (ShopUse use : now.part().shopUses()) {
            if (Math.abs(wait(now, use) - wait(then, use)) > MOVED * (wait(now, use) + use.repairTime())) {
                return true;
            }
        }
        return now.traffic().isShared()
                && answer(index).result.stock().total() > then.stock().total() + 1;
    }

    private static double wait(Task task, ShopUse use) {
        return task.traffic()
                .sharedAt(task.part().point(use.point()))
                .map(ShopTraffic::meanWait)
                .orElse(0.0);
    }

    private Answer answer(int index) {
        return requireNonNull(answers.get(index));
    }

    /** A part with no plan loads its shops with the spares that it owns. */
    private Stock owned(int index) {
        Task task = given.get(index);
        return task.stock().withLevels(task.item().owned().levels(task.part().size()));
    }

    /** The stock of a part's latest plan, as far as one round may go towards it. A pool's spares may sit at any of its bases. */
    private Stock nextStock(int index) {
        Answer answer = answer(index);
        if (answer.result.plan().isEmpty()) {
            return owned(index);
        }
        Stock stock = answer.result.stock();
        if (exact && answer.task.traffic().isShared()) {
            for (StockGroup group : StockGroup.of(answer.task.part())) {
                int had = group.total(answer.task.stock());
                for (int base : group.members()) {
                    stock = stock.withLevel(base, Math.min(stock.level(base), had + 3 + (int) (STRIDE * had)));
                }
            }
        }
        return stock;
    }

    private List<ItemResult> measure(List<Task> loaded) {
        return ClassSolver.withClasses(
                Parallel.ALL_PROCESSORS.each(given.size(), i -> measure(loaded.get(i), answer(i).result)));
    }

    /** A part that has its shops to itself keeps its proof, unless their channels were chosen by descent. */
    private ItemResult measure(Task loaded, ItemResult answer) {
        if (answer.plan().isEmpty()) {
            return answer;
        }
        Meter meter = new Meter();
        ItemResult measured = PartSolver.evaluate(loaded, meter);
        limit.spend(meter.take());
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
                        answer.cautions(),
                        answer.descent(),
                        answer.inClass())
                .withCautions(overloads.of(loaded.part()));
    }

    private boolean meetsTargets(List<ItemResult> results) {
        return IntStream.range(0, results.size()).noneMatch(i -> misses(i, results.get(i)));
    }

    /** Where its own search found that fixed levels put a class's target out of reach, the target holds for the rest of the class. */
    private boolean misses(int index, ItemResult result) {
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
        boolean overruled = answer(index).result.inClass().orElseThrow().fillRate() < whole.target();
        return (overruled ? whole.unfixedFillRate() : whole.fillRate()) < whole.target();
    }
}
