package imes.queueing.batches;

import imes.model.StockPoint;
import imes.queueing.batches.UnitCounts.Window;
import imes.queueing.model.Recent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One base of a pool, while the pool has spares to lend. Its own shelf decides how much of each batch is removed. */
final class Borrower {
    private static final int KEPT_LEVELS = 8;

    private final StockPoint base;
    private final List<Window> windows;
    private final Optional<Shop> shop;
    private final Optional<Stages.Queue> atDepot;
    private final double meanAtDepot;
    private final BatchModels models;
    private final FleetBatch batch;
    private final List<Overflow> routes;
    private final Optional<Overflow> ownShop;
    private final Recent<List<Integer>, Away> levels = new Recent<>(KEPT_LEVELS);

    /** The base's shop, with its queue if no unit were skipped. */
    record Shop(int channels, Stages.Queue queue) {}

    /**
     * The base at one level.
     *
     * @param own the weights of its units away, but for the orders that wait at the depot
     * @param all the same with those orders
     * @param thinned its batches, on average
     * @param borrowing the units that its own shelf does not replace in one time unit
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and too hot to box.
    record Away(double[] own, double[] all, FleetBatch.Thinned thinned, double borrowing) {}

    Borrower(
            StockPoint base,
            List<Window> windows,
            Optional<Shop> shop,
            Optional<Stages.Queue> atDepot,
            double meanAtDepot,
            BatchModels models) {
        this.base = base;
        this.windows = windows;
        this.shop = shop;
        this.atDepot = atDepot;
        this.meanAtDepot = meanAtDepot;
        this.models = models;
        batch = models.fleetBatch(base);
        routes = new ArrayList<>(windows.size());
        for (Window window : windows) {
            routes.add(Overflow.of(batch, window, models));
        }
        ownShop = shop.isPresent() && models.trafficAt(base).isEmpty()
                ? Optional.of(Overflow.inShop(batch, base.shopWork(), new Batch(ratioOf(base.shopFlow())), models))
                : Optional.empty();
    }

    StockPoint base() {
        return base;
    }

    FleetBatch batch() {
        return batch;
    }

    /** The mean of its units that are away if none is skipped, and none waits in its shop. */
    double meanAway() {
        return Window.mean(windows) + meanAtDepot + (shop.isPresent() ? base.shopWork() : 0);
    }

    /** The same if its shelf is always bare. Infinite if a queue may have no mean. */
    double meanAwayWhenBare() {
        return shop.isPresent() || atDepot.isPresent()
                ? Double.POSITIVE_INFINITY
                : Window.mean(windows) * batch.thinned(0).share();
    }

    /** The variance ratio of one flow from the base, if no unit is skipped. */
    double ratioOf(double flow) {
        return Batch.thinned(base.varianceRatio(), flow == 0 ? 0 : flow / base.demand());
    }

    /** The same of thinned batches. */
    double ratioOf(double flow, FleetBatch.Thinned thinned) {
        return Batch.thinned(
                Math.min(base.varianceRatio(), thinned.varianceRatio()), flow == 0 ? 0 : flow / base.demand());
    }

    /** As far as a count. */
    Away at(int spares, int most) {
        return levels.get(List.of(spares, most), any -> measure(spares, most));
    }

    /** Each stage has the spares that the others leave on average. */
    private Away measure(int spares, int most) {
        double[] inShop =
                shop.isPresent() ? inShop(shop.get(), left(spares, Window.mean(windows)), most) : new double[] {1};
        int cover = left(spares, UnitCounts.mean(inShop));
        double[] stocked = UnitCounts.inWindows(windows, Math.min(cover, most), models.meter());
        double[] own = Overflow.extend(stocked, cover, routes, Integer.MAX_VALUE, most, models.meter());
        if (shop.isPresent()) {
            own = UnitCounts.sum(inShop, own, most, models.meter());
        }
        FleetBatch.Thinned thinned = thinned(own, left(spares, 0));
        double[] all = own;
        if (atDepot.isPresent()) {
            double flow = base.orderFlow();
            Stages.Queue waiting = atDepot.get().thinned(thinned.share(), ratioOf(flow, thinned), ratioOf(flow));
            all = UnitCounts.sum(waiting.weights(most), own, most, models.meter());
        }
        return new Away(own, all, thinned, borrowing(all, spares));
    }

    private int left(int spares, double elsewhere) {
        return (int) Math.max(0, Math.round(spares - meanAtDepot - elsewhere));
    }

    private double[] inShop(Shop known, int cover, int most) {
        double flow = base.shopFlow();
        if (ownShop.isEmpty()) {
            FleetBatch.Thinned thinned = batch.thinned(Math.max(0, cover - base.shopWork()));
            return known.queue
                    .thinned(thinned.share(), ratioOf(flow, thinned), ratioOf(flow))
                    .weights(most);
        }
        double[] stocked = UnitCounts.inShop(
                base.shopWork(),
                new Batch(ratioOf(flow)),
                known.channels,
                units -> 1,
                Math.min(cover, most),
                models.meter());
        return Overflow.extend(stocked, cover, List.of(ownShop.get()), known.channels, most, models.meter());
    }

    /** The shelf is taken to be bare, or else to hold its mean. */
    private FleetBatch.Thinned thinned(double[] away, int spares) {
        Shelf shelf = Shelf.of(away, spares);
        FleetBatch.Thinned bare = batch.thinned(0);
        FleetBatch.Thinned stocked = batch.thinned(shelf.spares);
        models.meter().add(2 * batch.work());
        double whenBare = (1 - shelf.chance) * bare.share();
        double whenStocked = shelf.chance * stocked.share();
        return new FleetBatch.Thinned(
                whenBare + whenStocked,
                (whenBare * bare.varianceRatio() + whenStocked * stocked.varianceRatio()) / (whenBare + whenStocked));
    }

    private double borrowing(double[] away, int spares) {
        FleetBatch.Taken bare = batch.taken(0, 0);
        double beyond = bare.removed();
        for (int fewest = 1; fewest <= spares; fewest *= 2) {
            Shelf shelf = Shelf.of(away, spares, fewest, Math.min(spares, 2 * fewest - 1));
            FleetBatch.Taken taken = batch.taken(shelf.spares, 0);
            beyond -= shelf.chance * (bare.removed() - taken.removed() + taken.met());
            models.meter().add(batch.work());
        }
        return Math.max(0, beyond) * base.demand() / batch.meanBatch();
    }

    /** The chance that the shelf's spares are in some range, and their mean if they are. */
    private record Shelf(double chance, double spares) {
        static Shelf of(double[] away, int level) {
            return of(away, level, 1, level);
        }

        static Shelf of(double[] away, int level, int fewest, int most) {
            double chance = 0;
            double spares = 0;
            for (int units = level - most; units <= Math.min(level - fewest, away.length - 1); units++) {
                chance += away[units];
                spares += away[units] * (level - units);
            }
            return chance > Double.MIN_NORMAL ? new Shelf(Math.min(1, chance), spares / chance) : new Shelf(0, 0);
        }
    }
}
