package imes.simulation;

import imes.history.History;
import imes.history.Periods;
import imes.history.Removal;
import imes.history.Tally;
import imes.model.CalendarUnit;
import imes.model.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/**
 * The removals that one part really had. Those before the period {@code testedFrom} only fill its pipeline.
 *
 * <p>A dated removal falls on its date, and each unit of a period's count at its own random moment in that period.
 */
public record Recording(History history, int testedFrom) {

    /** Takes one unit's base, its time in days since 1970, and whether it is tested. */
    interface Sink {
        void remove(int base, double day, boolean tested);
    }

    void play(Part part, CalendarUnit unit, SplittableRandom random, Sink sink) {
        int[] counts =
                history.all().counts().stream().mapToInt(Integer::intValue).toArray();
        Map<Removal, Integer> placed = new HashMap<>();
        for (int base = 0; base < part.root(); base++) {
            Tally own = history.byBase().get(part.point(base).name());
            if (own != null) {
                int known = base;
                int[] ownCounts =
                        own.counts().stream().mapToInt(Integer::intValue).toArray();
                Arrays.setAll(counts, period -> counts[period] - ownCounts[period]);
                own.log().forEach(removal -> placed.merge(removal, 1, Integer::sum));
                play(ownCounts, own.log(), () -> () -> known, random, sink);
            }
        }
        List<Removal> log = new ArrayList<>();
        for (Removal removal : history.all().log()) {
            if (placed.merge(removal, -1, Integer::sum) < 0) {
                log.add(removal);
            }
        }
        play(counts, log, () -> new Urn(part, history.periods().length().in(unit), random), random, sink);
    }

    /** The log's rows come first, as far as the counts have room for them. The rest of the counts have no date. */
    private void play(
            int[] counts, List<Removal> log, Supplier<IntSupplier> bases, SplittableRandom random, Sink sink) {
        Periods periods = history.periods();
        for (Removal removal : log) {
            int period = periods.indexOf(removal.date());
            int base = bases.get().getAsInt();
            double day = removal.date().toEpochDay() + random.nextDouble();
            for (int unit = 0; unit < removal.quantity() && counts[period] > 0; unit++, counts[period]--) {
                sink.remove(base, day, period >= testedFrom);
            }
        }
        for (int period = 0; period < counts.length; period++) {
            if (counts[period] > 0) {
                IntSupplier base = bases.get();
                long start = periods.start(period).toEpochDay();
                long days = Math.min(
                                periods.start(period + 1).toEpochDay(),
                                periods.end().toEpochDay())
                        - start;
                for (int unit = 0; unit < counts[period]; unit++) {
                    sink.remove(base.getAsInt(), start + days * random.nextDouble(), period >= testedFrom);
                }
            }
        }
    }

    /**
     * Draws bases for a period's units whose base is not known. Pólya's urn keeps a batch together at one base, as the plan
     * takes it to be; an even split would flatter the plan.
     */
    private static final class Urn implements IntSupplier {
        private final double[] weights;
        private final double[] growth;
        private final SplittableRandom random;

        Urn(Part part, double period, SplittableRandom random) {
            this.random = random;
            weights = part.bases().stream()
                    .mapToDouble(base -> Math.max(Double.MIN_NORMAL, base.demand() * period))
                    .toArray();
            growth = part.bases().stream()
                    .mapToDouble(base -> base.varianceRatio() - 1)
                    .toArray();
        }

        @Override
        public int getAsInt() {
            int base = 0;
            if (weights.length > 1) {
                double left = random.nextDouble() * Arrays.stream(weights).sum() - weights[0];
                while (left >= 0 && base + 1 < weights.length) {
                    left -= weights[++base];
                }
                weights[base] += growth[base];
            }
            return base;
        }
    }
}
