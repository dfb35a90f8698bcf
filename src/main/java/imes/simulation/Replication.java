package imes.simulation;

import imes.model.Part;
import imes.model.Scrap;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.model.Usage;
import imes.result.ServiceLevel;
import imes.work.Cancellation;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;

/**
 * One run of the fleets of some parts, and of their shops. Travel, lead and hand-over times are exponential. Travel and lead
 * times are fixed for a part that has hubs or sub-parts, or is one, or whose removals come in batches or are recorded, and
 * in a horizon.
 *
 * <p>A removal at a stock point, by its fleet or by a parent's repair, draws the site that will repair the unit. Every site below
 * that one orders from its supplier at once. docs/methods/networks.md has these rules, and docs/methods/sharing.md those of lending.
 */
final class Replication {
    private static final int FAILURE = 0;
    private static final int AT_REPAIRER = 1;
    private static final int REPAIRED = 2;
    private static final int DELIVERED = 3;
    private static final int RESUPPLIED = 4;
    private static final int HANDED_OVER = 5;
    private static final int RECORDED = 6;

    private final Network network;
    private final SplittableRandom random;
    private final DoubleSupplier repairTime;
    private final boolean usualRepairs;
    private final EventQueue pending = new EventQueue();
    private final Consumer<Order> filling = this::fill;
    private double now;
    private long events;

    /**
     * What a run has shown.
     *
     * @param bases those of all the items, one item after another
     * @param shops one for each point of each item
     * @param shelves likewise
     */
    record Observed(List<ServiceLevel> bases, List<ShopState.Seen> shops, List<PointState.Shelf> shelves) {}

    Replication(List<Part> parts, List<Stock> stocks, RepairTimes repairTimes, SplittableRandom random) {
        this(parts, stocks, repairTimes, random, part -> false);
    }

    /** A part that is {@code recorded} has no removals but those that it is given. */
    Replication(
            List<Part> parts,
            List<Stock> stocks,
            RepairTimes repairTimes,
            SplittableRandom random,
            Predicate<Part> recorded) {
        this(new Network(parts, stocks, recorded), repairTimes, random);
    }

    Replication(Network network, RepairTimes repairTimes, SplittableRandom random) {
        this.network = network;
        this.random = random;
        repairTime = repairTimes.sampler(random);
        usualRepairs = repairTimes.shape() == RepairTimes.Shape.EXPONENTIAL;
        network.bases.forEach(this::drawFailure);
    }

    double now() {
        return now;
    }

    long events() {
        return events;
    }

    /** Plays a removal that really happened, at a base's place among those of all the items. */
    void record(int base, double time, boolean tested) {
        pending.add(time, (tested ? 1L : 0) << 32 | (long) network.bases.get(base).index << 3 | RECORDED);
    }

    /** By base, how many of the tested removals were replaced at once. */
    long[] testedAndMet() {
        return network.bases.stream().mapToLong(base -> base.testedAndMet).toArray();
    }

    /** Ends the warm-up. */
    void forget() {
        network.points.forEach(PointState::forget);
    }

    /** Runs on, and returns what has been seen since the warm-up. */
    Observed run(double duration) {
        double end = advance(duration);
        return new Observed(
                network.bases.stream().map(base -> base.seen(end)).toList(),
                network.points.stream().map(point -> point.shop.seen(end)).toList(),
                network.points.stream().map(point -> point.shelfSeen(end)).toList());
    }

    /** Runs on, and returns the time. */
    double advance(double duration) {
        double end = now + duration;
        while (pending.nextTime() <= end) {
            now = pending.nextTime();
            handle(pending.removeNext());
            if (++events % 65_536 == 0) {
                Cancellation.check();
            }
        }
        now = end;
        return end;
    }

    void changeFleet(PointState base, Usage.Running fleet) {
        if (!fleet.equals(base.fleet)) {
            base.changeFleet(fleet, now);
            drawFailure(base);
        }
    }

    /** The index is a unit's. A point's own index names the unit that is repaired there. */
    private void schedule(double delay, int kind, int index) {
        pending.add(now + delay, (long) index << 3 | kind);
    }

    private void handle(long event) {
        Unit unit = network.unit((int) event >>> 3);
        PointState state = unit.at();
        switch ((int) event & 7) {
            case FAILURE -> {
                if ((int) (event >> 32) == state.dueFailure) {
                    remove(state);
                }
            }
            case AT_REPAIRER -> diagnose(unit);
            case REPAIRED -> {
                int next = state.shop.finish(now);
                if (next != ShopState.NONE) {
                    network.unit(next).at().backlog.change(-1, now);
                    startRepair(network.unit(next));
                }
                release(unit);
            }
            case DELIVERED -> release(unit);
            case RECORDED -> {
                state.testedAndMet += state.pool.hasSpare() ? event >> 32 : 0;
                state.fail(now);
                replace(state);
            }
            case HANDED_OVER -> {
                state.incoming--;
                // A loan is for an empty position, so it goes ahead of the orders that wait at a hub.
                if (state.empty() > 0) {
                    fit(state);
                } else {
                    receive(state);
                }
            }
            default -> receive(state);
        }
    }

    private void drawFailure(PointState state) {
        state.dueFailure++;
        double lumpiness = state.facts.varianceRatio();
        double rate = lumpiness > 1
                ? state.fleet.demand() / StockPoint.meanBatch(lumpiness)
                : state.running() * state.fleet.failureRate();
        if (rate > 0 && !state.recorded) {
            pending.add(
                    now + RepairTimes.exponential(random) / rate,
                    (long) state.dueFailure << 32 | (long) state.index << 3 | FAILURE);
        }
    }

    /** Each unit of a batch picks a position at random, and is skipped if that is empty. */
    private void remove(PointState state) {
        if (state.facts.varianceRatio() == 1) {
            state.fail(now);
            drawFailure(state);
            replace(state);
            return;
        }
        for (int left = BatchSizes.draw(state.facts.varianceRatio(), random); left > 0; left--) {
            if (state.empty() == 0 || random.nextInt(state.fleet.operating()) < state.running()) {
                state.fail(now);
                replace(state);
            }
        }
        drawFailure(state);
    }

    private double travel(PointState state, double time) {
        return state.fixedTimes ? time : time * RepairTimes.exponential(random);
    }

    /** A base has removed a unit. */
    private void replace(PointState base) {
        if (base.uncovered() > 0 && base.pool.hasSpare()) {
            PointState lender = base.pool.lender();
            lender.change(-1, now);
            lend(lender, base);
        }
        send(base, Order.Position.EMPTY);
    }

    /** Sends a failed unit to be repaired, or orders a new one. {@code need} is what its removal left waiting at the origin. */
    private void send(PointState origin, Order need) {
        Scrap scrap = origin.facts.scrap();
        // No number is drawn where nothing is scrapped, so that a seed gives the run that it always gave.
        boolean scrapped = scrap.share() > 0 && random.nextDouble() < scrap.share();
        PointState repairer = origin;
        Order last = need;
        double way = 0;
        while (repairer.supplier != null && (scrapped || random.nextDouble() >= repairer.facts.repairShare())) {
            way += repairer.facts.timeToSupplier();
            last = repairer.resupply;
            repairer = repairer.supplier;
        }
        Unit unit = network.unit(repairer, last);
        if (scrapped) {
            origin.scrapped++;
            if (origin.replacesScrap) {
                schedule(travel(origin, scrap.leadTime()), DELIVERED, unit.index());
            } else {
                origin.lost++;
            }
        } else if (repairer.index == origin.index) {
            diagnose(unit);
        } else {
            schedule(travel(origin, way), AT_REPAIRER, unit.index());
        }
        for (PointState site = origin; site.index != repairer.index && site.supplier != null; site = site.supplier) {
            order(site.supplier, site.resupply);
        }
    }

    private void order(PointState from, Order order) {
        if (from.take(order, now)) {
            fill(order);
        }
    }

    /** A failed unit has reached the site that repairs it. It holds no channel while it waits for a sub-part. */
    private void diagnose(Unit unit) {
        PointState subPart = unit.at().hasSubParts() ? unit.at().cause(random.nextDouble()) : null;
        if (subPart == null) {
            joinShop(unit);
            return;
        }
        Order need = new Order.Repair(unit);
        order(subPart, need);
        send(subPart, need);
    }

    private void joinShop(Unit unit) {
        if (unit.at().shop.admit(unit.index(), now)) {
            startRepair(unit);
        } else {
            unit.at().backlog.change(1, now);
        }
    }

    private void startRepair(Unit unit) {
        PointState state = unit.at();
        double time = state.fixedTimes && state.shop.isAmple() && usualRepairs ? 1 : repairTime.getAsDouble();
        schedule(time / state.facts.repairRate().orElseThrow(), REPAIRED, unit.index());
    }

    /** A unit has been repaired or bought. */
    private void release(Unit unit) {
        Order kept = unit.keptFor();
        if (kept != null && unit.at().returnTo(kept, now)) {
            fill(kept);
        } else {
            receive(unit.at());
        }
    }

    void fill(Order order) {
        if (order instanceof Order.Resupply resupply) {
            PointState site = resupply.site();
            schedule(travel(site, site.facts.timeFromSupplier()), RESUPPLIED, site.index);
        } else if (order instanceof Order.Repair repair) {
            joinShop(repair.parent());
        }
    }

    private void fit(PointState base) {
        base.fillPosition(now);
        drawFailure(base);
    }

    /** A sound unit has reached a point. */
    private void receive(PointState state) {
        receive(state, filling);
    }

    /** The same, where {@code fill} sends it on if an order waits. */
    void receive(PointState state, Consumer<Order> fill) {
        if (state.pool.givesUpReturning(state)) {
            return;
        }
        Order oldest = state.nextOrder(now);
        if (oldest != null) {
            fill.accept(oldest);
            return;
        }
        if (state.empty() > 0) {
            fit(state);
            return;
        }
        PointState neediest = state.pool.neediest();
        if (neediest != null) {
            lend(state, neediest);
        } else if (state.debt > 0) {
            handOver(state, state.pool.mostOwed());
        } else {
            state.change(1, now);
        }
    }

    private void lend(PointState from, PointState to) {
        to.countLoan();
        handOver(from, to);
    }

    private void handOver(PointState from, PointState to) {
        from.debt--;
        to.debt++;
        to.incoming++;
        schedule(to.facts.pool().orElseThrow().time() * RepairTimes.exponential(random), HANDED_OVER, to.index);
    }
}
