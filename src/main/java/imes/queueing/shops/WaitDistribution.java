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

/**
 * The wait in a shared shop. The busy channels are those of M/M/c, or negative binomial where batches come. While all are busy, the wait has the density
 * exp(−∫ (c − a(u)) / σ du), where a(u) is the work that comes at wait u, and σ = Σλs²z / Σλs with z each part's peakedness. docs/methods/sharing.md says why.
 */
public final class WaitDistribution {
    /** The nodes are evenly spaced in the root of the wait, where each moment's integrand is half a unit wide. */
    private static final double STEP = 0.4;

    /** The density is followed until its logarithm is this far below its peak. */
    private static final double DEPTH = 80;

    private static final int MOST_NODES = 20_000;

    /** Below this, a sum of chances may have lost terms that a double cannot hold. */
    private static final double LEAST_CHANCE = 1e-280;

    private final int channels;
    private final double peakedness;
    private final double rate;
    private final Loads loads;
    private final Component[] components;

    /** By node. This and the next two grow as far as the longest case reaches. */
    private double[] waits = {0};

    /** By node, the known work halfway from the node before. All the cases share it. */
    private double[] knownWork = {0};

    /** Room for one case's heights while their number is unknown. */
    private double[] found = {0};

    /** By node, the chance that all channels are busy with the wait there. */
    private final double[] atNode;

    /** The work that comes: one case for each node of a Gamma factor on the rates of {@code uncertain}, on top of what is {@code known}. */
    public record Loads(WorkCurve uncertain, double spread, DoubleUnaryOperator known) {}

    /** {@code rate} must be at least that at which any function of the wait that is asked about decays. */
    public WaitDistribution(int channels, double holdingTime, double peakedness, double rate, Loads loads) {
        this.channels = channels;
        this.peakedness = peakedness;
        this.rate = rate;
        this.loads = loads;
        List<RateFactor.Node> cases = new RateFactor(loads.spread).coarseNodes();
        components = new Component[cases.size()];
        int nodes = 0;
        for (int i = 0; i < components.length; i++) {
            components[i] = new Component(cases.get(i), holdingTime);
            nodes = Math.max(nodes, components[i].chances.length);
        }
        atNode = new double[nodes];
        for (Component component : components) {
            component.addTo(atNode);
        }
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

    public static Loads loads(WorkCurve uncertain, double spread, DoubleUnaryOperator known) {
        return new Loads(uncertain, spread, known);
    }

    /** What it took to make, as a {@link Meter} counts. Each node takes a power and several look-ups. */
    public long work() {
        return 100L * components.length * nodes();
    }

    public int nodes() {
        return atNode.length;
    }

    public double wait(int node) {
        return waits[node];
    }

    /** The node at 0 carries the trapezoid rule's end correction. */
    private double width(double node) {
        return (node == 0 ? 1.0 / 6 : 2 * node) * (STEP * STEP / rate);
    }

    /** Of exactly this many busy channels, which must be fewer than all. */
    public double logChanceOfBusy(int busy) {
        LogSum sum = new LogSum();
        for (Component component : components) {
            sum.add(component.logScale + component.logBusy[busy]);
        }
        return sum.log();
    }

    /** That all channels are busy, with the wait at this node. */
    public double logChanceAt(int node) {
        if (atNode[node] > LEAST_CHANCE) {
            return Math.log(atNode[node]);
        }
        LogSum sum = new LogSum();
        for (Component component : components) {
            if (node < component.heights.length) {
                sum.add(component.logScale + component.logAllBusy + component.heights[node]);
            }
        }
        return sum.log() + Math.log(width(node));
    }

    public double chanceAllBusy() {
        double sum = 0;
        for (double chance : atNode) {
            sum += chance;
        }
        return sum;
    }

    /** The mean over time of a curve's work, which must be part of the uncertain load. */
    public double mean(WorkCurve curve) {
        return sum((factor, wait) -> scaled(curve, factor, wait));
    }

    /** Over the units that come. */
    public double meanWait() {
        return sum((factor, wait) -> wait * load(factor, wait)) / sum(this::load);
    }

    private double load(double factor, double wait) {
        return scaled(loads.uncertain, factor, wait) + loads.known.applyAsDouble(wait);
    }

    private void addNodes() {
        int from = knownWork.length;
        knownWork = Arrays.copyOf(knownWork, from + from / 2 + 32);
        found = Arrays.copyOf(found, knownWork.length);
        waits = Arrays.copyOf(waits, knownWork.length);
        double count = from;
        for (int node = from; node < waits.length; node++, count++) {
            waits[node] = count * STEP * count * STEP / rate;
            knownWork[node] = loads.known.applyAsDouble((waits[node - 1] + waits[node]) / 2);
        }
    }

    @FunctionalInterface
    private interface Figure {
        double at(double factor, double wait);
    }

    private double sum(Figure figure) {
        double sum = 0;
        for (Component component : components) {
            sum += component.sum(figure);
        }
        return sum;
    }

    /** The shop under one load. Its chances add up to that of the load. */
    private final class Component {
        private final RateFactor.Node rates;
        private final double[] logBusy;
        private final double logAllBusy;
        private final double logScale;

        /** By node, the logarithm of the density against that at no wait. */
        private final double[] heights;

        private final double[] chances;
        private double peak;

        Component(RateFactor.Node rates, double holdingTime) {
            this.rates = rates;
            logBusy = logWeightsOfBusy(load(rates.factor(), 0), peakedness, channels);
            logAllBusy = logBusy[channels] + Math.log(channels * peakedness / holdingTime);
            heights = heights(holdingTime);
            chances = new double[heights.length];
            logScale = Math.log(rates.chance()) - logTotal(weighNodes());
            scale(Math.exp(logScale + logAllBusy + peak));
        }

        private double[] heights(double holdingTime) {
            double height = 0;
            double from = 0;
            int node = 1;
            for (; height > peak - DEPTH && node < MOST_NODES; node++) {
                if (node == knownWork.length) {
                    addNodes();
                }
                double to = waits[node];
                double work = scaled(loads.uncertain, rates.factor(), (from + to) / 2) + knownWork[node];
                height -= (channels - work) * (to - from) / holdingTime;
                peak = height > peak ? height : peak;
                found[node] = height;
                from = to;
            }
            return Arrays.copyOf(found, node);
        }

        /** Against the density's peak. Returns their sum. */
        private double weighNodes() {
            double sum = 0;
            double count = 0;
            for (int node = 0; node < chances.length; node++, count++) {
                chances[node] = width(count) * Math.exp(heights[node] - peak);
                sum += chances[node];
            }
            return sum;
        }

        private double logTotal(double atNodes) {
            LogSum total = new LogSum();
            total.add(logAllBusy + peak + Math.log(atNodes));
            for (int busy = 0; busy < channels; busy++) {
                total.add(logBusy[busy]);
            }
            return total.log();
        }

        private void scale(double factor) {
            for (int node = 0; node < chances.length; node++) {
                chances[node] *= factor;
            }
        }

        void addTo(double[] sums) {
            for (int node = 0; node < chances.length; node++) {
                sums[node] += chances[node];
            }
        }

        double sum(Figure figure) {
            double sum = 0;
            double free = rates.chance();
            for (int node = 0; node < chances.length; node++) {
                if (chances[node] > Weights.NEGLIGIBLE) {
                    sum += chances[node] * figure.at(rates.factor(), waits[node]);
                    free -= chances[node];
                }
            }
            return sum + Math.max(0, free) * figure.at(rates.factor(), 0);
        }
    }
}
