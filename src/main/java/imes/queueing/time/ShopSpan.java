package imes.queueing.time;

import imes.model.Limits;
import imes.model.Part;
import imes.model.ShopTraffic;
import imes.queueing.batches.Batch;
import imes.queueing.model.Meter;
import imes.queueing.network.Feed;
import imes.queueing.network.Span;
import imes.result.Caution;
import imes.result.RefusedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One shop, or one heap of scrap, over one span of time: what all its feeds together do to its count, and each one's part in it. */
final class ShopSpan {
    private static final int FIRST_ROOM = 16;

    /** The counts are followed so far that the last tenth of them has no more than this chance. */
    private static final double UNSEEN = 1e-5;

    /** A tail with this chance is dropped. The work grows with the square of a queue's length. */
    private static final double TAIL = 1e-6;

    private final List<Feed> feeds;
    private final Span span;
    private final double[] start;
    private final int channels;
    private final double delay;

    /** For each feed, the units that come while none of its own is in the stage. */
    private final double[] flows;

    /** The same, as its units there slow it down. */
    private final double[] realFlows;

    private final Mix mix;

    /** Sums over the real flows: λ, λ·s, λ·v and λ·s²·(v + 1). */
    private record Mix(double flow, double work, double lumpiness, double squared) {}

    /**
     * @param chances of the count at the span's end
     * @param weights for each feed, of its own units during the span
     * @param backlogs for each feed, the mean number of its units that wait for a channel
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Outcome(double[] chances, List<double[]> weights, double[] backlogs) {}

    /** From the chances at the span's start. Before the horizon they give way to those of the long run. */
    ShopSpan(List<Feed> feeds, Span span, double[] start) {
        this.start = start;
        this.feeds = feeds;
        this.span = span;
        channels = feeds.get(0).channels();
        flows = new double[feeds.size()];
        realFlows = new double[feeds.size()];
        double[] sums = new double[5];
        for (int i = 0; i < flows.length; i++) {
            Feed feed = feeds.get(i);
            // Asked for the longest first, the inlet works its weights out once.
            feed.inlet().weights(firstRoom() + 1);
            double middle = span.middle();
            // The units in the shop came a little earlier. A part that sends none still needs a share, for those that
            // are left.
            double lately = (2 * feed.flow().applyAsDouble(middle)
                            + feed.flow().applyAsDouble(middle - feed.delay() - feed.repairTime()))
                    / 3;
            flows[i] = Math.max(1e-12, feed.inlet().throughput() * lately);
            realFlows[i] = flows[i] * Math.max(1e-6, feed.running());
            sums[0] += realFlows[i];
            sums[1] += realFlows[i] * feed.repairTime();
            sums[2] += realFlows[i] * feed.varianceRatio();
            sums[3] += realFlows[i] * feed.repairTime() * feed.repairTime() * (feed.varianceRatio() + 1);
            sums[4] += realFlows[i] * feed.delay();
        }
        mix = new Mix(sums[0], sums[1], sums[2], sums[3]);
        delay = sums[4] / sums[0];
    }

    private int firstRoom() {
        return Math.max(FIRST_ROOM, start.length + start.length / 8 + 4);
    }

    Outcome follow(Meter meter) {
        for (int room = firstRoom(); room < 2 * Limits.DEPOT_QUEUE; room += room / 2) {
            List<UserShare> shares = shares(room);
            double[] running = new double[room];
            double all = Arrays.stream(flows).sum();
            for (int i = 0; i < flows.length; i++) {
                shares.get(i).addRunning(flows[i] / all, running);
            }
            running[room - 1] = 0;
            meter.add(20L * room * flows.length);
            double[] chances = Arrays.copyOf(start, room);
            double[] mean = advance(chances, running, meter);
            if (tail(chances) + tail(mean) < UNSEEN) {
                double[] during = trimmed(mean);
                return new Outcome(
                        trimmed(chances),
                        shares.stream().map(share -> share.weights(during)).toList(),
                        backlogs(during));
            }
        }
        Part part = feeds.get(0).part();
        throw new RefusedException(new Caution.NetworkTooLarge(
                part.name(), part.point(feeds.get(0).point()).site()));
    }

    /** Leaves the chances at the end in {@code chances}, and returns their mean over the span. */
    private double[] advance(double[] chances, double[] running, Meter meter) {
        if (span.isToday()) {
            System.arraycopy(equation(span.from(), running).settled(), 0, chances, 0, chances.length);
            return chances;
        }
        double[] sum = new double[chances.length];
        // The flow changes where the units that were removed at a month's start arrive.
        double from = span.from() - delay;
        double to = span.to() - delay;
        double change = Math.min(to, Math.floor(from) + 1);
        meter.add(equation((from + change) / 2, running).advance(chances, change - from, sum));
        if (change < to) {
            meter.add(equation((change + to) / 2, running).advance(chances, to - change, sum));
        }
        return ForwardEquation.scale(sum, 1 / span.length());
    }

    private ForwardEquation equation(double time, double[] running) {
        double flow = 0;
        double work = 0;
        double throttledFlow = 0;
        for (int i = 0; i < flows.length; i++) {
            Feed feed = feeds.get(i);
            double sent = feed.inlet().throughput() * feed.flow().applyAsDouble(time);
            flow += sent;
            throttledFlow += sent * realFlows[i] / flows[i];
            work += sent * realFlows[i] / flows[i] * feed.repairTime();
        }
        double meanRepair = mix.work / mix.flow;
        double ratio = Math.max(1, mix.lumpiness / mix.flow);
        double extra = Math.max(0, mix.squared / mix.flow / meanRepair / meanRepair - ratio - 1) / 2;
        Batch batch = new Batch(ratio < 1 + 1e-9 ? 1 : ratio);
        return new ForwardEquation(flow, batch, running, channels, work > 0 ? work / throttledFlow : meanRepair, extra);
    }

    private List<UserShare> shares(int room) {
        List<UserShare> shares = new ArrayList<>();
        for (int i = 0; i < flows.length; i++) {
            Feed feed = feeds.get(i);
            UserShare.Places inService = UserShare.Places.ALL;
            UserShare.Places waiting = UserShare.Places.ALL;
            double othersFlow = mix.flow - realFlows[i];
            if (flows.length > 1 && othersFlow > 0) {
                double work = flows[i] * feed.repairTime();
                double othersWork = Math.max(0, mix.work - realFlows[i] * feed.repairTime());
                double othersRatio = Math.max(1, (mix.lumpiness - realFlows[i] * feed.varianceRatio()) / othersFlow);
                double share = flows[i] / (flows[i] + othersFlow);
                double ratio = (1 - share) * feed.varianceRatio() + share * othersRatio;
                inService = new UserShare.Places(work / (work + othersWork), ShopTraffic.peakedness(ratio));
                waiting = new UserShare.Places(share, ratio);
            }
            shares.add(new UserShare(feed.inlet().weights(room + 1), channels, inService, waiting));
        }
        return shares;
    }

    private double[] backlogs(double[] chances) {
        double waiting = 0;
        for (int count = channels + 1; count < chances.length; count++) {
            waiting += (count - channels) * chances[count];
        }
        return ForwardEquation.scale(realFlows.clone(), waiting / mix.flow);
    }

    private static double tail(double[] chances) {
        return Arrays.stream(chances, chances.length - Math.max(2, chances.length / 10), chances.length)
                .sum();
    }

    private static double[] trimmed(double[] chances) {
        int length = chances.length;
        for (double cut = chances[length - 1]; length > 1 && cut < TAIL; cut += chances[length - 1]) {
            length--;
        }
        double[] kept = Arrays.copyOf(chances, length);
        return ForwardEquation.scale(kept, 1 / Arrays.stream(kept).sum());
    }
}
