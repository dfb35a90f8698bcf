package imes.ui.workspace;

import imes.analysis.Totals;
import imes.model.ClassTarget;
import imes.model.Item;
import imes.model.Problem;
import imes.optimize.Planner;
import imes.optimize.SolverOptions;
import imes.result.ItemResult;
import imes.tables.Draft;
import imes.tables.ItemDraft;
import imes.ui.support.Background;
import imes.ui.support.Job;
import imes.work.Parallel;
import java.util.ArrayList;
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
            // A renamed item shows the result that stood in its place until its own is in.
            Outcome earlier = outcome(
                    outcomes.containsKey(item.name())
                                    || items.size() != draft.items().size()
                            ? item
                            : items.get(i));
            Optional<Item> resolved = resolutions.item(item);
            if (resolved.isEmpty()) {
                now.put(item.name(), new Outcome.Invalid(resolutions.faults(item)));
            } else if (sameOptions
                    && resolved.get().classTarget().isEmpty()
                    && earlier.current().map(ItemResult::item).equals(resolved)) {
                now.put(item.name(), earlier);
            } else {
                now.put(item.name(), new Outcome.Pending(earlier.shown(), earlier.totals()));
                // A class keeps its order, so that its answer is found again.
                unanswered.add(
                        i == first && resolved.get().classTarget().isEmpty() ? 0 : unanswered.size(), resolved.get());
            }
        }
        outcomes = now;
        items = draft.items();
        options = wanted;
        job.stop();
        List<Problem> pending = Problem.of(unanswered).stream()
                .filter(problem -> !recall(problem))
                .toList();
        awaited = new HashSet<>(pending);
        trim();
        if (!pending.isEmpty()) {
            start(pending, wanted);
        }
        changed.run();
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
        if (answers.size() > 2 * items.size() + SPARE_ANSWERS) {
            answers.values()
                    .removeIf(known -> known.stream()
                            .noneMatch(solved ->
                                    resolutions.isCurrent(solved.result().item())));
        }
    }

    private void start(List<Problem> pending, SolverOptions wanted) {
        Queue<Map.Entry<Problem, List<Outcome.Solved>>> finished = new ConcurrentLinkedQueue<>();
        AtomicLong lastPublished = new AtomicLong(System.nanoTime() - PUBLISH_NANOS);
        Runnable publish = () -> {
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
        };
        job.start(
                share -> pending.size() == 1
                        ? "Solving "
                                + pending.get(0)
                                        .items()
                                        .get(0)
                                        .classTarget()
                                        .map(ClassTarget::name)
                                        .orElse(pending.get(0).items().get(0).name())
                        : "Solving " + (int) (share * pending.size()) + " of " + pending.size() + " items",
                progress -> Parallel.ALL_PROCESSORS.map(
                        pending,
                        (problem, part) -> {
                            finished.add(Map.entry(
                                    problem,
                                    Planner.solve(problem, wanted, part).stream()
                                            .map(result -> new Outcome.Solved(result, Totals.of(result)))
                                            .toList()));
                            if (pending.size() > 1 && System.nanoTime() - lastPublished.get() >= PUBLISH_NANOS) {
                                lastPublished.set(System.nanoTime());
                                background.onWindow(publish);
                            }
                            return true;
                        },
                        progress),
                done -> publish.run(),
                failure -> publish.run());
    }
}
