package imes.analysis.budget;

import imes.model.Item;
import imes.model.Limits;
import imes.model.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** For one item, the allocation with the fewest backorders for each number of spares added. */
final class Ladder {
    /** The depot's level is raised until this many in a row have improved no rung. */
    private static final int DEPOT_PATIENCE = 3;

    private final Item start;
    private final List<Rung> rungs;

    /**
     * One allocation.
     *
     * @param units spares added, at the bases and the depot together
     * @param steps how far up the climb it is
     * @param logAvailability for each base; single precision, since a catalogue has millions
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared beyond this package.
    record Rung(int units, double backorders, Climb climb, int steps, float[] logAvailability) {}

    /**
     * Climbs from {@code start} until only {@code enough} backorders are left.
     *
     * @param stride spares added between two rungs
     */
    Ladder(Item start, Method method, double enough, int stride) {
        this.start = start;
        Map<Integer, Rung> best = new TreeMap<>();
        boolean pools = start.depot().holdingCost().isPresent() && method != Method.KIM;
        int idle = 0;
        for (int added = 0;
                idle < DEPOT_PATIENCE && (added == 0 || pools) && start.depot().spares() + added <= Limits.SPARES;
                added += stride) {
            idle++;
            for (Rung rung : new Climb(start, added).rungs(method, enough, stride)) {
                Rung known = best.get(rung.units());
                if (known == null || rung.backorders() < known.backorders()) {
                    best.put(rung.units(), rung);
                    idle = known != null && known.backorders() - rung.backorders() > enough / 10 ? 0 : idle;
                }
            }
        }
        rungs = new ArrayList<>();
        for (Rung rung : best.values()) {
            if (rungs.isEmpty()
                    || rung.backorders() < rungs.get(rungs.size() - 1).backorders()) {
                rungs.add(rung);
            }
        }
    }

    Item start() {
        return start;
    }

    int size() {
        return rungs.size();
    }

    Rung rung(int index) {
        return rungs.get(index);
    }

    double spend(int index) {
        return rungs.get(index).units() * start.unitPrice().orElseThrow();
    }

    double backorders(int index) {
        return rungs.get(index).backorders();
    }

    /** Backorders removed for each unit of money between two rungs. */
    double payoff(int from, int to) {
        return (backorders(from) - backorders(to)) / (spend(to) - spend(from));
    }

    /** The rungs on the lower convex hull, along which the payoff only falls. */
    int[] hull() {
        int[] hull = new int[size()];
        int count = 0;
        for (int index = 0; index < size(); index++) {
            while (count > 1 && payoff(hull[count - 2], hull[count - 1]) < payoff(hull[count - 1], index)) {
                count--;
            }
            hull[count++] = index;
        }
        return Arrays.copyOf(hull, count);
    }
}
