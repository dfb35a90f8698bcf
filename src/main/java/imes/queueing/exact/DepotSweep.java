package imes.queueing.exact;

import imes.queueing.stages.Weights;
import imes.work.Cancellation;

/**
 * The part of every base's ψ that comes from one band of φ. The bases' demands are joined by halves, and φ is then handed down
 * through the same halves. Most of the products are thus of a few bases, whose weights are short.
 */
final class DepotSweep {
    private final Cuts cuts;
    private final Band band;
    private final double tail;
    private final int count;

    /** By run of bases, the weights of their units at the depot. */
    private final Weights[] demand;

    /** By run, the weight of all else for each number of those units. */
    private final Weights[] psi;

    private double logMass;

    /** A demand loses a tail of the share {@code tail}. That is safe where the tilt is the steepest of φ, which makes no count less likely to be high. */
    DepotSweep(IsolatedBase[] bases, int[] spares, Cuts cuts, Band band, double tail) {
        this.tail = tail;
        this.cuts = cuts;
        this.band = band;
        count = bases.length;
        demand = new Weights[cuts.runs()];
        psi = new Weights[demand.length];
        for (int i = 0; i < count; i++) {
            demand[i] = bases[i].demand(spares[i], band.tilt(), cuts.most(i), band.floor())
                    .cutTail(tail);
            logMass += demand[i].logMass();
        }
        int[] halves = cuts.halves();
        // The whole comes first, and its own demand is not needed.
        for (int at = halves.length - Cuts.WIDTH; at > 0; at -= Cuts.WIDTH) {
            join(halves[at], halves[at + 1], halves[at + 2]);
        }
        psi[cuts.whole()] = band.weights();
        for (int at = 0; at < halves.length; at += Cuts.WIDTH) {
            Cancellation.check();
            handDown(halves[at], halves[at + 1], halves[at + 2]);
            handDown(halves[at], halves[at + 2], halves[at + 1]);
        }
    }

    private void join(int run, int left, int right) {
        demand[run] = demand[left]
                .convolve(demand[right], Math.min(cuts.most(run), band.weights().last()), band.floor())
                .cutTail(tail);
    }

    private void handDown(int run, int half, int other) {
        psi[half] = psi[run].correlate(demand[other], cuts.most(half), Weights.NEGLIGIBLE);
    }

    /** ψ(d) / tilt^d, on the scale of {@link #logScale}. */
    Weights psi(int base) {
        return psi[base];
    }

    double logScale(int base) {
        return band.logScale() + logMass - demand[base].logMass();
    }

    double tilt() {
        return band.tilt();
    }

    /** Where each run's tail has this chance. It is for a band that covers the whole of φ. */
    Cuts cutsAt(double negligible) {
        if (count > 1) {
            int[] halves = cuts.halves();
            join(halves[0], halves[1], halves[2]);
        }
        return cuts.shortenedTo(run -> {
            Weights own = demand[run];
            Weights others = psi[run];
            double least = negligible * own.expect(units -> others.at(units));
            int last = own.last();
            for (double tail = own.at(last) * others.at(last); tail < least; tail += own.at(last) * others.at(last)) {
                last--;
            }
            return last;
        });
    }
}
