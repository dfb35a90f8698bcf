package imes.queueing.classic;

import imes.model.Limits;
import imes.model.Part;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.queueing.model.ServiceCurves;
import imes.queueing.stages.Weights;
import imes.result.ServiceLevel;
import imes.work.Cancellation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The approximation in sections 2.2 to 2.7 of Kim's paper, with the corrections listed in docs/methods/other-methods.md.
 *
 * <p>It treats the depot as a birth-death process, splits its units among the bases binomially, and adds a base's
 * shop, depot and travel counts as if they were independent.
 */
final class KimNetwork {
    private static final double SETTLED = 1e-9;
    private static final int UNDAMPED_ROUNDS = 20;
    private static final int MOST_ROUNDS = 500;

    /** Tails are cut far below the error of the approximation itself. */
    private static final double TAIL = 1e-14;

    private final Part part;
    private final List<KimBase> bases;
    private final int depotChannels;

    KimNetwork(Part part, Stock channels) {
        this.part = part;
        bases = IntStream.range(0, part.root())
                .mapToObj(i -> new KimBase(part.point(i), channels.channels(i)))
                .toList();
        depotChannels = channels.channels(part.root()).orElse(Integer.MAX_VALUE);
    }

    /** Step 2: each base's curve if its fleet were endless, so that every shop is an M/M/c queue. */
    ServiceCurves endlessFleet() {
        double flow = part.sum(StockPoint::upstreamFlow);
        Weights atDepot = Weights.fromRatios(count -> flow / repairs(count + 1), Limits.DEPOT_QUEUE, TAIL);
        return index -> {
            StockPoint base = part.point(index);
            double share = flow == 0 ? 0 : base.upstreamFlow() / flow;
            Weights owed = Weights.mixture(atDepot, total -> binomial(total, share, 0, total));
            Weights pipeline = bases.get(index).pipeline(owed, bases.get(index).endlessShop());
            return spares -> OpenPipeline.serve(pipeline, base.operating(), spares, Integer.MAX_VALUE);
        };
    }

    ServiceCurves at(int[] spares) {
        int[] stock = spares.clone();
        List<ServiceLevel> service = measure(stock);
        return index -> level -> {
            int[] changed = stock.clone();
            changed[index] = level;
            return (level == stock[index] ? service : measure(changed)).get(index);
        };
    }

    /** Steps 3 and 4. */
    List<ServiceLevel> measure(int[] spares) {
        Split split = new Split(spares);
        Weights atDepot = Weights.fromRatios(total -> split.settle(total) / repairs(total + 1), split.units, TAIL);
        split.settle(atDepot.last());
        List<ServiceLevel> service = new ArrayList<>();
        for (int i = 0; i < spares.length; i++) {
            int index = i;
            service.add(bases.get(i)
                    .serve(
                            spares[i],
                            Weights.mixture(atDepot, total -> split.owed.get(total)[index])));
        }
        return service;
    }

    /** Equation 9. */
    private double repairs(int atDepot) {
        return part.depot().repairRate().orElse(Double.POSITIVE_INFINITY) * Math.min(atDepot, depotChannels);
    }

    /** Equation 13: binomial, cut to a range and normalised. */
    private static Weights binomial(int trials, double share, int least, int most) {
        double odds = Math.min(1e100, share / (1 - share));
        return Weights.fromRatios(k -> odds * (trials - least - k) / (least + k + 1), most - least, TAIL)
                .shift(least);
    }

    /** Equations 10 to 13: how the units at the depot divide among the bases, for each number of them. */
    private final class Split {
        private final int[] spares;
        private final int units;
        private final double[] flow;
        private final List<Weights[]> owed = new ArrayList<>();

        Split(int[] spares) {
            this.spares = spares;
            units = IntStream.range(0, spares.length).map(this::unitsOf).sum();
            flow = part.bases().stream().mapToDouble(StockPoint::upstreamFlow).toArray();
        }

        private int unitsOf(int index) {
            StockPoint base = part.point(index);
            return base.upstreamFlow() > 0 ? base.operating() + spares[index] : 0;
        }

        /** λ(d), by the fixed point of E(n|d). Totals come in rising order, and each starts from the one before. */
        double settle(int total) {
            if (total == owed.size()) {
                Cancellation.check();
                Weights[] split = new Weights[spares.length];
                int round = 0;
                while (improve(total, split, round < UNDAMPED_ROUNDS ? 1 : 0.5) > SETTLED && round < MOST_ROUNDS) {
                    round++;
                }
                owed.add(split);
            }
            return inflow();
        }

        private double inflow() {
            double sum = 0;
            for (double part : flow) {
                sum += part;
            }
            return sum;
        }

        /** One round of the fixed point. Returns the largest change, as a share of a base's fleet. */
        private double improve(int total, Weights[] split, double step) {
            double inflow = inflow();
            double change = 0;
            for (int i = 0; i < spares.length; i++) {
                int own = unitsOf(i);
                split[i] = binomial(
                        total,
                        inflow == 0 ? 0 : flow[i] / inflow,
                        Math.max(0, total - (units - own)),
                        Math.min(total, own));
                double whole = part.point(i).upstreamFlow();
                if (whole > 0) {
                    double gap = whole * bases.get(i).running(spares[i], split[i]) - flow[i];
                    flow[i] += step * gap;
                    change = Math.max(change, Math.abs(gap) / whole);
                }
            }
            return change;
        }
    }
}
