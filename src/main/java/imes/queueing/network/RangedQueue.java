package imes.queueing.network;

import imes.model.ShopTraffic;
import imes.queueing.model.Meter;
import imes.queueing.shops.WaitDistribution;
import imes.queueing.stages.LogSum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * One part's units in a shared shop, while the wait there is within a {@link WaitRange}. Each busy channel holds one of them with a
 * chance equal to its share of the work, and those that wait are the ones that came during the wait.
 */
final class RangedQueue {
    /** The queue is followed until the logarithm of its weight is this far below its peak. */
    private static final double DEPTH = 25;

    private final int channels;
    private final double work;
    private final double others;
    private final double own;
    private final Meter meter;

    /** By the busy channels, when they are fewer than all. */
    private final double[] chanceOfBusy;

    private final List<Wait> waits = new ArrayList<>();

    /** @param logWeight of its chance, less the units that come during it */
    private record Wait(double inRepairTimes, double logWeight) {}

    RangedQueue(WaitRange range, int channels, ShopTraffic traffic, double work, double repairTime, Meter meter) {
        this.channels = channels;
        this.work = work;
        this.meter = meter;
        double factor = work / traffic.own().offered();
        DoubleUnaryOperator sent = at -> WaitDistribution.scaled(traffic.own(), factor, at);
        WaitDistribution wait = WaitDistribution.of(channels, traffic, work, repairTime, 1, sent);
        meter.add(wait.work());
        others = Math.max(Double.MIN_NORMAL, traffic.others().at(0));
        own = sent.applyAsDouble(0);
        chanceOfBusy = new double[channels];
        double below = 0;
        for (int busy = 0; busy < channels; busy++) {
            double chance = Math.exp(wait.logChanceOfBusy(busy));
            chanceOfBusy[busy] = range.overlap(below, chance);
            below += chance;
        }
        double arrivals = 0;
        for (int node = 0; node < wait.nodes(); node++) {
            double before = wait.wait(Math.max(0, node - 1));
            arrivals += sent.applyAsDouble((before + wait.wait(node)) / 2) * (wait.wait(node) - before) / repairTime;
            double chance = Math.exp(wait.logChanceAt(node));
            double inside = range.overlap(below, chance);
            if (inside > 0) {
                waits.add(new Wait(wait.wait(node) / repairTime, Math.log(inside) - arrivals));
            }
            below += chance;
        }
    }

    /** As {@link Law#inShop}. */
    double[] weights(double throughput, int most) {
        double sent = throughput * work;
        double[] logWaiting = logWaiting(sent, most);
        double largest = Math.max(0, Arrays.stream(logWaiting).max().orElseThrow());
        double[] waiting =
                Arrays.stream(logWaiting).map(log -> Math.exp(log - largest)).toArray();
        double[] oneChannel = {others / (others + own), sent / (others + own)};
        double[] inRepair = Counts.NONE;
        double[] weights = new double[most + 1];
        for (int busy = 0; busy < channels; busy++) {
            add(weights, inRepair, chanceOfBusy[busy] * Math.exp(-largest));
            inRepair = Counts.convolved(inRepair, oneChannel, most, meter);
        }
        add(weights, Counts.convolved(inRepair, waiting, most, meter), 1);
        return Counts.asChances(weights);
    }

    /** By the number that wait for a channel. It ends once its tail is negligible. */
    private double[] logWaiting(double sent, int most) {
        double[] logs = new double[most + 1];
        double[] logMeans = waits.stream()
                .mapToDouble(wait -> Math.log(sent * wait.inRepairTimes))
                .toArray();
        double peak = Double.NEGATIVE_INFINITY;
        int count = 0;
        for (; count <= most && (count == 0 || logs[count - 1] > peak - DEPTH); count++) {
            LogSum sum = new LogSum();
            for (int i = 0; i < logMeans.length; i++) {
                sum.add(waits.get(i).logWeight + (count == 0 ? 0 : count * logMeans[i]));
            }
            logs[count] = sum.log() - LogSum.factorial(count);
            peak = Math.max(peak, logs[count]);
        }
        meter.add(20L * count * logMeans.length);
        return Arrays.copyOf(logs, count);
    }

    private static void add(double[] sums, double[] terms, double factor) {
        for (int count = 0; count < Math.min(sums.length, terms.length); count++) {
            sums[count] += factor * terms[count];
        }
    }
}
