package imes.queueing.exact;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The most units at the depot that are followed for each run of bases: for all of them, for each half of those, and so on down to
 * each base. A single base's run has that base's number.
 */
final class Cuts {
    /** The entries that {@link #halves} has for each run. */
    static final int WIDTH = 3;

    private final int[] halves;
    private final int[] most;

    private Cuts(int[] halves, int[] most) {
        this.halves = halves;
        this.most = most;
    }

    /** A run is followed as far as its bases together, or as all the bases. */
    static Cuts of(int[] perBase, int total) {
        int bases = perBase.length;
        Cuts cuts = new Cuts(new int[WIDTH * (bases - 1)], Arrays.copyOf(perBase, 2 * bases - 1));
        cuts.halve(0, bases, 0, total);
        return cuts;
    }

    /** Returns the number of the run from one base to below another. It is that of the {@code place}th run of several bases. */
    private int halve(int from, int to, int place, int total) {
        if (to - from == 1) {
            return from;
        }
        int middle = (from + to) >>> 1;
        int run = (most.length + 1) / 2 + place;
        int left = halve(from, middle, place + 1, total);
        int right = halve(middle, to, place + middle - from, total);
        halves[WIDTH * place] = run;
        halves[WIDTH * place + 1] = left;
        halves[WIDTH * place + 2] = right;
        most[run] = Math.min(total, most[left] + most[right]);
        return run;
    }

    Cuts shortenedTo(IntUnaryOperator cut) {
        int[] shorter = new int[most.length];
        Arrays.setAll(shorter, cut);
        return new Cuts(halves, shorter);
    }

    /** Each run of several bases, followed by its two halves. A run is listed before those within it. */
    int[] halves() {
        return halves;
    }

    int runs() {
        return most.length;
    }

    /** The run of all the bases. */
    int whole() {
        return halves.length == 0 ? 0 : halves[0];
    }

    int most(int run) {
        return most[run];
    }

    int total() {
        return most[whole()];
    }
}
