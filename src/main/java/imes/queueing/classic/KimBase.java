package imes.queueing.classic;

import imes.model.Limits;
import imes.model.StockPoint;
import imes.queueing.stages.Weights;
import imes.result.ServiceLevel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;

/** One base in Kim's approximation. */
final class KimBase {
    private final StockPoint base;
    private final int channels;
    private final Weights travel;

    private final Map<Integer, Weights> shops = new HashMap<>();

    private double[] running = {};

    KimBase(StockPoint base, OptionalInt channels) {
        this.base = base;
        this.channels = channels.orElse(Integer.MAX_VALUE);
        travel = Weights.poisson(base.travelWork());
    }

    /** Equation 11: the share of the fleet that runs, given the distribution of what the depot owes. */
    double running(int spares, Weights owed) {
        return owed.expect(count -> running(spares - count));
    }

    private double running(int spares) {
        int index = base.operating() + spares;
        if (index >= running.length) {
            running = Arrays.copyOf(running, index + 16);
        }
        if (running[index] == 0 && index > 0) {
            running[index] = shop(spares).expect(inShop -> runningShare(spares, inShop));
        }
        return running[index];
    }

    /** Equations 15 to 18. */
    ServiceLevel serve(int spares, Weights owed) {
        Weights inShop = Weights.mixture(owed, count -> shop(spares - count));
        ServiceLevel open = OpenPipeline.serve(pipeline(owed, inShop), base.operating(), spares, base.operating());
        double demandFill = open.fillRate() == 0 ? 0 : Math.min(1, open.fillRate() / open.availability());
        return new ServiceLevel(
                open.fillRate(), demandFill, open.protection(), open.expectedBackorders(), open.availability());
    }

    /** Equation 16, with the units that travel added. */
    Weights pipeline(Weights owed, Weights inShop) {
        return owed.convolve(inShop).convolve(travel);
    }

    Weights endlessShop() {
        return Weights.fromRatios(inShop -> base.shopWork() / busy(inShop + 1), Limits.SPARES, Weights.NEGLIGIBLE);
    }

    /** P(b|d), from the rates in equations 1 and 2. {@code spares} is r − d. */
    private Weights shop(int spares) {
        return shops.computeIfAbsent(
                spares,
                key -> Weights.fromRatios(
                        inShop -> base.shopWork() * runningShare(spares, inShop) / busy(inShop + 1),
                        base.operating() + spares,
                        Weights.NEGLIGIBLE));
    }

    private double runningShare(int spares, int inShop) {
        return Math.min(1, 1 + (double) (spares - inShop) / base.operating());
    }

    private int busy(int inShop) {
        return Math.min(inShop, channels);
    }
}
