package imes.ui.workspace;

import imes.analysis.Totals;
import imes.optimize.Planner;
import imes.optimize.SolverOptions;
import imes.result.ItemResult;
import imes.tables.ItemDraft;
import imes.text.InputException;
import imes.ui.support.Background;
import imes.ui.support.Job;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Keeps every item's plan up to date in the background.
 *
 * <p>A result is filed under the very draft object that it answers. An edit makes a new object for the item that it
 * changes and for no other, so only that item is solved again, and no late result can pass for a current one.
 */
public final class Solver {
    private static final long PUBLISH_NANOS = 400_000_000;
    private static final Outcome UNKNOWN = new Outcome.Pending(Optional.empty(), Totals.NONE);

    private final Background background;
    private final Job job;
    private final Runnable changed;
    private IdentityHashMap<ItemDraft, Outcome> outcomes = new IdentityHashMap<>();
    private List<ItemDraft> items = List.of();
    private SolverOptions options = SolverOptions.EXACT;

    Solver(Background background, Runnable changed) {
        this.background = background;
        this.job = background.job();
        this.changed = changed;
    }

    public Outcome outcome(ItemDraft item) {
        return outcomes.getOrDefault(item, UNKNOWN);
    }

    public boolean isRunning() {
        return job.isRunning();
    }

    void forget() {
        outcomes = new IdentityHashMap<>();
        items = List.of();
    }

    /** Solves what is not solved yet, starting with the item at {@code first}. */
    void follow(List<ItemDraft> now, SolverOptions wanted, int first) {
        IdentityHashMap<ItemDraft, Outcome> carried = new IdentityHashMap<>(now.size());
        List<ItemDraft> pending = new ArrayList<>();
        for (int i = 0; i < now.size(); i++) {
            Outcome outcome = outcomes.get(now.get(i));
            if (outcome == null || !wanted.equals(options)) {
                Outcome earlier = outcome(now.size() == items.size() ? items.get(i) : now.get(i));
                outcome = new Outcome.Pending(earlier.shown(), earlier.totals());
            }
            carried.put(now.get(i), outcome);
            if (outcome instanceof Outcome.Pending) {
                pending.add(i == first ? 0 : pending.size(), now.get(i));
            }
        }
        outcomes = carried;
        items = now;
        options = wanted;
        job.stop();
        if (!pending.isEmpty()) {
            start(pending, wanted);
        }
        changed.run();
    }

    private void start(List<ItemDraft> pending, SolverOptions wanted) {
        Queue<Map.Entry<ItemDraft, Outcome>> finished = new ConcurrentLinkedQueue<>();
        AtomicLong lastPublished = new AtomicLong(System.nanoTime() - PUBLISH_NANOS);
        Runnable publish = () -> {
            for (Map.Entry<ItemDraft, Outcome> next = finished.poll();
                    next != null && wanted.equals(options);
                    next = finished.poll()) {
                outcomes.replace(next.getKey(), next.getValue());
            }
            changed.run();
        };
        job.start(
                share -> pending.size() == 1
                        ? "Solving " + pending.get(0).name()
                        : "Solving " + (int) (share * pending.size()) + " of " + pending.size() + " items",
                progress -> Parallel.ALL_PROCESSORS.map(
                        pending,
                        (item, part) -> {
                            finished.add(Map.entry(item, solve(item, wanted, part)));
                            if (pending.size() > 1 && System.nanoTime() - lastPublished.get() >= PUBLISH_NANOS) {
                                lastPublished.set(System.nanoTime());
                                background.onWindow(publish);
                            }
                            return true;
                        },
                        progress),
                done -> publish.run(),
                reason -> publish.run());
    }

    private static Outcome solve(ItemDraft item, SolverOptions options, Progress progress) {
        try {
            ItemResult result = Planner.solve(item.toItem(), options, progress);
            return new Outcome.Solved(result, Totals.of(result));
        } catch (InputException e) {
            return new Outcome.Invalid(String.valueOf(e.getMessage()));
        }
    }
}
