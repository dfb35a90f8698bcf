package imes.optimize.time;

import imes.model.TimedItem;
import imes.optimize.time.ProblemPlanner.Outcome;
import imes.optimize.time.ProblemPlanner.Planned;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A large stock keeps more systems running, so it builds a longer backlog than the long-run plan would. That plan then misses its
 * targets until the backlog has cleared. So spares that it would release are kept for those months. Nothing more is bought.
 */
record KeptSurplus(List<TimedItem> items, double monthLength) {
    private static final int MOST_ROUNDS = 24;

    /** The plan's needs must be the same in every month. */
    Planned ifNeeded(Planned plan) {
        if (!plan.outcomes().stream().allMatch(outcome -> outcome.course().isPresent())) {
            return plan;
        }
        Planned best = plan;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Tally missed = tally(best.outcomes());
            List<int[][]> needs = raised(best.needs(), missed.misses());
            if (Arrays.deepEquals(needs.toArray(), best.needs().toArray())) {
                break;
            }
            Planned tried = new Planned(needs, best.provisions(), best.outcomes(), best.under())
                    .with(Provisions.of(items, needs, monthLength));
            if (shortfall(tally(tried.outcomes())) >= shortfall(missed)) {
                break;
            }
            best = tried;
        }
        return best;
    }

    /** Each base holds one more spare until its last miss, while its part owns one that no other site needs. */
    private List<int[][]> raised(List<int[][]> needs, List<Tally.Miss> misses) {
        List<int[][]> raised = new ArrayList<>();
        for (TimedItem item : items) {
            int[][] before = needs.get(raised.size());
            int[][] own = Arrays.stream(before).map(int[]::clone).toArray(int[][]::new);
            for (Tally.Miss miss : misses) {
                int level = miss.item().name().equals(item.name()) ? before[miss.base()][miss.month()] + 1 : 0;
                if (level > 0 && mayHold(item, own, miss.base(), level)) {
                    for (int month = 0; month <= miss.month(); month++) {
                        own[miss.base()][month] = Math.max(own[miss.base()][month], level);
                    }
                }
            }
            raised.add(own);
        }
        return raised;
    }

    /** No path rises, so the first month needs most. */
    private static boolean mayHold(TimedItem item, int[][] needs, int base, int level) {
        int others = Arrays.stream(needs).mapToInt(path -> path[0]).sum() - needs[base][0];
        return item.item().objective().at(base).levels().allows(level)
                && others + Math.max(level, needs[base][0]) <= item.onHand(0).total();
    }

    private Tally tally(List<Outcome> outcomes) {
        int months = items.get(0).months().size();
        Tally tally = new Tally(months, ClassAims.WHOLE);
        for (int i = 0; i < items.size(); i++) {
            tally.add(items.get(i), outcomes.get(i).course().orElseThrow(), 0, months);
        }
        return tally;
    }

    private double shortfall(Tally tally) {
        return tally.shortfall(
                ClassAims.WHOLE.allowed(items, items.get(0).months().size()));
    }
}
