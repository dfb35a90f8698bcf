package imes.optimize.time;

import imes.model.Stock;
import imes.model.TimedItem;
import imes.result.Caution;
import imes.result.Course;
import imes.result.RefusedException;
import imes.work.Progress;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Measures and plans the parts of one problem. Every list has an element for each part. Throws {@link RefusedException} if they cannot be followed. */
interface ProblemPlanner {
    /** {@code course} is empty if the part has no plan. */
    record Outcome(Optional<Course> course, List<Caution> cautions) {}

    /**
     * A plan's needs, and how they are met.
     *
     * @param needs by part, point and month
     * @param outcomes those of the stocks that are provided
     * @param under gives those of any other stocks
     */
    record Planned(
            List<int[][]> needs,
            List<Provision> provisions,
            List<Outcome> outcomes,
            Function<List<List<Stock>>, List<Outcome>> under) {
        /** With the same needs met in another way. */
        Planned with(List<Provision> others) {
            return new Planned(
                    needs,
                    others,
                    under.apply(others.stream().map(Provision::stocks).toList()),
                    under);
        }
    }

    static ProblemPlanner of(List<TimedItem> items, double monthLength) {
        return items.stream().allMatch(TimedItem::isSteady)
                ? new SteadyPlanner(items, monthLength)
                : new ChangingPlanner(items, monthLength);
    }

    /** Under today's stock, as it is on hand in each month. */
    List<Outcome> hold(List<List<Stock>> onHand, Progress progress);

    Planned plan(Progress progress);
}
