package imes.optimize.network;

import imes.optimize.network.Layout.Choice;
import imes.work.Cancellation;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Improves a stock with the model measuring every trial. At a shop that can hardly keep up, one base's spares lengthen the others'
 * waits, which a {@link Descent}'s estimates do not see.
 */
record Polish(Layout layout, BooleanSupplier mustStop) {
    /** A trial is not measured where its estimate falls short of the targets by this much more than the best stock does. */
    private static final double HOPELESS = 0.02;

    private static final int LEAP = 3;

    /** {@code start} must have been measured. Single levels are tried first, then moves of a spare, and then leaps. */
    Candidate from(Candidate start) {
        List<Choice> levels = layout.levels().stream()
                .sorted(Comparator.comparingDouble(level -> -level.price()))
                .toList();
        Candidate best = start;
        Candidate before;
        do {
            before = best;
            for (Choice level : levels) {
                best = walk(walk(best, level, -1), level, 1);
            }
            best = best.beats(before) ? best : moved(best, levels);
            best = best.beats(before) ? best : rescanned(best);
        } while (best.beats(before));
        return best;
    }

    /** The steps double while they pay, since the best level may be far away. */
    private Candidate walk(Candidate start, Choice level, int direction) {
        Candidate best = start;
        for (int step = 1; step > 0 && !mustStop.getAsBoolean(); ) {
            int value = level.bounds().capped(best.valueOf(level) + direction * step);
            Candidate next = value == best.valueOf(level) ? best : better(best, best.withOnly(level, value));
            step = next.beats(best) ? 2 * step : step / 2;
            best = next;
        }
        return best;
    }

    private Candidate moved(Candidate start, List<Choice> levels) {
        Candidate best = start;
        for (Choice from : levels) {
            for (Choice to : levels) {
                boolean possible = from.member() == to.member()
                        && !from.equals(to)
                        && from.bounds().allows(best.valueOf(from) - 1)
                        && to.bounds().allows(best.valueOf(to) + 1);
                if (possible && !mustStop.getAsBoolean()) {
                    best = better(
                            best, best.withOnly(from, best.valueOf(from) - 1).withOnly(to, best.valueOf(to) + 1));
                }
            }
        }
        return best;
    }

    /** Other levels upstream, each with the bases' measured answers. A base that only just misses its target is tried too. */
    private Candidate rescanned(Candidate start) {
        Candidate best = start;
        for (Choice choice : layout.choices()) {
            for (int leap = -LEAP; leap <= LEAP && !mustStop.getAsBoolean(); leap++) {
                if (leap != 0 && choice.bounds().allows(start.valueOf(choice) + leap)) {
                    Candidate tried =
                            start.with(choice, start.valueOf(choice) + leap).settled();
                    for (Choice level : layout.levels()) {
                        tried = walk(tried, level, -1);
                    }
                    best = tried.beats(best) ? tried : best;
                }
            }
        }
        return best;
    }

    private Candidate better(Candidate best, Candidate estimate) {
        Cancellation.check();
        if (estimate.score().shortfall() > best.score().shortfall() + HOPELESS) {
            return best;
        }
        Candidate measured = Candidate.measured(layout, estimate.stocks());
        return measured.beats(best) ? measured : best;
    }
}
