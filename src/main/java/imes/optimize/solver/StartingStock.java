package imes.optimize.solver;

import imes.model.Stock;
import imes.model.StockGroup;
import java.util.Comparator;

/** Guesses at a stock, for a search that needs one to begin. */
public final class StartingStock {
    private StartingStock() {}

    /** Enough that the part's fleets stay nearly whole through an ordinary wait, so that a shop gets their whole work. */
    public static Stock generous(Task task) {
        int[] levels = new int[task.part().root()];
        for (int base = 0; base < levels.length; base++) {
            double away = task.part().unitsAway(base, 3);
            double cover = task.part().point(base).batchCover();
            levels[base] = task.levels(base).capped((int) (2 + away + 2 * Math.sqrt(away * (1 + cover)) + cover));
        }
        return task.lowest().withLevels(levels);
    }

    /** The task's stock with this share more, and one, in each group. A spare goes to the base that has fewest for its units away. */
    public static Stock raised(Task task, double share) {
        Stock stock = task.stock();
        for (StockGroup group : StockGroup.of(task.part())) {
            for (int left = 1 + (int) (share * group.total(task.stock())); left > 0; left--) {
                stock = withOneMore(task, stock, group);
            }
        }
        return stock;
    }

    private static Stock withOneMore(Task task, Stock stock, StockGroup group) {
        return group.members().stream()
                .filter(base -> task.levels(base).allows(stock.level(base) + 1))
                .max(Comparator.comparingDouble(base -> task.part().unitsAway(base, 3) / (stock.level(base) + 1)))
                .map(base -> stock.withLevel(base, stock.level(base) + 1))
                .orElse(stock);
    }

    /** A part with no plan loads its shops with the spares that it owns. */
    public static Stock owned(Task task) {
        return task.stock().withLevels(task.item().owned().levels(task.part().size()));
    }
}
