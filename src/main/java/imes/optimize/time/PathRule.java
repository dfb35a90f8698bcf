package imes.optimize.time;

import imes.model.Succession;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

/**
 * The paths that one level may take through the months. From what is owned today it rises, and then it falls. So it never falls while a
 * later month needs it, and stock is not shuffled every season.
 *
 * @param lastRise the last month at whose start it may rise. A last order is paid for from the day that it comes
 * @param lastFall the last month at whose start it may fall. After a last order, a level also counts units that are no longer there
 * @param closesIn a later month at whose start it may fall even so, because its base has a {@link Succession} then
 * @param succeedsIn the months in which its base is a successor. It starts afresh in each, since the closed base's spares come with
 *     that base's scrap. To hold spares for that scrap any earlier would cover it twice
 */
record PathRule(int owned, int lastRise, int lastFall, int closesIn, Set<Integer> succeedsIn) {
    static final int ALWAYS = Integer.MAX_VALUE;

    /** What a level costs in a month; infinite where it is not allowed. */
    @FunctionalInterface
    interface Cost {
        double of(int month, int level);
    }

    PathRule(int owned, int lastRise, int lastFall) {
        this(owned, lastRise, lastFall, ALWAYS, Set.of());
    }

    PathRule risingFreely() {
        return new PathRule(owned, ALWAYS, lastFall, closesIn, succeedsIn);
    }

    PathRule from(int level) {
        return new PathRule(level, lastRise, lastFall, closesIn, succeedsIn);
    }

    boolean startsAfresh(int month) {
        // Nearly every rule has none, and a search asks millions of times.
        return !succeedsIn.isEmpty() && succeedsIn.contains(month);
    }

    boolean mayRise(int month) {
        return month <= lastRise || startsAfresh(month);
    }

    boolean mayFall(int month) {
        return month <= lastFall || month == closesIn;
    }

    /** The lowest path that covers every month's need. */
    int[] covering(int[] needs) {
        int[] path = new int[needs.length];
        int later = 0;
        for (int month = needs.length - 1; month >= 0; month--) {
            later = Math.max(later, needs[month]);
            path[month] = later;
            later = startsAfresh(month) ? 0 : later;
        }
        int level = owned;
        for (int month = 0; month < needs.length; month++) {
            level = Math.max(needs[month], mayFall(month) ? Math.min(level, path[month]) : level);
            level = month >= lastRise && mayRise(month) ? Math.max(level, path[month]) : level;
            path[month] = level;
        }
        return path;
    }

    /** The cheapest path between two levels. Of equal paths it takes the lowest. Empty if every one is infinite. */
    Optional<int[]> cheapest(int months, int lowest, int highest, Cost cost) {
        int[] floor = new int[months];
        int[] ceiling = new int[months];
        Arrays.fill(floor, lowest);
        Arrays.fill(ceiling, highest);
        return cheapest(floor, ceiling, cost);
    }

    /** The same between two levels for each month. The work follows the room between them. */
    Optional<int[]> cheapest(int[] floor, int[] ceiling, Cost cost) {
        return new PathCosts(this, floor, ceiling, cost).cheapest().map(this::covering);
    }
}
