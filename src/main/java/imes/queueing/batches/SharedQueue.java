package imes.queueing.batches;

import imes.model.ShopTraffic;
import imes.queueing.model.Meter;
import imes.queueing.shops.WaitDistribution;
import imes.queueing.stages.LogSum;
import imes.work.Cancellation;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The units of a part with batches in a shared shop: those that hold a channel, the rest of the batch that is being served, and the
 * batches that came during the wait. docs/methods/sharing.md has the method.
 *
 * @param work the channels that the part keeps busy while its fleets are whole
 * @param feedback the share of the fall in its work at long waits that counts here. A base's shelf counts the base's own
 */
record SharedQueue(int channels, ShopTraffic traffic, double work, double repairTime, Batch batch, double feedback) {
    private static final double NEGLIGIBLE = 1e-13;
    private static final double LOG_NEGLIGIBLE = Math.log(NEGLIGIBLE);

    /** A chance is carried as its logarithm while that is below this. */
    private static final double LOG_TINY = -600;

    /** The weights of its units there, as far as a count. */
    double[] upTo(int most, Meter meter) {
        double peakedness = ShopTraffic.peakedness(batch.varianceRatio());
        // Waits during which far more would come than are asked about are cut short, since an overload's have no end.
        double longest = (2.0 * most + 20 * batch.varianceRatio()) * repairTime / work;
        DoubleUnaryOperator own = wait -> wait > longest ? 0 : own(wait);
        WaitDistribution wait = WaitDistribution.of(channels, traffic, work, repairTime, peakedness, own);
        meter.add(wait.work());

        double[] counts = new double[Math.min(most, channels) + 1];
        Busy some = addWhileSomeAreFree(counts, wait, peakedness, meter);
        double full = wait.chanceAllBusy();
        if (full < NEGLIGIBLE) {
            return UnitCounts.trimmed(counts);
        }
        // Over all time, the part holds its share of the busy channels.
        double due = (some.all + full * channels)
                * own(0)
                / (own(0) + traffic.others().at(0));
        double share = Math.max(NEGLIGIBLE, Math.min(1 - 1e-9, (due - some.own) / (full * channels)));
        double[] queued =
                UnitCounts.convolved(served(share, peakedness, most, meter), arrived(wait, most, meter), most, meter);
        double[] all = Arrays.copyOf(queued, Math.max(queued.length, counts.length));
        for (int units = 0; units < counts.length; units++) {
            all[units] += counts[units];
        }
        return UnitCounts.trimmed(all);
    }

    /** The mean of the busy channels and of the part's own, counting only the time when some are free. */
    private record Busy(double all, double own) {}

    private Busy addWhileSomeAreFree(double[] counts, WaitDistribution wait, double peakedness, Meter meter) {
        double[] ownBusy = WaitDistribution.logWeightsOfBusy(own(0), peakedness, channels);
        double[] othersBusy =
                WaitDistribution.logWeightsOfBusy(traffic.others().at(0), traffic.othersPeakedness(), channels);
        double all = 0;
        double own = 0;
        for (int busy = 0; busy < channels; busy++) {
            double chance = Math.exp(wait.logChanceOfBusy(busy));
            if (chance > (busy == 0 ? 0 : NEGLIGIBLE)) {
                all += chance * busy;
                own += addSplit(counts, chance, busy, ownBusy, othersBusy);
                meter.add(60L * busy);
            }
        }
        return new Busy(all, own);
    }

    private double own(double wait) {
        double sent =
                WaitDistribution.scaled(traffic.own(), work / traffic.own().offered(), wait);
        return work - feedback * (work - sent);
    }

    /** Adds the part's count among so many busy channels, and returns its mean times the chance. */
    private static double addSplit(double[] counts, double chance, int busy, double[] own, double[] others) {
        Cancellation.check();
        LogSum total = new LogSum();
        for (int held = 0; held <= busy; held++) {
            total.add(own[held] + others[busy - held]);
        }
        double logTotal = total.log();
        double mean = 0;
        for (int held = 0; held <= busy; held++) {
            double weight = chance * Math.exp(own[held] + others[busy - held] - logTotal);
            mean += weight * held;
            if (held < counts.length) {
                counts[held] += weight;
            }
        }
        return mean;
    }

    /** While all channels are busy: its units in them and, if the latest to start is one, the rest of that batch. */
    private double[] served(double share, double peakedness, int most, Meter meter) {
        double[] all = new double[channels + 1];
        all[channels] = 1;
        double clustering = (peakedness - 1) / (work + traffic.others().offered());
        double[] held = UnitShares.of(all, units -> share, units -> clustering, channels, meter);
        double[] latest = new double[held.length];
        Arrays.setAll(latest, units -> held[units] * units / channels);
        double[] rest = batch.chancesAbove(Math.min(most + 1, batch.largest()));
        UnitCounts.divide(rest, rest.length - 1, batch.mean());
        double[] served = UnitCounts.convolved(latest, rest, most, meter);
        for (int units = 0; units < Math.min(held.length, served.length); units++) {
            served[units] += held[units] - latest[units];
        }
        return served;
    }

    /** The chance that all channels are busy and so many of its units came during the wait. */
    private double[] arrived(WaitDistribution wait, int most, Meter meter) {
        double[] counts = new double[most + 1];
        double peak = Double.NEGATIVE_INFINITY;
        double mean = 0;
        double meanBatch = batch.mean();
        int last = 0;
        for (int node = 0; node < wait.nodes() && mean < 3.0 * most + 30 * batch.varianceRatio(); node++) {
            if (node > 0) {
                double from = wait.wait(node - 1);
                mean += own((from + wait.wait(node)) / 2) * (wait.wait(node) - from) / repairTime;
            }
            double log = wait.logChanceAt(node);
            peak = Math.max(peak, log);
            if (log > peak + LOG_NEGLIGIBLE) {
                int reached = addNegativeBinomial(counts, log, mean, meanBatch);
                last = Math.max(last, reached);
                meter.add(200 + 4L * reached);
            }
        }
        return Arrays.copyOf(counts, last + 1);
    }

    /** Returns the last count that it reached. */
    private int addNegativeBinomial(double[] counts, double logChance, double mean, double meanBatch) {
        double goesOn = batch.goesOn();
        double batches = mean / batch.varianceRatio();
        double log = logChance - mean / meanBatch;
        int units = 0;
        for (; units < counts.length - 1 && log < LOG_TINY && units < mean; units++) {
            log += Math.log((batches + goesOn * units) / (units + 1));
        }
        double least = NEGLIGIBLE * Math.exp(logChance) / batch.varianceRatio();
        double chance = Math.exp(log);
        for (double count = units; units < counts.length - 1 && (count < mean || chance > least); units++, count++) {
            counts[units] += chance;
            chance *= (batches + goesOn * count) / (count + 1);
        }
        counts[units] += chance;
        return units;
    }
}
