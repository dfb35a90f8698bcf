package imes.optimize.shops;

import static java.util.Objects.requireNonNull;

import imes.model.ClassTarget;
import imes.model.Stock;
import imes.model.Ties;
import imes.optimize.part.KeptModels;
import imes.optimize.reach.ShopOverloads;
import imes.optimize.solver.ByFamily;
import imes.optimize.solver.Solver;
import imes.optimize.solver.StartingStock;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.result.Caution;
import imes.result.ClassResult;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Status;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Plans parts that meet in shared shops. In each round every part is planned against the traffic of the last, and
 * then all are measured together. The cheapest round that meets every target stands.
 */
final class ShopRounds {
    /** After this many rounds only the parts that miss a target are planned again, so that stocks can only rise. */
    private static final int FREE_ROUNDS = 10;

    private static final int MOST_ROUNDS = 30;

    /** Stocks this many times the first guess are only lengthening a queue. */
    private static final int RUNAWAY = 30;

    /** With uncertain rates a plan may not exist at any load, and each round takes far longer. */
    private static final int UNCERTAIN_RUNAWAY = 8;

    /** A round that costs this many times the plan to beat will not come below it. */
    private static final double BEATEN = 1.1;

    /** The same where the first round already meets nearly the traffic of the last. */
    private static final double BEATEN_FROM_NEIGHBOUR = 1.02;

    /** In each round after the fourth, a class aims this share of its shortfall from 1 higher. */
    private static final double CLASS_MARGIN = 0.003;

    private final List<Task> given;
    private final Solver apart;
    private final WorkLimit limit;
    private final ShopOverloads overloads;
    private final JointMeasure joint;
    private final boolean exact;
    private final List<List<Integer>> families;

    /** Each part's latest answer by itself, by its place. */
    private final Map<Integer, Answer> answers = new HashMap<>();

    /** One result for each part, and the answer that its stock came from. */
    record Outcome(List<ItemResult> results, Map<Integer, Answer> answers) {
        /** Whether every part has a plan, and every class meets its target. */
        boolean isWhole() {
            return results.stream()
                    .allMatch(result -> result.plan().isPresent()
                            && result.inClass()
                                    .filter(ClassResult::missesTarget)
                                    .isEmpty());
        }
    }

    ShopRounds(List<Task> given, Solver apart, KeptModels models, WorkLimit limit) {
        this.given = given;
        this.apart = apart;
        this.limit = limit;
        overloads = new ShopOverloads(given);
        joint = new JointMeasure(given, overloads, models, limit);
        families = ByFamily.places(given);
        exact = given.get(0).method().exact();
    }

    Outcome run(Progress progress) {
        return run(i -> StartingStock.generous(given.get(i)), BEATEN, progress);
    }

    /** Starts from the plan for other channels. A part whose own shops are as they were keeps its answer until that is out of date. */
    Outcome runFrom(Outcome neighbour) {
        neighbour.answers.forEach((i, answer) -> {
            if (answer.next().hasChannelsOf(given.get(i).stock())
                    && answer.result().inClass().isEmpty()) {
                answers.put(i, answer);
            }
        });
        IntFunction<Stock> start = i -> given.get(i)
                .stock()
                .withLevels(neighbour
                        .results
                        .get(i)
                        .stock()
                        .levels(given.get(i).part().size()));
        return run(start, BEATEN_FROM_NEIGHBOUR, Progress.NONE);
    }

    private Outcome run(IntFunction<Stock> start, double beaten, Progress progress) {
        giveUp(i -> exact && overloads.rulesOut(given.get(i).part()));
        List<Task> loaded =
                joint.inTraffic(i -> answers.containsKey(i) ? answer(i).next() : start.apply(i));
        long generous = IntStream.range(0, given.size())
                .mapToObj(i -> answers.containsKey(i) ? answer(i).next() : StartingStock.generous(given.get(i)))
                .mapToLong(Stock::total)
                .sum();
        long mostSpares = (given.stream().anyMatch(task -> task.part().isUncertain()) ? UNCERTAIN_RUNAWAY : RUNAWAY)
                * Math.max(generous, spares(loaded));
        List<ItemResult> results = rounds(loaded, mostSpares, beaten, progress);
        return new Outcome(results, Map.copyOf(answers));
    }

    private List<ItemResult> rounds(List<Task> first, long mostSpares, double beaten, Progress progress) {
        List<Task> loaded = first;
        List<ItemResult> best = List.of();
        List<ItemResult> latest = List.of();
        for (int round = 0; round < MOST_ROUNDS && spares(loaded) <= mostSpares; round++) {
            if ((!best.isEmpty() && limit.mustStop()) || !replan(loaded, latest, round)) {
                break;
            }
            progress.at((round + 1) / (round + 3.0));
            loaded = joint.inTraffic(i -> answer(i).next());
            latest = joint.measure(loaded, results());
            if (isSettled(latest)) {
                if (!best.isEmpty() && JointMeasure.cost(latest) > JointMeasure.cost(best)) {
                    break;
                }
                best = latest;
            }
            if (JointMeasure.cost(latest) > beaten * limit.toBeat()
                    && answers.values().stream().noneMatch(Answer::awaitsRetry)) {
                return best.isEmpty() ? latest : best;
            }
        }
        return finish(best);
    }

    /** {@code best} is empty where no round met every target. */
    private List<ItemResult> finish(List<ItemResult> best) {
        if (best.isEmpty()) {
            giveUp(i -> overloads.busiest(given.get(i).part()).isPresent());
            return joint.measure(joint.inTraffic(i -> answer(i).next()), results());
        }
        boolean descends = given.get(0).method() == Method.EXACT && SpareDescent.mayPay(best);
        return descends ? new SpareDescent(joint, results()).from(best) : best;
    }

    private List<ItemResult> results() {
        return IntStream.range(0, given.size())
                .mapToObj(i -> answer(i).result())
                .toList();
    }

    private boolean isSettled(List<ItemResult> measured) {
        return joint.meetsTargets(measured, results())
                && answers.values().stream().noneMatch(Answer::awaitsRetry);
    }

    private static long spares(List<Task> tasks) {
        return tasks.stream().mapToLong(task -> task.stock().total()).sum();
    }

    /** These parts and their families get no plan, unless all their levels are fixed. */
    private void giveUp(IntPredicate which) {
        for (List<Integer> family : families) {
            Optional<ItemResult> cause =
                    family.stream().filter(which::test).findFirst().map(i -> overloaded(given.get(i)));
            if (cause.isEmpty() || family.stream().allMatch(i -> given.get(i).isWhollyFixed())) {
                continue;
            }
            List<Caution> pointer =
                    List.of(new Caution.RelativeUnplanned(cause.get().item().name()));
            for (int i : family) {
                Task task = given.get(i);
                answers.put(
                        i,
                        Answer.last(
                                task,
                                which.test(i)
                                        ? overloaded(task)
                                        : task.withoutPlan(cause.get().status(), pointer)));
            }
        }
    }

    private ItemResult overloaded(Task task) {
        List<Caution.SharedOverload> full = overloads.of(task.part());
        List<Caution.SharedOverload> shops =
                full.isEmpty() ? overloads.busiest(task.part()).stream().toList() : full;
        return task.withoutPlan(
                shops.stream().anyMatch(overloads::defeatsTargets) ? Status.UNREACHABLE : Status.REFUSED, shops);
    }

    /** Returns whether any stock has changed, or a target is still missed. */
    private boolean replan(List<Task> loaded, List<ItemResult> latest, int round) {
        boolean changed = round == 0 || !isSettled(latest);
        IntPredicate missed =
                i -> round > 0 && joint.misses(i, latest.get(i), answer(i).result());
        List<Integer> searched = new ArrayList<>();
        for (int i : due(loaded, missed, round)) {
            if (round > 0 && answer(i).onlyTopsUp()) {
                answers.put(i, answer(i).toppedUp(loaded.get(i), missed.test(i)));
            } else {
                searched.add(i);
            }
        }
        Iterator<ItemResult> found = apart.solve(
                        searched.stream()
                                .map(i -> withClassMargin(loaded.get(i), round))
                                .toList(),
                        limit,
                        Progress.NONE)
                .iterator();
        for (int i : searched) {
            Task task = loaded.get(i);
            answers.put(
                    i,
                    round == 0
                            ? Answer.first(task, found.next())
                            : answer(i).after(task, found.next(), missed.test(i)));
            changed |= !answer(i).next().hasLevelsOf(task.stock());
        }
        // The search's own reason would speak of a part by itself.
        giveUp(i -> !answer(i).awaitsRetry()
                && loaded.get(i).traffic().isUncertain()
                && answer(i).result().cautions().stream().anyMatch(Caution.OutOfRange.class::isInstance));
        return changed;
    }

    /** The parts to plan again. One part of a class or a family is never planned without the others. */
    private List<Integer> due(List<Task> loaded, IntPredicate missed, int round) {
        List<Integer> open = IntStream.range(0, given.size())
                .filter(i -> !answers.containsKey(i)
                        || answer(i).result().plan().isPresent()
                        || answer(i).awaitsRetry())
                .boxed()
                .toList();
        IntPredicate due = i -> !answers.containsKey(i)
                || answer(i).awaitsRetry()
                || missed.test(i)
                || (round < FREE_ROUNDS && exact && answer(i).isOutOfDate(loaded.get(i)));
        return Ties.groups(open, i -> Ties.ofClassAndFamily(given.get(i).item())).stream()
                .filter(group -> group.stream().anyMatch(due::test))
                .flatMap(List::stream)
                .sorted()
                .toList();
    }

    private static Task withClassMargin(Task task, int round) {
        double margin = CLASS_MARGIN * Math.max(0, round - 3);
        return task.with(task.objective()
                .withClassTarget(task.objective()
                        .classTarget()
                        .map(target -> new ClassTarget(
                                target.name(), target.fillRate() + (1 - target.fillRate()) * margin, target.size()))));
    }

    private Answer answer(int index) {
        return requireNonNull(answers.get(index));
    }
}
