package imes.optimize.shops;

import imes.model.Stock;
import imes.optimize.solver.Task;

/** Guesses at a stock, for a search that needs one to begin. */
public final class StartingStock {
    private StartingStock() {}

    /** Enough that the part's fleets stay nearly whole through an ordinary wait, so that a shop gets their whole work. */
    public static Stock generous(Task task) {
        int[] levels = new int[task.part().root()];
        for (int base = 0; base < levels.length; base++) {
            double away = task.part().unitsAway(base, 3);
            levels[base] = task.levels(base).capped((int) (2 + away + 2 * Math.sqrt(away)));
        }
        return task.lowest().withLevels(levels);
    }
}
