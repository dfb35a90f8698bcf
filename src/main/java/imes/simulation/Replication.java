package imes.simulation;

import imes.model.Depot;
import imes.model.Item;
import imes.model.Scrap;
import imes.result.ServiceLevel;
import imes.work.Cancellation;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;

/**
 * One run of an item's fleets and shops. Travel times are exponential.
 *
 * <p>A scrapped unit is reordered at once, and the new one reaches the depot after an exponential lead time.
 *
 * <p>A depot with no stock sends each unit back to the base that it came from. One with stock ships a spare as soon as
 * a base orders it, and fills waiting orders oldest first.
 */
final class Replication {
    private static final int FAILURE = 0;
    private static final int SHOP_DONE = 1;
    private static final int AT_DEPOT = 2;
    private static final int DEPOT_DONE = 3;
    private static final int HOME = 4;
    private static final int DELIVERED = 5;

    private final Depot depot;
    private final BaseState[] bases;
    private final SplittableRandom random;
    private final DoubleSupplier repairTime;
    private final EventQueue pending = new EventQueue();
    private final Queue<Integer> depotQueue = new ArrayDeque<>();
    private final Queue<Integer> orders = new ArrayDeque<>();
    private int shelf;
    private int busy;
    private double busyTime;
    private double since;
    private double now;
    private long events;

    /** What a run has shown. */
    record Observed(List<ServiceLevel> bases, double depotUtilization) {}

    Replication(Item item, RepairTimes repairTimes, SplittableRandom random) {
        this.depot = item.depot();
        this.random = random;
        bases = item.bases().stream().map(BaseState::new).toArray(BaseState[]::new);
        repairTime = repairTimes.sampler(random);
        shelf = depot.spares();
        for (int i = 0; i < bases.length; i++) {
            drawFailure(i);
        }
    }

    long events() {
        return events;
    }

    /** Ends the warm-up. */
    void forget() {
        since = now;
        busyTime = 0;
        Arrays.stream(bases).forEach(BaseState::forget);
    }

    /** Runs on, and returns what has been seen since the warm-up. */
    Observed run(double duration) {
        double end = now + duration;
        while (pending.nextTime() <= end) {
            advance(pending.nextTime());
            handle(pending.removeNext());
            if (++events % 65_536 == 0) {
                Cancellation.check();
            }
        }
        advance(end);
        double utilization = depot.channels().isPresent()
                ? busyTime / (end - since) / depot.channels().getAsInt()
                : 0;
        return new Observed(Arrays.stream(bases).map(base -> base.seen(end)).toList(), utilization);
    }

    private void advance(double time) {
        busyTime += busy * (time - now);
        now = time;
    }

    private void schedule(double delay, int kind, int index) {
        pending.add(now + delay, (long) bases[index].dueFailure << 32 | (long) index << 3 | kind);
    }

    private void handle(long event) {
        int index = (int) event >>> 3;
        switch ((int) event & 7) {
            case FAILURE -> {
                if ((int) (event >> 32) == bases[index].dueFailure) {
                    fail(index);
                }
            }
            case SHOP_DONE -> finishInShop(index);
            case AT_DEPOT -> {
                depotQueue.add(index);
                startAtDepot();
            }
            case DEPOT_DONE -> finishAtDepot(index);
            case DELIVERED -> supply(index);
            default -> receive(index);
        }
    }

    private void drawFailure(int index) {
        BaseState state = bases[index];
        state.dueFailure++;
        double rate = state.running() * state.base.failureRate();
        if (rate > 0) {
            schedule(RepairTimes.exponential(random) / rate, FAILURE, index);
        }
    }

    private void fail(int index) {
        BaseState state = bases[index];
        state.fail(now);
        drawFailure(index);
        Scrap scrap = state.base.scrap();
        // No number is drawn where nothing is scrapped, so that a seed gives the run that it always gave.
        boolean scrapped = scrap.share() > 0 && random.nextDouble() < scrap.share();
        if (!scrapped && random.nextDouble() < state.base.baseRepairShare()) {
            if (++state.inShop <= state.base.channels().orElse(Integer.MAX_VALUE)) {
                startInShop(index);
            }
            return;
        }
        schedule(
                (scrapped ? scrap.leadTime() : state.base.timeToDepot()) * RepairTimes.exponential(random),
                scrapped ? DELIVERED : AT_DEPOT,
                index);
        if (shelf > 0) {
            shelf--;
            ship(index);
        } else if (depot.spares() > 0) {
            orders.add(index);
        }
    }

    private void startInShop(int index) {
        schedule(repairTime.getAsDouble() / bases[index].base.repairRate().orElseThrow(), SHOP_DONE, index);
    }

    private void finishInShop(int index) {
        if (bases[index].inShop-- > bases[index].base.channels().orElse(Integer.MAX_VALUE)) {
            startInShop(index);
        }
        receive(index);
    }

    private void startAtDepot() {
        if (!depotQueue.isEmpty() && busy < depot.channels().orElse(Integer.MAX_VALUE)) {
            busy++;
            schedule(repairTime.getAsDouble() / depot.repairRate().orElseThrow(), DEPOT_DONE, depotQueue.remove());
        }
    }

    private void finishAtDepot(int index) {
        busy--;
        startAtDepot();
        supply(index);
    }

    /** A sound unit is at the depot, in place of one that this base removed. */
    private void supply(int index) {
        if (depot.spares() == 0) {
            ship(index);
        } else if (orders.isEmpty()) {
            shelf++;
        } else {
            ship(orders.remove());
        }
    }

    private void ship(int index) {
        schedule(bases[index].base.timeFromDepot() * RepairTimes.exponential(random), HOME, index);
    }

    private void receive(int index) {
        if (bases[index].receive(now)) {
            drawFailure(index);
        }
    }
}
