package imes.simulation;

import imes.model.Part;
import imes.model.Scrap;
import imes.model.ShopId;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.result.ServiceLevel;
import imes.work.Cancellation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * One run of the fleets of some items, and of their shops. Travel, lead and hand-over times are exponential, except
 * for an item whose removals come in batches or are recorded.
 *
 * <p>A scrapped unit is reordered at once. A depot with no stock sends each unit back to the base that it came from. One
 * with stock ships a spare as soon as a base orders it. docs/sharing.md has the rules of lending.
 */
final class Replication {
    private static final int FAILURE = 0;
    private static final int SHOP_DONE = 1;
    private static final int AT_DEPOT = 2;
    private static final int DEPOT_DONE = 3;
    private static final int HOME = 4;
    private static final int DELIVERED = 5;
    private static final int HANDED_OVER = 6;
    private static final int RECORDED = 7;

    private final List<BaseState> bases = new ArrayList<>();
    private final List<ShopState> shops = new ArrayList<>();
    private final Map<ShopId, ShopState> shared = new HashMap<>();
    private final SplittableRandom random;
    private final DoubleSupplier repairTime;
    private final boolean usualRepairs;
    private final EventQueue pending = new EventQueue();
    private double now;
    private long events;

    /**
     * What a run has shown.
     *
     * @param bases those of all the items, one item after another
     * @param shops each item's depot, followed by the shops of its bases
     */
    record Observed(List<ServiceLevel> bases, List<ShopState.Seen> shops) {}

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
        this.random = random;
        repairTime = repairTimes.sampler(random);
        usualRepairs = repairTimes.shape() == RepairTimes.Shape.EXPONENTIAL;
        IntStream.range(0, parts.size()).forEach(i -> add(parts.get(i), stocks.get(i), recorded.test(parts.get(i))));
        bases.forEach(this::drawFailure);
    }

    private void add(Part part, Stock stock, boolean recorded) {
        DepotState depot = new DepotState(
                part.depot(), part.depotLevel(stock), shop(part.depot().shop(), stock.channels(part.root())));
        Map<String, PoolState> pools = new HashMap<>();
        int first = bases.size();
        for (int i = 0; i < part.root(); i++) {
            StockPoint base = part.point(i);
            PoolState pool = base.pool()
                    .map(joined -> pools.computeIfAbsent(joined.name(), name -> new PoolState()))
                    .orElseGet(PoolState::new);
            bases.add(new BaseState(
                    bases.size(),
                    base,
                    stock.level(i),
                    shop(base.shop(), stock.channels(i)),
                    depot,
                    pool,
                    recorded
                            ? BaseState.Demand.RECORDED
                            : part.isLumpy() ? BaseState.Demand.BATCHES : BaseState.Demand.SINGLE));
        }
        bases.subList(first, bases.size()).stream()
                .sorted(Comparator.comparingInt(state -> state.base
                        .pool()
                        .map(pool -> pool.bases().indexOf(state.base.name()))
                        .orElse(0)))
                .forEach(state -> state.pool.add(state));
    }

    private ShopState shop(Optional<ShopId> named, OptionalInt channels) {
        ShopState shop = named.map(known -> shared.computeIfAbsent(known, id -> new ShopState(channels)))
                .orElseGet(() -> new ShopState(channels));
        shops.add(shop);
        return shop;
    }

    long events() {
        return events;
    }

    /** Plays a removal that really happened, at a base's place among those of all the items. */
    void record(int base, double time, boolean tested) {
        pending.add(time, (tested ? 1L : 0) << 32 | (long) base << 3 | RECORDED);
    }

    /** By base, how many of the tested removals were replaced at once. */
    long[] testedAndMet() {
        return bases.stream().mapToLong(base -> base.testedAndMet).toArray();
    }

    /** Ends the warm-up. */
    void forget() {
        bases.forEach(BaseState::forget);
    }

    /** Runs on, and returns what has been seen since the warm-up. */
    Observed run(double duration) {
        double end = now + duration;
        while (pending.nextTime() <= end) {
            now = pending.nextTime();
            handle(pending.removeNext());
            if (++events % 65_536 == 0) {
                Cancellation.check();
            }
        }
        now = end;
        return new Observed(
                bases.stream().map(base -> base.seen(end)).toList(),
                shops.stream().map(shop -> shop.seen(end)).toList());
    }

    private void schedule(double delay, int kind, BaseState state) {
        pending.add(now + delay, (long) state.dueFailure << 32 | (long) state.index << 3 | kind);
    }

    private void handle(long event) {
        BaseState state = bases.get((int) event >>> 3);
        switch ((int) event & 7) {
            case FAILURE -> {
                if ((int) (event >> 32) == state.dueFailure) {
                    remove(state);
                }
            }
            case SHOP_DONE -> {
                forUnitOf(state.shop.finish(now), this::startInShop);
                receive(state);
            }
            case AT_DEPOT -> {
                if (state.depot.shop.admit(state.index, now)) {
                    startAtDepot(state);
                }
            }
            case DEPOT_DONE -> {
                forUnitOf(state.depot.shop.finish(now), this::startAtDepot);
                forUnitOf(state.depot.supply(state.index), this::ship);
            }
            case DELIVERED -> forUnitOf(state.depot.supply(state.index), this::ship);
            case RECORDED -> {
                state.testedAndMet += state.pool.hasSpare() ? event >> 32 : 0;
                state.fail(now);
                send(state);
            }
            case HANDED_OVER -> {
                state.incoming--;
                receive(state);
            }
            default -> receive(state);
        }
    }

    private void forUnitOf(int base, Consumer<BaseState> step) {
        if (base != ShopState.NONE) {
            step.accept(bases.get(base));
        }
    }

    private void drawFailure(BaseState state) {
        state.dueFailure++;
        double lumpiness = state.base.varianceRatio();
        double rate = lumpiness > 1
                ? state.base.demand() / StockPoint.meanBatch(lumpiness)
                : state.running() * state.base.failureRate();
        if (rate > 0 && state.demand != BaseState.Demand.RECORDED) {
            schedule(RepairTimes.exponential(random) / rate, FAILURE, state);
        }
    }

    /** Each unit of a batch picks a position at random, and is skipped if that is empty. */
    private void remove(BaseState state) {
        if (state.base.varianceRatio() == 1) {
            state.fail(now);
            drawFailure(state);
            send(state);
            return;
        }
        for (int left = BatchSizes.draw(state.base.varianceRatio(), random); left > 0; left--) {
            if (state.empty() == 0 || random.nextInt(state.base.operating()) < state.running()) {
                state.fail(now);
                send(state);
            }
        }
        drawFailure(state);
    }

    private double travel(BaseState state, double time) {
        return state.hasFixedTimes() ? time : time * RepairTimes.exponential(random);
    }

    private double repair(BaseState state, ShopState shop) {
        return state.hasFixedTimes() && shop.isAmple() && usualRepairs ? 1 : repairTime.getAsDouble();
    }

    /** A unit has been removed. */
    private void send(BaseState state) {
        if (state.uncovered() > 0 && state.pool.hasSpare()) {
            BaseState lender = state.pool.lender();
            lender.change(-1, now);
            lend(lender, state);
        }
        Scrap scrap = state.base.scrap();
        // No number is drawn where nothing is scrapped, so that a seed gives the run that it always gave.
        boolean scrapped = scrap.share() > 0 && random.nextDouble() < scrap.share();
        if (!scrapped && random.nextDouble() < state.base.repairShare()) {
            if (state.shop.admit(state.index, now)) {
                startInShop(state);
            }
            return;
        }
        schedule(
                travel(state, scrapped ? scrap.leadTime() : state.base.timeToSupplier()),
                scrapped ? DELIVERED : AT_DEPOT,
                state);
        if (state.depot.order(state.index)) {
            ship(state);
        }
    }

    private void startInShop(BaseState state) {
        schedule(repair(state, state.shop) / state.base.repairRate().orElseThrow(), SHOP_DONE, state);
    }

    private void startAtDepot(BaseState state) {
        schedule(
                repair(state, state.depot.shop) / state.depot.depot.repairRate().orElseThrow(), DEPOT_DONE, state);
    }

    private void ship(BaseState state) {
        schedule(travel(state, state.base.timeFromSupplier()), HOME, state);
    }

    /** A sound unit has reached the base. */
    private void receive(BaseState state) {
        if (state.empty() > 0) {
            state.change(1, now);
            drawFailure(state);
            return;
        }
        BaseState neediest = state.pool.neediest();
        if (neediest != null) {
            lend(state, neediest);
        } else if (state.debt > 0) {
            handOver(state, state.pool.mostOwed());
        } else {
            state.change(1, now);
        }
    }

    private void lend(BaseState from, BaseState to) {
        to.countLoan();
        handOver(from, to);
    }

    private void handOver(BaseState from, BaseState to) {
        from.debt--;
        to.debt++;
        to.incoming++;
        schedule(to.base.pool().orElseThrow().time() * RepairTimes.exponential(random), HANDED_OVER, to);
    }
}
