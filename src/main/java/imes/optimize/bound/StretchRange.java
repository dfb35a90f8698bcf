package imes.optimize.bound;

import imes.optimize.bound.BaseFlow.Availability;
import java.util.Arrays;
import java.util.function.DoublePredicate;

/**
 * Bounds the plans of a box whose stretch lies in a range. Two things tie the bases together: they keep no more benches busy than
 * the depot has, and their leads add up to 1 at most. With a price on each, every base can choose its level alone. Any prices give
 * a valid bound.
 */
final class StretchRange {
    private static final int BISECTIONS = 11;

    /** Bounding a range takes about this many multiplications for each level, beside {@link BaseFlow#workWithin}. */
    static final int WORK_FOR_A_LEVEL = 4 * 3 * BISECTIONS;

    private final DepotFlow depot;
    private final double[][] charges;
    private final double low;
    private final double high;
    private final Availability[][] limits;

    /** By base and level above the lowest, at the latest prices. */
    private final double[][] costs;

    private final Choice choice;

    /** Of the bases' cheapest levels at some prices. */
    private record Choice(double bound, double busyBenches, double leads) {}

    /** {@code charges} is what each level costs beside its backorders. */
    StretchRange(DepotFlow depot, double[][] charges, double low, double high) {
        this.depot = depot;
        this.charges = charges;
        this.low = low;
        this.high = high;
        limits = depot.bases().stream().map(base -> base.within(low, high)).toArray(Availability[][]::new);
        costs = Arrays.stream(charges).map(double[]::clone).toArray(double[][]::new);
        double usualLead = depot.usualShortageCost() / 5;
        double firstBench = benchPrice(usualLead);
        double lead = price(usualLead, price -> choose(firstBench, price).leads() > 1);
        choice = choose(benchPrice(lead), lead);
    }

    double low() {
        return low;
    }

    double high() {
        return high;
    }

    double bound() {
        return choice.bound();
    }

    /** Lowers each of {@code least} to this range's bound on the plans with that level. */
    void lower(double[][] least) {
        for (int base = 0; base < costs.length; base++) {
            double others = bound() - Arrays.stream(costs[base]).min().orElseThrow();
            for (int i = 0; i < costs[base].length; i++) {
                least[base][i] = Math.min(least[base][i], others + costs[base][i]);
            }
        }
    }

    private double benchPrice(double leadPrice) {
        return price(depot.usualBenchPrice(), price -> choose(price, leadPrice).busyBenches() > depot.benches());
    }

    /** About the highest price that is too low, or 0. It is found most finely near the usual one. */
    private static double price(double usual, DoublePredicate tooLow) {
        double found = 0;
        for (int i = 1; i <= BISECTIONS; i++) {
            double tried = found + Math.scalb(1.0, -i);
            found = tooLow.test(usual * tried / (1 - tried)) ? tried : found;
        }
        return usual * found / (1 - found);
    }

    private Choice choose(double benchPrice, double leadPrice) {
        double bound = -benchPrice * depot.benches() - leadPrice;
        double busyBenches = 0;
        double leads = 0;
        for (int base = 0; base < costs.length; base++) {
            BaseFlow flow = depot.bases().get(base);
            double grounded = depot.shortageCost(base) * flow.fleet();
            double worth = grounded - benchPrice * flow.work();
            Choice best = new Choice(Double.POSITIVE_INFINITY, 0, 0);
            for (int i = 0; i < costs[base].length; i++) {
                Availability limit = limits[base][i];
                boolean leading = worth * (limit.mostWithLead() - limit.most()) > leadPrice * limit.lead();
                double availability = leading ? limit.mostWithLead() : worth > 0 ? limit.most() : limit.least();
                double lead = leading ? limit.lead() : 0;
                costs[base][i] = charges[base][i] + grounded - worth * availability + leadPrice * lead;
                if (costs[base][i] < best.bound()) {
                    best = new Choice(costs[base][i], flow.work() * availability, lead);
                }
            }
            bound += best.bound();
            busyBenches += best.busyBenches();
            leads += best.leads();
        }
        return new Choice(bound, busyBenches, leads);
    }
}
