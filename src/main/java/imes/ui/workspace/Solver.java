package imes.ui.workspace;

import imes.analysis.Totals;
import imes.model.ClassTarget;
import imes.model.Item;
import imes.model.Problem;
import imes.model.ShopId;
import imes.model.ShopUse;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.ItemResult;
import imes.result.Result;
import imes.tables.CellFault;
import imes.tables.Draft;
import imes.tables.ItemDraft;
import imes.text.Numbers;
import imes.text.Words;
import imes.ui.support.Background;
import imes.ui.support.Job;
import imes.work.Parallel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Keeps every item's plan up to date in the background.
 *
 * <p>Answers are cached by the value of their {@link Problem}. So an edit anywhere in the tables solves again just the
 * items whose worked-out values it changed, and no late result can pass for a current one.
 */
public final class Solver {
    private static final long PUBLISH_NANOS = 400_000_000;

    /** Showing the results so far goes through every item, so the wait for the next showing is this many times as long as it took. */
    private static final int PUBLISH_PAUSES = 20;

    private static final Outcome UNKNOWN = new Outcome.Pending(Optional.empty(), Totals.NONE);

    /** Answers kept beyond twice those in use, so that an undo finds its plans. */
    private static final int SPARE_ANSWERS = 64;

    private final Background background;
    private final Job job;
    private final Runnable changed;
    private final Map<Problem, List<Outcome.Solved>> answers = new HashMap<>();
    private Resolutions resolutions;
    private Map<String, Outcome> outcomes = new HashMap<>();
    private List<ItemDraft> items = List.of();
    private Set<Problem> awaited = Set.of();
    private SolverOptions options = SolverOptions.EXACT;

    Solver(Draft start, Background background, Runnable changed) {
        this.background = background;
        this.job = background.job();
        this.changed = changed;
        resolutions = Resolutions.of(start);
    }

    public Outcome outcome(ItemDraft item) {
        return outcomes.getOrDefault(item.name(), UNKNOWN);
    }

    /** Whether any of these is still to be solved. They are solved in order, so the search starts from the last. */
    public boolean awaits(List<ItemDraft> wanted) {
        for (int i = wanted.size() - 1; i >= 0; i--) {
            if (outcome(wanted.get(i)) instanceof Outcome.Pending) {
                return true;
            }
        }
        return false;
    }

    public Resolutions resolutions() {
        return resolutions;
    }

    public boolean isRunning() {
        return job.isRunning();
    }

    /** {@code known} is of the draft that is to follow. */
    void forget(Resolutions known) {
        resolutions = known;
        outcomes = new HashMap<>();
        answers.clear();
        awaited = Set.of();
        items = List.of();
    }

    /** Solves what is not solved yet, starting with the item at {@code first}. */
    void follow(Draft draft, SolverOptions wanted, int first) {
        boolean sameOptions = wanted.equals(options);
        if (!sameOptions) {
            answers.clear();
        }
        resolutions = resolutions.next(draft);
        Map<String, Outcome> now = new HashMap<>();
        List<Item> unanswered = new ArrayList<>();
        for (int i = 0; i < draft.items().size(); i++) {
            ItemDraft item = draft.items().get(i);
            Outcome earlier = earlier(draft, i);
            Optional<Item> resolved = resolutions.item(item);
            if (resolved.isEmpty()) {
                List<CellFault> faults = resolutions.faults(item);
                now.put(item.name(), faults.isEmpty() ? new Outcome.Later() : new Outcome.Invalid(faults));
            } else if (sameOptions
                    && !resolutions.awaitsLearning()
                    && earlier.current().map(ItemResult::item).equals(resolved)
                    && !Problem.isTied(resolved.get())) {
                now.put(item.name(), earlier);
            } else {
                now.put(item.name(), new Outcome.Pending(earlier.shown(), earlier.totals()));
                unanswered.add(resolved.get());
            }
        }
        outcomes = now;
        items = draft.items();
        options = wanted;
        job.stop();
        if (resolutions.awaitsLearning()) {
            learn(draft, first);
            return;
        }
        Map<ShopId, List<CellFault>> faulty = resolutions.faultsByShop();
        List<Problem> pending = new ArrayList<>(resolutions.problems(unanswered));
        pending.removeIf(problem -> sharesFaultyShop(problem, faulty) || recall(problem));
        if (first >= 0 && first < items.size()) {
            String picked = items.get(first).name();
            pending.sort(Comparator.comparing(problem ->
                    problem.items().stream().noneMatch(item -> item.name().equals(picked))));
        }
        awaited = new HashSet<>(pending);
        trim();
        if (!pending.isEmpty()) {
            start(List.copyOf(pending), wanted);
        }
        changed.run();
    }

    /** Fitting a large catalogue's histories takes seconds, which the window's thread cannot spare. */
    private void learn(Draft draft, int first) {
        awaited = Set.of();
        job.start(
                "Learning from the histories",
                progress -> Resolutions.of(draft),
                learnt -> {
                    resolutions = learnt;
                    follow(draft, options, first);
                },
                failure -> changed.run());
        changed.run();
    }

    /** A renamed item shows the result that stood in its place until its own is in. */
    private Outcome earlier(Draft draft, int index) {
        ItemDraft item = draft.items().get(index);
        return outcome(
                outcomes.containsKey(item.name())
                                || items.size() != draft.items().size()
                        ? item
                        : items.get(index));
    }

    /** Without a faulty item's work a shop would look faster than it is, so its other items share the fault. */
    private boolean sharesFaultyShop(Problem problem, Map<ShopId, List<CellFault>> faulty) {
        List<CellFault> faults = faulty.isEmpty()
                ? List.of()
                : problem.items().stream()
                        .flatMap(item -> item.part().shopUses().stream())
                        .map(ShopUse::id)
                        .distinct()
                        .flatMap(shop -> faulty.getOrDefault(shop, List.of()).stream())
                        .distinct()
                        .toList();
        if (!faults.isEmpty()) {
            problem.items().forEach(item -> outcomes.put(item.name(), new Outcome.Invalid(faults)));
        }
        return !faults.isEmpty();
    }

    /** The current result for some items, less those with bad cells. Empty if one is still to be solved, or none is valid. */
    public Optional<Result> result(List<ItemDraft> wanted) {
        if (awaits(wanted)) {
            return Optional.empty();
        }
        List<ItemResult> results = wanted.stream()
                .flatMap(item -> outcome(item).current().stream())
                .toList();
        return results.isEmpty()
                ? Optional.empty()
                : Optional.of(new Result(
                        resolutions.info(),
                        options.method(),
                        results,
                        wanted.size() == items.size() ? List.of() : companions(results)));
    }

    /** The results of the other items that were solved together with these. */
    private List<ItemResult> companions(List<ItemResult> results) {
        List<Item> given = results.stream().map(ItemResult::item).toList();
        if (given.stream().noneMatch(Problem::isTied)) {
            return List.of();
        }
        List<Item> solved = items.stream()
                .flatMap(item -> outcome(item).current().stream())
                .map(ItemResult::item)
                .toList();
        return Problem.companions(given, solved).stream()
                .flatMap(item -> outcomes.getOrDefault(item.name(), UNKNOWN).current().stream())
                .toList();
    }

    /** The class or the shop that joins its parts, or else the first part. */
    private static String subject(Problem problem) {
        Item first = problem.items().get(0);
        if (problem.items().size() == 1 || !first.part().breakdown().isEmpty()) {
            return first.name();
        }
        return first.objective()
                .classTarget()
                .map(ClassTarget::name)
                .or(() -> first.part().shopUses().stream()
                        .findFirst()
                        .map(use -> use.id().name()))
                .orElse(first.name());
    }

    private boolean recall(Problem problem) {
        List<Outcome.Solved> known = answers.get(problem);
        if (known != null) {
            known.forEach(this::show);
        }
        return known != null;
    }

    private void show(Outcome.Solved solved) {
        outcomes.put(solved.result().item().name(), solved);
    }

    private void trim() {
        if (answers.values().stream().mapToInt(List::size).sum() > 2 * items.size() + SPARE_ANSWERS) {
            answers.values()
                    .removeIf(known -> !known.stream()
                            .allMatch(solved ->
                                    resolutions.isCurrent(solved.result().item())));
        }
    }

    private void start(List<Problem> pending, SolverOptions wanted) {
        Queue<Map.Entry<Problem, List<Outcome.Solved>>> finished = new ConcurrentLinkedQueue<>();
        AtomicLong due = new AtomicLong(System.nanoTime());
        Runnable publish = () -> {
            long start = System.nanoTime();
            for (Map.Entry<Problem, List<Outcome.Solved>> next = finished.poll();
                    next != null && wanted.equals(options);
                    next = finished.poll()) {
                answers.put(next.getKey(), next.getValue());
                // A late answer counts only if its whole problem is still what it was.
                if (awaited.contains(next.getKey())) {
                    next.getValue().forEach(this::show);
                }
            }
            changed.run();
            due.set(start + Math.max(PUBLISH_NANOS, PUBLISH_PAUSES * (System.nanoTime() - start)));
        };
        int count = pending.stream().mapToInt(problem -> problem.items().size()).sum();
        job.start(
                share -> pending.size() == 1
                        ? "Solving " + subject(pending.get(0))
                        : "Solving " + Numbers.amount(Math.floor(share * count)) + " of " + Words.count(count, "part"),
                progress -> Parallel.ALL_PROCESSORS.map(
                        pending,
                        (problem, part) -> {
                            background.giveWay();
                            finished.add(Map.entry(
                                    problem,
                                    Planner.solve(problem, wanted, part).stream()
                                            .map(result -> new Outcome.Solved(result, Totals.of(result)))
                                            .toList()));
                            if (pending.size() > 1 && System.nanoTime() - due.get() >= 0) {
                                due.set(System.nanoTime() + PUBLISH_NANOS);
                                background.onWindow(publish);
                            }
                            return true;
                        },
                        progress),
                done -> publish.run(),
                failure -> publish.run());
    }
}
