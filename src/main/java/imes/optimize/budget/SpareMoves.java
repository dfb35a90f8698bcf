package imes.optimize.budget;

import imes.model.Stock;
import imes.queueing.model.Meter;
import imes.queueing.model.ServiceCurves;
import imes.queueing.model.StockModel;
import imes.work.Cancellation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Moves one spare at a time between a part's sites, for as long as the measured loss falls. */
final class SpareMoves {
    /** So many bases are tried as givers, and so many as takers, beside the depot. */
    private static final int LIKELIEST = 2;

    /** A smaller share of the loss may be rounding. */
    private static final double LEAST_GAIN = 1e-9;

    private final TracedPart part;
    private final StockModel model;

    /** What the other bases lose for each failure that a spare lets reach the depot. */
    private double crowding;

    private record Measured(Stock stock, ServiceCurves curves, double loss) {}

    /** What one spare more, or one fewer, at a base is estimated to change in the loss. */
    private record Change(int base, double loss) {}

    private SpareMoves(TracedPart part, StockModel model) {
        this.part = part;
        this.model = model;
    }

    /** {@code meter} is that of the part's model. */
    static Stock polish(TracedPart part, Stock start, Meter meter, long mostWork) {
        SpareMoves moves = new SpareMoves(part, part.model().accurateAt(start));
        Measured best = moves.measure(start);
        moves.findCrowding(best);
        while (meter.counted() < mostWork) {
            Cancellation.check();
            double toBeat = best.loss * (1 - LEAST_GAIN);
            Measured next = moves.around(best).stream()
                    .map(moves::measure)
                    .min(Comparator.comparingDouble(Measured::loss))
                    .orElse(best);
            if (next.loss >= toBeat) {
                break;
            }
            best = next;
        }
        return best.stock;
    }

    private Measured measure(Stock stock) {
        ServiceCurves curves = model.at(stock);
        return new Measured(stock, curves, part.backorders().of(curves.measure(stock.levels(part.bases()))));
    }

    /** From what the likeliest next spare promises, and what it is measured to give. */
    private void findCrowding(Measured from) {
        for (int base : likeliestBases(from, 1).limit(1).toList()) {
            double promised = ownChange(from, base, 1);
            double measured = measure(from.stock.withLevel(base, from.stock.level(base) + 1)).loss - from.loss;
            double flow = promised * part.flowPerUnit(base);
            crowding = flow < 0 ? Math.max(0, (promised - measured) / flow) : 0;
        }
    }

    private List<Stock> around(Measured from) {
        List<Stock> stocks = new ArrayList<>();
        List<Integer> takers = likeliest(from, 1);
        for (int giver : likeliest(from, -1)) {
            Stock less = from.stock.withLevel(giver, from.stock.level(giver) - 1);
            takers.stream()
                    .filter(taker -> taker != giver)
                    .forEach(taker -> stocks.add(less.withLevel(taker, less.level(taker) + 1)));
        }
        return stocks;
    }

    /** The depot, and the bases that do best with this change of level, as far as their bounds allow it. */
    private List<Integer> likeliest(Measured from, int change) {
        Stream<Integer> depot = Stream.of(part.bases()).filter(point -> allows(from.stock, point, change));
        return Stream.concat(likeliestBases(from, change).limit(LIKELIEST), depot)
                .toList();
    }

    private Stream<Integer> likeliestBases(Measured from, int change) {
        return part.open().stream()
                .filter(base -> allows(from.stock, base, change))
                .map(base -> new Change(base, ownChange(from, base, change) * (1 - crowding * part.flowPerUnit(base))))
                .sorted(Comparator.comparingDouble(Change::loss))
                .map(Change::base);
    }

    private double ownChange(Measured from, int base, int change) {
        return part.backorders().with(from.curves, from.stock, base, change)
                - part.backorders().with(from.curves, from.stock, base, 0);
    }

    private boolean allows(Stock stock, int point, int change) {
        return part.task().levels(point).allows(stock.level(point) + change);
    }
}
