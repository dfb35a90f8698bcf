package imes.queueing.batches;

import imes.model.Limits;
import imes.model.Part;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.queueing.model.Meter;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The orders that wait at the depot under one stock: for its shelf if it has spares, and else in its shop if that has a limit. */
final class BatchDepot {
    private final Part part;
    private final Stock stock;
    private final Meter meter;
    private final int level;
    private final boolean queues;
    private final double flow;
    private final double mean;
    private final double pipeline;
    private final double[] owed;

    BatchDepot(Part part, Stock stock, Meter meter) {
        this.part = part;
        this.stock = stock;
        this.meter = meter;
        level = part.depotLevel(stock);
        queues = queues(part, stock);
        flow = part.sum(this::flow);

        List<UnitCounts.Window> windows = level == 0
                ? List.of()
                : part.bases().stream()
                        .flatMap(base -> Route.windows(
                                base,
                                Route.of(base, base.upstreamFlow(), base.timeToSupplier() + fixedRepairTime()),
                                Route.of(base, base.scrapFlow(), base.scrap().leadTime()))
                                .stream())
                        .toList();
        pipeline = windows.stream().mapToDouble(UnitCounts.Window::mean).sum();
        double[] inbound = UnitCounts.inWindows(windows, Limits.DEPOT_QUEUE, meter);
        double[] away = queues ? UnitCounts.sum(inbound, inShop(), meter) : inbound;
        mean = IntStream.range(0, away.length)
                .mapToDouble(units -> units * away[units])
                .sum();
        owed = UnitCounts.beyond(away, level);
    }

    /** Whether units can wait for a channel there, so that one base's stock bears on the others. */
    static boolean queues(Part part, Stock stock) {
        return stock.channels(part.root()).isPresent() && part.work(part.root()) > 0;
    }

    /** The part of a base's repairs there that takes a fixed time. */
    Route repairs(StockPoint base) {
        return Route.of(
                base, base.upstreamFlow(), level > 0 ? base.timeFromSupplier() : base.roundTrip() + fixedRepairTime());
    }

    /** The same of its scrapped units. */
    Route replacements(StockPoint base) {
        return Route.of(
                base,
                base.scrapFlow(),
                base.timeFromSupplier() + (level > 0 ? 0 : base.scrap().leadTime()));
    }

    /** The chances of the number of a base's orders that wait. */
    double[] owedTo(StockPoint base) {
        if (flow(base) == 0 || mean == 0) {
            return new double[] {1};
        }
        if (flow(base) >= flow * (1 - 1e-9)) {
            return owed;
        }
        double share = flow(base) / flow;
        double own = Batch.thinned(base.varianceRatio(), flow(base) / base.demand());
        double all = 1 + lumpiness(this::flow);
        // A base with larger batches has more than its share of a long pipeline, as a regression on the total says.
        double ofExcess = share * own / all;
        IntToDoubleFunction shares = units ->
                Math.max(share / 2, Math.min((1 + share) / 2, ofExcess + (share - ofExcess) * mean / (units + level)));
        // The orders that wait are the latest, and the fewer batches they span, the likelier that they are one base's.
        double lumpiness = Math.max(0, own * (1 - ofExcess) / (1 - share) - 1);
        IntToDoubleFunction clustering =
                queues ? units -> lumpiness / units : units -> lumpiness * (units + level) / (units * pipeline);
        return UnitCounts.share(owed, shares, clustering, meter);
    }

    private double fixedRepairTime() {
        return queues || part.work(part.root()) == 0 ? 0 : part.depot().work(1);
    }

    private double flow(StockPoint base) {
        return level > 0 ? base.orderFlow() : base.upstreamFlow();
    }

    /** The variance ratio of the bases' flows together, less 1. */
    private double lumpiness(ToDoubleFunction<StockPoint> sent) {
        double all = part.sum(sent);
        return part.sum(base -> sent.applyAsDouble(base) == 0
                ? 0
                : (base.varianceRatio() - 1) * Math.pow(sent.applyAsDouble(base), 2) / base.demand() / all);
    }

    private double[] inShop() {
        int units = (int) Math.min(Limits.DEPOT_QUEUE, part.sum(StockPoint::operating) + stock.total());
        return UnitCounts.inShop(
                part.work(part.root()),
                new Batch(1 + lumpiness(StockPoint::upstreamFlow)),
                stock.channels(part.root()).orElseThrow(),
                this::running,
                units,
                meter);
    }

    /** A long queue empties positions, which then send nothing. A base's own part of that is left to its shelf. */
    private double running(int inShop) {
        double sent = part.sum(StockPoint::upstreamFlow);
        double running = 0;
        for (int i = 0; i < part.root(); i++) {
            StockPoint base = part.point(i);
            double share = base.upstreamFlow() / sent;
            double away = share * Math.max(0, inShop - level) + base.travelWork() + base.shopWork();
            double idle = Math.min(1, Math.max(0, away - stock.level(i)) / base.operating());
            running += share * (1 - (1 - share) * idle);
        }
        return running;
    }
}
