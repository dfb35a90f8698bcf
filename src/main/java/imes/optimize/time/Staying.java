package imes.optimize.time;

import imes.model.Ties;
import imes.model.TimedItem;
import imes.optimize.time.ProblemPlanner.Outcome;
import imes.optimize.time.ProblemPlanner.Planned;
import imes.result.RefusedException;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A plan's moves count on all its purchases. While one is late, a move may miss a target that today's stock would meet. Today's spares
 * then stay where they are.
 */
final class Staying {
    /** A smaller gain in the sum of what targets are missed by is not worth following the months again. */
    private static final double NOTICED = 1e-4;

    private final List<TimedItem> items;
    private final List<Outcome> held;
    private final Planned plan;

    private Staying(List<TimedItem> items, List<Outcome> held, Planned plan) {
        this.items = items;
        this.held = held;
        this.plan = plan;
    }

    /** The plan, with its first moves put off if that misses the targets by less. {@code held} are the outcomes of today's stock. */
    static Planned ifBetter(Planned plan, List<Outcome> held, List<TimedItem> items, double monthLength) {
        Staying staying = new Staying(items, held, plan);
        List<Integer> all = IntStream.range(0, items.size()).boxed().toList();
        if (!areFollowed(held) || !areFollowed(plan.outcomes())) {
            return plan;
        }
        int[] staysUntil = new int[items.size()];
        for (List<Integer> tied :
                Ties.groups(all, i -> Ties.ofClassAndFamily(items.get(i).item()))) {
            int until = staying.until(tied);
            tied.forEach(i -> staysUntil[i] = until);
        }
        if (IntStream.of(staysUntil).allMatch(month -> month == 0)) {
            return plan;
        }
        try {
            Planned other = plan.with(Provisions.of(items, plan.needs(), monthLength, i -> staysUntil[i]));
            int months = items.get(0).months().size();
            return areFollowed(other.outcomes())
                            && staying.shortfall(all, other.outcomes(), 0, months)
                                    < staying.shortfall(all, plan.outcomes(), 0, months)
                    ? other
                    : plan;
        } catch (RefusedException tooManyWait) {
            return plan;
        }
    }

    private static boolean areFollowed(List<Outcome> outcomes) {
        return outcomes.stream().allMatch(outcome -> outcome.course().isPresent());
    }

    /** The end of the first months in which some parts are short, and today's stock does no worse than the plan; 0 if it never does better. */
    private int until(List<Integer> tied) {
        int shortUntil = tied.stream()
                .mapToInt(i -> plan.provisions().get(i).shortUntil())
                .max()
                .orElseThrow();
        int until = 0;
        for (int month = 0; month < shortUntil; month++) {
            double gain = shortfall(tied, plan.outcomes(), month, month + 1) - shortfall(tied, held, month, month + 1);
            if (gain < -NOTICED) {
                break;
            }
            until = gain > NOTICED ? month + 1 : until;
        }
        return until;
    }

    private double shortfall(List<Integer> parts, List<Outcome> outcomes, int from, int to) {
        Tally tally = new Tally(to, ClassAims.WHOLE);
        for (int i : parts) {
            tally.add(items.get(i), outcomes.get(i).course().orElseThrow(), from, to);
        }
        return tally.shortfall(
                ClassAims.WHOLE.allowed(parts.stream().map(items::get).toList(), to));
    }
}
