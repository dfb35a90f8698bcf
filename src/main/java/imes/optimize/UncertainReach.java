package imes.optimize;

import imes.model.Base;
import imes.model.Item;
import imes.model.Limits;
import imes.queueing.rates.RateFactor;
import imes.queueing.stages.Saturation;
import imes.result.Bottleneck;
import imes.result.Caution;
import imes.result.ShopLoad;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * Whether targets can be met when the rates are uncertain, so that any shop with a limit is overloaded at some rate.
 *
 * <p>They surely cannot if the mean of the ceiling at each rate is below a target. They surely can if the chance of an
 * overload is below one minus each target, since endless stock then fills all demand at the other rates. In between, a
 * search must tell.
 */
final class UncertainReach {
    /** More than the error of a mean, so that no verdict rests on it. */
    private static final double MARGIN = 2e-5;

    private UncertainReach() {}

    /** The shops that provably keep a target out of reach. */
    static List<Bottleneck> bottlenecks(Item item) {
        RateFactor factor = new RateFactor(item.rateSpread());
        List<Bottleneck> found = new ArrayList<>();
        for (Base base : item.bases()) {
            double load = base.shopLoad().orElse(0);
            double ceiling = ceiling(factor, base, load);
            if (ceiling + MARGIN < base.minFillRate()) {
                double work = safeWork(factor, base.shopWork(), base.minFillRate());
                found.add(new Bottleneck(
                        Optional.of(base.name()),
                        load,
                        ceiling,
                        (int) work + 1,
                        base.repairRate().orElseThrow() * work / base.channels().orElseThrow()));
            }
        }
        double ceiling = depotCeiling(item, item.depot().channels().orElse(Integer.MAX_VALUE));
        if (!Double.isNaN(ceiling)) {
            double work = safeWork(factor, item.depot().work(item.depotFlow()), highestTarget(item));
            found.add(new Bottleneck(
                    Optional.empty(),
                    item.depotLoad().orElseThrow(),
                    ceiling,
                    (int) work + 1,
                    item.depot().repairRate().orElseThrow()
                            * work
                            / item.depot().channels().orElseThrow()));
        }
        return found;
    }

    /** The likeliest overload, if overloads are too likely for the targets to be surely within reach. */
    static Optional<Caution.MayOverload> doubt(Item item) {
        if (!item.isUncertain()) {
            return Optional.empty();
        }
        RateFactor factor = new RateFactor(item.rateSpread());
        return item.bases().stream()
                .filter(base -> base.minFillRate() > 0)
                .flatMap(base -> {
                    double depot = base.depotFlow() > 0 ? item.depotLoad().orElse(0) : 0;
                    boolean own = base.shopLoad().orElse(0) > depot;
                    ShopLoad shop = new ShopLoad(
                            Optional.of(base.name()).filter(any -> own),
                            own ? base.shopLoad().orElseThrow() : depot);
                    double chance = factor.chanceAbove(1 / shop.load());
                    return chance < 1 - base.minFillRate()
                            ? Stream.<Caution.MayOverload>empty()
                            : Stream.of(new Caution.MayOverload(
                                    shop,
                                    chance,
                                    1
                                            + (int)
                                                    (own
                                                            ? safeWork(factor, base.shopWork(), base.minFillRate())
                                                            : safeWork(
                                                                    factor,
                                                                    item.depot().work(item.depotFlow()),
                                                                    highestTarget(item)))));
                })
                .max(Comparator.comparingDouble(Caution.MayOverload::probability));
    }

    /** No fewer can reach the base's target. */
    static int fewestChannels(Item item, Base base) {
        RateFactor factor = new RateFactor(item.rateSpread());
        return first(channels -> ceiling(factor, base, base.shopWork() / channels) + MARGIN >= base.minFillRate());
    }

    static int fewestDepotChannels(Item item) {
        return first(channels -> Double.isNaN(depotCeiling(item, channels)));
    }

    /** A guess at the plan, at which to make the model accurate first. */
    static int[] likelyStock(Item item) {
        return item.bases().stream()
                .mapToInt(base -> {
                    double away =
                            base.shopWork() + base.travelWork() + item.depot().work(base.depotFlow());
                    return base.fixedSpares().orElse((int) Math.min(
                            Limits.SPARES, 1 + away + 1.5 * Math.sqrt(away + Math.pow(item.rateSpread() * away, 2))));
                })
                .toArray();
    }

    static int mostSparesTried(Item item) {
        return Math.min(
                Limits.SPARES, 20 + 10 * Arrays.stream(likelyStock(item)).max().orElseThrow());
    }

    private static double ceiling(RateFactor factor, Base base, double load) {
        return load == 0 || base.minFillRate() == 0 || factor.chanceAbove(1 / load) < 1 - base.minFillRate()
                ? 1
                : factor.mean(x -> Saturation.fillCeiling(base.operating(), x * load));
    }

    /**
     * A bound on the fill rates of the depot's bases, if it is below their targets; else NaN. A fill rate is at most the
     * share of removals that come back, and those shares, weighted by work, add up to the channels at most.
     */
    private static double depotCeiling(Item item, int channels) {
        RateFactor factor = new RateFactor(item.rateSpread());
        List<Base> asking = item.bases().stream()
                .filter(base -> base.minFillRate() > 0 && base.depotFlow() > 0)
                .toList();
        double work = asking.stream()
                .mapToDouble(base -> item.depot().work(base.depotFlow()))
                .sum();
        if (work == 0 || factor.chanceAbove(channels / work) < 1 - highestTarget(item)) {
            return Double.NaN;
        }
        double needed = asking.stream()
                        .mapToDouble(base -> item.depot().work(base.depotFlow()) * base.minFillRate())
                        .sum()
                / work;
        double together = factor.mean(x -> Math.min(1, channels / (x * work)));
        return together + MARGIN < needed
                ? together
                : asking.stream()
                        .mapToDouble(base -> {
                            double alone = ceiling(factor, base, item.depot().work(base.depotFlow()) / channels);
                            return alone + MARGIN < base.minFillRate() ? alone : Double.POSITIVE_INFINITY;
                        })
                        .filter(Double::isFinite)
                        .min()
                        .orElse(Double.NaN);
    }

    /** The capacity that is overloaded only half as often as the target allows, so that a modest stock reaches it. */
    private static double safeWork(RateFactor factor, double work, double target) {
        return Math.min(Integer.MAX_VALUE - 1, work * factor.passedWith((1 - target) / 2));
    }

    private static double highestTarget(Item item) {
        return item.bases().stream().mapToDouble(Base::minFillRate).max().orElseThrow();
    }

    /** The least number from 1 up that passes a test which all larger ones pass too. */
    private static int first(IntPredicate enough) {
        int low = 0;
        int high = Limits.CHANNELS;
        while (high - low > 1) {
            int middle = Math.min((low + high) >>> 1, 2 * low + 1);
            if (enough.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
