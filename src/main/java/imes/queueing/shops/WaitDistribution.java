package imes.queueing.shops;

import imes.model.ShopTraffic;
import imes.model.WorkCurve;
import imes.queueing.model.Meter;
import imes.queueing.rates.RateFactor;
import imes.queueing.stages.LogSum;
import imes.queueing.stages.Weights;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The wait in a shared shop. The busy channels are those of M/M/c, or negative binomial where batches come. While all are busy, the wait has the density
 * exp(−∫ (c − a(u)) / σ du), where a(u) is the work that comes at wait u, and σ = Σλs²z / Σλs with z each part's peakedness. docs/sharing.md says why.
 */
public final class WaitDistribution {
    /** The nodes are evenly spaced in the root of the wait, where each moment's integrand is half a unit wide. */
    private static final double STEP = 0.4;

    /** The density is followed until its logarithm is this far below its peak. */
    private static final double DEPTH = 80;

    private static final int MOST_NODES = 20_000;

    private final int channels;
    private final double peakedness;
    private final double rate;
    private final List<Component> components;

    /** The work that comes at each wait, if the rates are {@code factor} times those stated. */
    record Load(double chance, double factor, DoubleUnaryOperator work) {}

    /** {@code rate} must be at least that at which any function of the wait that is asked about decays. */
    public WaitDistribution(int channels, double holdingTime, double peakedness, double rate, List<Load> loads) {
        this.channels = channels;
        this.peakedness = peakedness;
        this.rate = rate;
        components =
                loads.stream().map(load -> new Component(load, holdingTime)).toList();
    }

    /** As one part meets it, whose work is {@code work} while its fleets are whole and {@code own} at each wait. */
    public static WaitDistribution of(
            int channels,
            ShopTraffic traffic,
            double work,
            double repairTime,
            double peakedness,
            DoubleUnaryOperator own) {
        double others = traffic.others().offered();
        double holdingTime = (work * repairTime * peakedness + traffic.othersSquared()) / (work + others);
        return new WaitDistribution(
                channels,
                holdingTime,
                1 + (work * (peakedness - 1) + others * (traffic.othersPeakedness() - 1)) / (work + others),
                channels / holdingTime + work / repairTime / peakedness,
                loads(traffic.others(), traffic.othersSpread(), own));
    }

    /** Of each number of busy channels in an ample shop, up to {@code most}, against that of none. */
    public static double[] logWeightsOfBusy(double work, double peakedness, int most) {
        double some = Math.max(Double.MIN_NORMAL, work);
        double logWork = Math.log(some);
        double[] logs = new double[most + 1];
        for (int busy = 1; busy <= most; busy++) {
            logs[busy] = peakedness == 1
                    ? busy * logWork - LogSum.factorial(busy)
                    : logs[busy - 1] + Math.log(some + (busy - 1) * (peakedness - 1)) - Math.log(peakedness * busy);
        }
        return logs;
    }

    /** A curve's work at other rates. More removals empty the shelves at a shorter wait. */
    public static double scaled(WorkCurve curve, double factor, double wait) {
        return factor * curve.at(factor * wait);
    }

    /** One load for each node of a Gamma factor on {@code uncertain}, on top of the work that is {@code known}. */
    public static List<Load> loads(WorkCurve uncertain, double spread, DoubleUnaryOperator known) {
        return new RateFactor(spread)
                .coarseNodes().stream()
                        .map(node -> new Load(
                                node.chance(),
                                node.factor(),
                                wait -> scaled(uncertain, node.factor(), wait) + known.applyAsDouble(wait)))
                        .toList();
    }

    /** What it took to make, as a {@link Meter} counts. Each node takes several logarithms and powers. */
    public long work() {
        return 100L * components.size() * nodes();
    }

    public int nodes() {
        return components.stream()
                .mapToInt(component -> component.logAtNode.length)
                .max()
                .orElseThrow();
    }

    public double wait(int node) {
        return node * STEP * node * STEP / rate;
    }

    /** Of exactly this many busy channels, which must be fewer than all. */
    public double logChanceOfBusy(int busy) {
        LogSum sum = new LogSum();
        components.forEach(component -> sum.add(component.logOfBusy(busy)));
        return sum.log();
    }

    /** That all channels are busy, with the wait at this node. */
    public double logChanceAt(int node) {
        LogSum sum = new LogSum();
        for (Component component : components) {
            if (node < component.logAtNode.length) {
                sum.add(component.logAtNode[node]);
            }
        }
        return sum.log();
    }

    public double chanceAllBusy() {
        return components.stream()
                .flatMapToDouble(component -> Arrays.stream(component.atNode))
                .sum();
    }

    /** The mean over time of a curve's work, which must be part of the uncertain load. */
    public double mean(WorkCurve curve) {
        return sum((load, wait) -> scaled(curve, load.factor, wait));
    }

    /** Over the units that come. */
    public double meanWait() {
        return sum((load, wait) -> wait * load.work.applyAsDouble(wait))
                / sum((load, wait) -> load.work.applyAsDouble(wait));
    }

    private double sum(ToDoubleBiFunction<Load, Double> figure) {
        double sum = 0;
        for (Component component : components) {
            double free = component.load.chance;
            for (int node = 0; node < component.atNode.length; node++) {
                if (component.atNode[node] > Weights.NEGLIGIBLE) {
                    sum += component.atNode[node] * figure.applyAsDouble(component.load, wait(node));
                    free -= component.atNode[node];
                }
            }
            sum += Math.max(0, free) * figure.applyAsDouble(component.load, 0.0);
        }
        return sum;
    }

    /** The shop under one load. Its chances add up to that of the load. */
    private final class Component {
        private final Load load;
        private final double[] logBusy;
        private final double logScale;
        private final double[] logAtNode;
        private final double[] atNode;

        Component(Load load, double holdingTime) {
            this.load = load;
            logBusy = logWeightsOfBusy(load.work.applyAsDouble(0), peakedness, channels);
            double[] logs = density(holdingTime);
            double logAllBusy = logBusy[channels] + Math.log(channels * peakedness / holdingTime);
            LogSum total = new LogSum();
            IntStream.range(0, channels).forEach(busy -> total.add(logBusy[busy]));
            Arrays.stream(logs).forEach(log -> total.add(logAllBusy + log));
            logScale = Math.log(load.chance) - total.log();
            logAtNode =
                    Arrays.stream(logs).map(log -> logScale + logAllBusy + log).toArray();
            atNode = Arrays.stream(logAtNode).map(Math::exp).toArray();
        }

        /** Times each node's width. The node at 0 carries the trapezoid rule's end correction. */
        private double[] density(double holdingTime) {
            DoubleStream.Builder logs = DoubleStream.builder().add(Math.log(STEP * STEP / 6 / rate));
            double height = 0;
            double peak = 0;
            for (int node = 1; height > peak - DEPTH && node < MOST_NODES; node++) {
                double from = WaitDistribution.this.wait(node - 1);
                double to = WaitDistribution.this.wait(node);
                height -= (channels - load.work.applyAsDouble((from + to) / 2)) * (to - from) / holdingTime;
                peak = Math.max(peak, height);
                logs.add(height + Math.log(2 * node * STEP * STEP / rate));
            }
            return logs.build().toArray();
        }

        double logOfBusy(int busy) {
            return logScale + logBusy[busy];
        }
    }
}
