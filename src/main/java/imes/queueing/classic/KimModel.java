package imes.queueing.classic;

import imes.model.Base;
import imes.model.Item;
import imes.model.Limits;
import imes.queueing.model.ServiceCurves;
import imes.queueing.model.StockModel;
import imes.queueing.stages.Weights;
import imes.result.Caution;
import imes.result.RefusedException;
import imes.result.ServiceLevel;
import imes.result.ShopLoad;
import imes.work.Cancellation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The approximation in sections 2.2 to 2.7 of Kim's paper, with the corrections listed in docs/methods.md.
 *
 * <p>It treats the depot as a birth-death process, splits its units among the bases binomially, and adds a base's
 * shop, depot and travel counts as if they were independent.
 */
public final class KimModel implements StockModel {
    private static final double SETTLED = 1e-9;
    private static final int UNDAMPED_ROUNDS = 20;
    private static final int MOST_ROUNDS = 500;

    /** Tails are cut far below the error of the approximation itself. */
    private static final double TAIL = 1e-14;

    private final Item item;
    private final List<KimBase> bases;

    public KimModel(Item item) {
        checkSteadyState(item);
        OpenPipeline.checkSize(item);
        if (item.depot().spares() > 0) {
            throw new RefusedException(new Caution.KimDepotStock(item.depot().spares()));
        }
        this.item = item;
        bases = item.bases().stream().map(KimBase::new).toList();
    }

    /** Step 1. */
    private static void checkSteadyState(Item item) {
        refuseOverload(Optional.empty(), item.depotLoad());
        item.bases().forEach(base -> refuseOverload(Optional.of(base.name()), base.shopLoad()));
    }

    private static void refuseOverload(Optional<String> base, OptionalDouble load) {
        if (load.orElse(0) >= 1) {
            throw new RefusedException(new Caution.KimOverload(new ShopLoad(base, load.orElseThrow())));
        }
    }

    /** Step 2: each base's curve if its fleet were endless, so that every shop is an M/M/c queue. */
    public ServiceCurves endlessFleet() {
        double flow = item.depotFlow();
        Weights atDepot = Weights.fromRatios(count -> flow / repairs(count + 1), Limits.DEPOT_QUEUE, TAIL);
        return index -> {
            Base base = item.bases().get(index);
            double share = flow == 0 ? 0 : base.depotFlow() / flow;
            Weights owed = Weights.mixture(atDepot, total -> binomial(total, share, 0, total));
            Weights pipeline = bases.get(index).pipeline(owed, bases.get(index).endlessShop());
            return spares -> OpenPipeline.serve(pipeline, base.operating(), spares, Integer.MAX_VALUE);
        };
    }

    @Override
    public ServiceCurves at(int[] spares) {
        int[] stock = spares.clone();
        List<ServiceLevel> service = measure(stock);
        return index -> level -> {
            int[] changed = stock.clone();
            changed[index] = level;
            return (level == stock[index] ? service : measure(changed)).get(index);
        };
    }

    /** Steps 3 and 4. */
    @Override
    public List<ServiceLevel> measure(int[] spares) {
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
        return item.depot().repairRate().orElse(Double.POSITIVE_INFINITY)
                * Math.min(atDepot, item.depot().channels().orElse(Integer.MAX_VALUE));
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
            flow = item.bases().stream().mapToDouble(Base::depotFlow).toArray();
        }

        private int unitsOf(int index) {
            Base base = item.bases().get(index);
            return base.depotFlow() > 0 ? base.operating() + spares[index] : 0;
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
                double whole = item.bases().get(i).depotFlow();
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
