package imes.queueing.batches;

import imes.model.Limits;
import imes.model.Part;
import imes.model.Stock;
import imes.model.StockGroup;
import imes.model.StockPoint;
import imes.queueing.model.Meter;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** The orders that wait at the depot under one stock: for its shelf if it has spares, and else in its shop if that has a limit. */
final class BatchDepot {
    private final Part part;
    private final Stock stock;
    private final Meter meter;
    private final int level;
    private final boolean queues;
    private final double flow;
    private final double mean;
    private final double meanOwed;
    private final Stages.Load load;
    private final double pipeline;
    private final double[] owed;

    BatchDepot(Part part, Stock stock, BatchModels models) {
        this.part = part;
        this.stock = stock;
        meter = models.meter();
        level = part.depotLevel(stock);
        queues = queues(part, stock);
        flow = part.sum(this::flow);
        load = queues
                ? models.load(
                        part.depot(),
                        part.work(part.root()),
                        stock.channels(part.root()).orElseThrow())
                : Stages.Load.NONE;

        List<UnitCounts.Window> windows = level == 0
                ? List.of()
                : part.bases().stream()
                        .flatMap(base -> Route.windows(
                                base,
                                Route.of(base, base.upstreamFlow(), base.timeToSupplier() + fixedRepairTime()),
                                Route.of(base, base.scrapFlow(), base.scrap().leadTime()))
                                .stream())
                        .toList();
        pipeline = UnitCounts.Window.mean(windows);
        double[] inbound = UnitCounts.inWindows(windows, Limits.DEPOT_QUEUE, meter);
        double[] away = queues ? UnitCounts.sum(inbound, inShop(models), Integer.MAX_VALUE, meter) : inbound;
        mean = UnitCounts.mean(away);
        owed = UnitCounts.beyond(away, level);
        meanOwed = UnitCounts.mean(owed);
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

    /** The orders that wait of some bases that draw on one stock. Empty where none ever do. */
    Optional<Stages.Queue> owedTo(List<StockPoint> bases) {
        double sent = 0;
        double ratios = 0;
        for (StockPoint base : bases) {
            if (flow(base) > 0) {
                sent += flow(base);
                ratios += flow(base) * Batch.thinned(base.varianceRatio(), flow(base) / base.demand());
            }
        }
        if (sent == 0 || owed.length == 1) {
            return Optional.empty();
        }
        return Optional.of(new Stages.Queue(
                sent >= flow * (1 - 1e-9) ? most -> owed : split(sent / flow, ratios / sent), load, false));
    }

    double meanOwedTo(StockPoint base) {
        return flow(base) == 0 ? 0 : meanOwed * flow(base) / flow;
    }

    /** For a share of the flow that has its own variance ratio. */
    private IntFunction<double[]> split(double share, double own) {
        double all = 1 + lumpiness(this::flow);
        // A base with larger batches has more than its share of a long pipeline, as a regression on the total says.
        double ofExcess = share * own / all;
        IntToDoubleFunction shares = units ->
                Math.max(share / 2, Math.min((1 + share) / 2, ofExcess + (share - ofExcess) * mean / (units + level)));
        // The orders that wait are the latest, and the fewer batches they span, the likelier that they are one base's.
        double lumpiness = Math.max(0, own * (1 - ofExcess) / (1 - share) - 1);
        IntToDoubleFunction clustering =
                queues ? units -> lumpiness / units : units -> lumpiness * (units + level) / (units * pipeline);
        return most -> UnitShares.of(owed, shares, clustering, most, meter);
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

    private double[] inShop(BatchModels models) {
        int units = (int) Math.min(Limits.DEPOT_QUEUE, part.sum(StockPoint::operating) + stock.total());
        double work = part.work(part.root());
        Batch batch = new Batch(1 + lumpiness(StockPoint::upstreamFlow));
        int channels = stock.channels(part.root()).orElseThrow();
        double sent = part.sum(StockPoint::upstreamFlow);
        List<Sender> senders = StockGroup.of(part).stream()
                .map(group -> {
                    StockPoint base = group.merged(part);
                    return new Sender(
                            base.upstreamFlow() / sent,
                            group.total(stock) - base.travelWork() - base.shopWork(),
                            base.operating());
                })
                .toList();
        double feedback = senders.stream()
                .mapToDouble(sender -> sender.share * (1 - sender.share))
                .sum();
        return models.trafficAt(part.depot())
                .map(traffic -> new SharedQueue(
                                channels, traffic, work, part.depot().work(1), batch, feedback)
                        .upTo(units, meter))
                .orElseGet(() ->
                        UnitCounts.inShop(work, batch, channels, inShop -> running(senders, inShop), units, meter));
    }

    /** A long queue empties positions, which then send nothing. A base's own part of that is left to its shelf. */
    private double running(List<Sender> senders, int inShop) {
        double running = 0;
        for (Sender sender : senders) {
            double empty = Math.max(0, sender.share * Math.max(0, inShop - level) - sender.cover);
            running += sender.share * (1 - (1 - sender.share) * Math.min(1, empty / sender.fleet));
        }
        return running;
    }

    /** {@code cover} is its spares less its units that are away elsewhere. */
    private record Sender(double share, double cover, int fleet) {}
}
