package imes.queueing.time;

import imes.queueing.batches.Batch;
import imes.queueing.stages.Weights;
import imes.work.Cancellation;

/**
 * How the chances of the number of units in a shop change, while its rates stay as they are. Times are in months.
 *
 * <p>Units come in batches, and a batch ends at the first unit that an empty position holds back. Repair times that differ between parts
 * make a queue swing further. That is put in as equal extra steps up and down, which leave its drift and the busy share as they are.
 */
final class ForwardEquation {
    private static final int FEWEST_STEPS = 6;

    /** A step's share of the longest that keeps every chance positive. */
    private static final double STEP = 0.9;

    /** The chances are taken as settled once they would move by less than this in the time that is left. */
    private static final double SETTLED = 1e-6;

    private final Batch.Geometric[] sizes;
    private final double batches;
    private final double[] running;
    private final double[] extraUp;
    private final double[] down;

    /** Where units come singly, the whole rate upwards at each count. */
    private final double[] upSingly;

    private final boolean singly;

    /**
     * @param flow the units that whole fleets send
     * @param running for each count, the share of them that still come. The last must be 0
     * @param extraSwing the extra steps each way, for each unit that comes while all channels are busy
     */
    ForwardEquation(double flow, Batch batch, double[] running, int channels, double repairTime, double extraSwing) {
        sizes = batch.asGeometrics();
        this.running = running;
        batches = flow / batch.mean();
        extraUp = new double[running.length];
        down = new double[running.length];
        upSingly = new double[running.length];
        singly = batch.mean() == 1;
        for (int count = 0; count < running.length; count++) {
            extraUp[count] = count >= channels ? extraSwing * flow * running[count] : 0;
            down[count] = Math.min(count, channels) / repairTime + extraUp[count];
            upSingly[count] = extraUp[count] + flow * running[count];
        }
    }

    /** The chances of the long run. Where nothing leaves, that is taken to be an empty stage. */
    double[] settled() {
        double[] chances = new double[running.length];
        double[] passing = new double[sizes.length];
        chances[0] = 1;
        double total = 1;
        for (int count = 0; count + 1 < chances.length && down[count + 1] > 0; count++) {
            chances[count + 1] = flowUp(count, chances[count], passing) / down[count + 1];
            total += chances[count + 1];
            if (total > Weights.HUGE) {
                scale(chances, 1 / total);
                scale(passing, 1 / total);
                total = 1;
            }
        }
        return scale(chances, 1 / total);
    }

    /** Moves the chances on, by Heun's method, and adds their integral over that time to {@code sum}. Returns the work done. */
    long advance(double[] chances, double time, double[] sum) {
        double fastest = 0;
        for (int count = 0; count < down.length; count++) {
            fastest = Math.max(fastest, batches * running[count] + extraUp[count] + down[count]);
        }
        long steps = Math.max(FEWEST_STEPS, (long) Math.ceil(fastest * time / STEP));
        double length = time / steps;
        double[] once = new double[chances.length];
        double[] twice = new double[chances.length];
        long done = 0;
        for (boolean settled = false; done < steps && !settled; ) {
            step(chances, length, once);
            step(once, length, twice);
            double moved = 0;
            for (int count = 0; count < chances.length; count++) {
                double change = (twice[count] - chances[count]) / 2;
                sum[count] += length * (chances[count] + change / 2);
                chances[count] += change;
                moved += Math.abs(change);
            }
            settled = moved * (steps - ++done) < SETTLED;
            Cancellation.check();
        }
        for (int count = 0; count < chances.length; count++) {
            sum[count] += (steps - done) * length * chances[count];
        }
        return done * chances.length * (8L + 4L * sizes.length);
    }

    private void step(double[] from, double length, double[] to) {
        double[] passing = new double[sizes.length];
        double fromBelow = 0;
        for (int count = 0; count < from.length; count++) {
            double up = singly ? upSingly[count] * from[count] : flowUp(count, from[count], passing);
            double net = count + 1 < from.length ? up - down[count + 1] * from[count + 1] : 0;
            double chance = from[count] + length * (fromBelow - net);
            // Subnormal numbers are a hundred times slower to work with.
            to[count] = chance < 1e-200 ? 0 : chance;
            fromBelow = net;
        }
    }

    /** The flow of chance past a count. {@code passing} has, for each geometric size, the batches from below that go on. */
    private double flowUp(int count, double chance, double[] passing) {
        double flow = extraUp[count] * chance;
        for (int i = 0; i < sizes.length; i++) {
            double past = (passing[i] + batches * sizes[i].chance() * chance) * running[count];
            flow += past;
            passing[i] = past * sizes[i].goesOn();
        }
        return flow;
    }

    static double[] scale(double[] values, double factor) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factor;
        }
        return values;
    }
}
