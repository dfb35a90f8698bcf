package imes.queueing.exact;

import imes.queueing.stages.Pipeline;
import imes.queueing.stages.Weights;
import imes.result.ServiceLevel;
import imes.work.Cancellation;
import java.util.Arrays;

/**
 * One base with the depot taken away.
 *
 * <p>While the depot owes it d units, a base with r spares behaves like this one with r − d spares; a negative
 * number shrinks the fleet. So one table, indexed by r − d and filled on demand, serves every stock level.
 */
public final class IsolatedBase {
    private static final int FILL = 0;
    private static final int BACKORDERS = 1;
    private static final int AVAILABILITY = 2;
    private static final int PROTECTION = 3;
    private static final int WIDTH = 4;
    private static final int MARGIN = 24;
    private static final double ROUGHLY_NOTHING = 1e-8;

    private final int fleet;
    private final double depotWork;
    private final Pipeline pipeline;
    private double[] table = new double[0];
    private int lowest;

    /** {@code depotWork} is the mean number of depot channels that the whole fleet would keep busy. */
    IsolatedBase(int fleet, Pipeline pipeline, double depotWork) {
        this.fleet = fleet;
        this.pipeline = pipeline;
        this.depotWork = depotWork;
    }

    /** Of a base where nothing waits, and {@code away} units would be away if its fleet never shrank. */
    public static double availability(int fleet, int spares, double away) {
        // Erlang's recursion, for the share of the first state with an empty shelf among those up to it.
        double edge = 1;
        for (double count = 1; count <= spares && edge > 0; count++) {
            edge = away * edge / (count + away * edge);
        }
        double total = 1;
        double backorders = 0;
        for (double missing = 1; edge > ROUGHLY_NOTHING * total; missing++) {
            edge *= away / (spares + missing) * (fleet - missing + 1) / fleet;
            total += edge;
            backorders += missing * edge;
            if (total > Weights.HUGE) {
                edge /= Weights.HUGE;
                total /= Weights.HUGE;
                backorders /= Weights.HUGE;
            }
        }
        return 1 - backorders / total / fleet;
    }

    int fleet() {
        return fleet;
    }

    Pipeline pipeline() {
        return pipeline;
    }

    double depotWork() {
        return depotWork;
    }

    double availability(int spares) {
        int row = row(spares);
        return table[row + AVAILABILITY];
    }

    /** A(d)·tilt^d, normalised: how many units this base would have at a depot that stretches each stay by tilt. */
    Weights demand(int spares, double tilt, int most, double floor) {
        double work = depotWork * tilt;
        return Weights.fromRatios(owed -> work / (owed + 1) * availability(spares - owed), most, floor);
    }

    /**
     * The extent of a {@link #demand}.
     *
     * @param last the most units that have more than a negligible chance
     * @param logMass the logarithm of its sum before it is normalised
     */
    record Extent(int last, double logMass) {}

    /** Cheaper than the demand itself, as it stores nothing. */
    Extent extent(int spares, double tilt, int most, double negligible) {
        double work = depotWork * tilt;
        double term = 1;
        double sum = 1;
        int rescalings = 0;
        int owed = 0;
        for (double count = 1; owed < most; owed++, count++) {
            term *= work / count * availability(spares - owed);
            if (term <= negligible * sum) {
                break;
            }
            sum += term;
            if (term > Weights.HUGE) {
                term /= Weights.HUGE;
                sum /= Weights.HUGE;
                rescalings++;
            }
        }
        return new Extent(owed, Math.log(sum) + rescalings * Math.log(Weights.HUGE));
    }

    /** The service of a stock, given growth(d) = owed(d + 1)·ψ(d + 1) / (owed(d)·ψ(d)) from the depot. */
    ServiceLevel serve(int spares, double[] growth) {
        double weight = 1;
        double total = 0;
        double fill = 0;
        double protection = 0;
        double backorders = 0;
        double running = 0;
        for (int owed = 0; weight > Weights.NEGLIGIBLE * total; owed++) {
            int row = row(spares - owed);
            total += weight;
            fill += weight * table[row + FILL];
            protection += weight * table[row + PROTECTION];
            backorders += weight * table[row + BACKORDERS];
            running += weight * table[row + AVAILABILITY];
            weight *= owed < growth.length ? growth[owed] * table[row + AVAILABILITY] : 0;
            if (weight > Weights.HUGE) {
                weight /= Weights.HUGE;
                total /= Weights.HUGE;
                fill /= Weights.HUGE;
                protection /= Weights.HUGE;
                backorders /= Weights.HUGE;
                running /= Weights.HUGE;
            }
        }
        // With a spare on the shelf the whole fleet runs, so weighting by failures divides by the availability.
        return new ServiceLevel(
                fill / total,
                fill == 0 ? 0 : Math.min(1, fill / running),
                Math.min(1, protection / total),
                backorders / total,
                running / total);
    }

    private int row(int spares) {
        int row = (spares - lowest) * WIDTH;
        return row < 0 || row >= table.length || Double.isNaN(table[row]) ? fill(spares) : row;
    }

    /**
     * Sums the birth-death weights upward from the first state with an empty shelf, and returns the row.
     *
     * <p>Keep this one method. It is then too long for the JIT compiler to copy into every loop that reads the table.
     */
    private int fill(int spares) {
        Cancellation.check();
        if (spares < lowest || (spares - lowest) * WIDTH >= table.length) {
            int rows = table.length / WIDTH;
            int oldLowest = rows == 0 ? spares : lowest;
            int margin = Math.max(MARGIN, rows);
            lowest = spares <= oldLowest ? Math.max(-fleet, spares - margin) : oldLowest;
            int end = spares >= oldLowest ? spares + margin : oldLowest + rows;
            double[] wider = new double[(end - lowest) * WIDTH];
            Arrays.fill(wider, Double.NaN);
            System.arraycopy(table, 0, wider, (oldLowest - lowest) * WIDTH, table.length);
            table = wider;
        }
        int row = (spares - lowest) * WIDTH;
        double stocked = spares > 0 ? 1 : 0;
        double weight = spares > 0 ? pipeline.odds(spares) : 1;
        double whole = spares < 0 ? 0 : stocked + weight;
        double empty = 0;
        double backorders = 0;
        double running = 0;
        double perUnit = 1.0 / fleet;
        double missing = Math.max(0, -spares);
        for (int away = Math.max(0, spares); weight > Weights.NEGLIGIBLE * (stocked + empty); away++, missing++) {
            double share = (fleet - missing) * perUnit;
            empty += weight;
            backorders += weight * missing;
            running += weight * share;
            weight *= pipeline.ratio(away) * share;
            if (weight > Weights.HUGE) {
                weight /= Weights.HUGE;
                stocked /= Weights.HUGE;
                whole /= Weights.HUGE;
                empty /= Weights.HUGE;
                backorders /= Weights.HUGE;
                running /= Weights.HUGE;
            }
        }
        double total = stocked + empty;
        table[row + FILL] = stocked / total;
        table[row + PROTECTION] = whole / total;
        table[row + BACKORDERS] = backorders / total;
        table[row + AVAILABILITY] = (stocked + running) / total;
        return row;
    }
}
