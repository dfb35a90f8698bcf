package imes.optimize.reach;

import imes.model.Limits;
import imes.model.Part;
import imes.model.Stock;
import imes.model.StockGroup;
import imes.model.StockPoint;
import imes.model.TargetMeasure;
import imes.model.Terms;
import imes.optimize.solver.Task;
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
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Whether targets can be met when the rates are uncertain, so that any shop with a limit is overloaded at some rate.
 *
 * <p>They surely cannot if the mean of the ceiling at each rate is below a target. They surely can if the chance of an
 * overload is below one minus each target, since endless stock then fills all demand at the other rates. In between, a search must tell. So must one
 * where batches overload a shop and {@link Reachability} has no verdict.
 */
public final class UncertainReach {
    /** More than the error of a mean, so that no verdict rests on it. */
    private static final double MARGIN = 2e-5;

    private final Task task;
    private final Part part;
    private final RateFactor factor;

    public UncertainReach(Task task) {
        this.task = task;
        part = task.part();
        factor = new RateFactor(part.rateSpread());
    }

    /** The shops that provably keep a target out of reach. */
    List<Bottleneck> bottlenecks() {
        List<Bottleneck> found = new ArrayList<>();
        for (int point = 0; point <= part.root(); point++) {
            OptionalInt channels = task.stock().channels(point);
            double ceiling = channels.isPresent() ? ceilingBelowTarget(point, channels.getAsInt()) : Double.NaN;
            if (!Double.isNaN(ceiling)) {
                StockPoint shop = part.point(point);
                double work = safeWork(point);
                found.add(new Bottleneck(
                        shop.site(),
                        part.load(point, task.stock()),
                        ceiling,
                        (int) work + 1,
                        shop.repairRate().orElseThrow() * work / channels.getAsInt()));
            }
        }
        return found;
    }

    /** The likeliest overload, if overloads are too likely for the targets to be surely within reach. */
    public Optional<Caution.MayOverload> doubt() {
        List<Caution.MayOverload> doubts = new ArrayList<>();
        for (int base = 0; base < part.root() && (part.isUncertain() || part.isLumpy()); base++) {
            int depot = part.root();
            boolean depotFirst = part.point(base).upstreamFlow() > 0 && fullAt(depot) <= fullAt(base);
            int busiest = depotFirst ? depot : base;
            double chance = chanceOfOverload(busiest);
            // An overloaded shop still takes removals at its capacity, which is more than at the mean rate.
            double lost = countsRemovals(base) && chance > 0 ? chance * Math.max(1, fullAt(busiest)) : chance;
            if (target(base) > 0 && lost >= 1 - target(base)) {
                double others = othersWork(busiest);
                double load = (part.work(busiest) + others)
                        / task.stock().channels(busiest).orElseThrow();
                doubts.add(new Caution.MayOverload(
                        new ShopLoad(part.point(busiest).site(), load),
                        chance,
                        1 + (int) (safeWork(busiest) + others)));
            }
        }
        return doubts.stream().max(Comparator.comparingDouble(Caution.MayOverload::probability));
    }

    private double chanceOfOverload(int point) {
        if (part.isUncertain()) {
            return factor.chanceAbove(fullAt(point));
        }
        return fullAt(point) <= 1 ? 1 : 0;
    }

    /** The factor on the part's rates at which a shop is full. */
    private double fullAt(int point) {
        OptionalInt channels = task.stock().channels(point);
        if (channels.isEmpty() || part.work(point) == 0) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.max(0, channels.getAsInt() - othersWork(point)) / part.work(point);
    }

    private double othersWork(int point) {
        return task.traffic()
                .sharedAt(part.point(point))
                .map(traffic -> traffic.others().offered())
                .orElse(0.0);
    }

    /** In a shared shop the other parts' rates may be uncertain too, which {@link #doubt} leaves out. */
    public boolean mayHaveNoPlan() {
        return (part.isUncertain() && task.traffic().isShared()) || doubt().isPresent();
    }

    /** No fewer can reach the targets. */
    int fewestChannels(int point) {
        return first(channels -> Double.isNaN(ceilingBelowTarget(point, channels)));
    }

    /** A guess at the bases' levels, at which to make the model accurate first. */
    public int[] likelyLevels() {
        int[] levels = new int[part.root()];
        for (int i = 0; i < levels.length; i++) {
            double away = part.unitsAway(i, 1);
            double cover = part.point(i).batchCover();
            double likely =
                    1 + away + cover + 1.5 * Math.sqrt(away * (1 + cover) + Math.pow(part.rateSpread() * away, 2));
            levels[i] = task.levels(i).capped((int) likely);
        }
        return levels;
    }

    /** At one base, or in one pool. */
    public int mostSparesTried() {
        Stock likely = task.stock().withLevels(likelyLevels());
        int most = 0;
        for (StockGroup group : StockGroup.of(part)) {
            most = Math.max(most, (group.lends() ? 5 : 10) * group.total(likely));
        }
        return Math.min(Limits.SPARES, 20 + most);
    }

    /** A bound on the fill rates that a shop serves, if it is below their targets; else NaN. */
    private double ceilingBelowTarget(int point, int channels) {
        return point == part.root() ? depotCeiling(channels) : baseCeiling(point, part.work(point) / channels);
    }

    private double baseCeiling(int base, double load) {
        if (load == 0 || target(base) == 0 || countsRemovals(base) || factor.chanceAbove(1 / load) < 1 - target(base)) {
            return Double.NaN;
        }
        double ceiling = factor.mean(x -> Saturation.ceiling(
                task.objective().at(base).measure(), Saturation.boundingFleet(part.point(base)), x * load));
        return ceiling + MARGIN < target(base) ? ceiling : Double.NaN;
    }

    /** A fill rate is at most the share of removals that come back, and those shares, weighted by work, add up to the channels at most. */
    private double depotCeiling(int channels) {
        IntToDoubleFunction sent = base -> part.depot().work(part.point(base).upstreamFlow());
        int[] asking = IntStream.range(0, part.root())
                .filter(base ->
                        target(base) > 0 && !countsRemovals(base) && Saturation.boundingFleet(part.point(base)) > 0)
                .toArray();
        double work = Arrays.stream(asking).mapToDouble(sent).sum();
        if (work == 0 || factor.chanceAbove(channels / work) < 1 - target(part.root())) {
            return Double.NaN;
        }
        double needed = Arrays.stream(asking)
                        .mapToDouble(base -> sent.applyAsDouble(base) * target(base))
                        .sum()
                / work;
        double together = factor.mean(x -> Math.min(1, channels / (x * work)));
        if (together + MARGIN < needed) {
            return together;
        }
        return Arrays.stream(asking)
                .mapToDouble(base -> baseCeiling(base, sent.applyAsDouble(base) / channels))
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
    }

    /** The capacity that is overloaded only half as often as the target allows, so that a modest stock reaches it. */
    private double safeWork(int point) {
        double highest = part.isUncertain() ? factor.passedWith((1 - target(point)) / 2) : 1;
        return Math.min(Integer.MAX_VALUE - 1, part.work(point) * highest);
    }

    /** Such a target is a ratio of two means over the rates, which the ceilings at each rate do not bound. */
    private boolean countsRemovals(int base) {
        return task.objective().at(base).measure() == TargetMeasure.REMOVALS;
    }

    /** Whether more congestion might raise a share that a target counts, which the proof of a plan rules out. */
    public boolean defeatsProof() {
        return part.isUncertain()
                && part.root() > 1
                && (task.stock().channels(part.root()).isPresent() || task.choosesChannels(part.root()))
                && IntStream.range(0, part.root()).anyMatch(base -> target(base) > 0 && countsRemovals(base));
    }

    /** The depot serves the highest of its bases' targets. */
    private double target(int point) {
        if (point == part.root()) {
            return task.objective().terms().stream()
                    .mapToDouble(Terms::requiredFillRate)
                    .max()
                    .orElseThrow();
        }
        return task.objective().at(point).requiredFillRate();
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
