package imes.analysis;

import imes.model.Stock;
import imes.model.StockPoint;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.text.InputException;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.List;

/** An item's total cost over the levels of two bases, with the others as planned. */
public record HeatMap(String across, String up, List<Cell> cells, Cell best) {
    private static final int MOST_LEVELS = 24;

    public HeatMap {
        cells = List.copyOf(cells);
    }

    /** One pair of levels. It is feasible if every base, and the class, meets its target. */
    public record Cell(int across, int up, double cost, boolean feasible) {}

    public static HeatMap of(ItemResult result, int first, int second, Progress progress) {
        if (first == second) {
            throw new InputException("heat map", "it needs two different bases. Choose another, or add one.");
        }
        Neighborhood neighborhood = new Neighborhood(result);
        Plan best = neighborhood.plan();
        int[] across = neighborhood.levels(first, best.spares(first), MOST_LEVELS);
        int[] up = neighborhood.levels(second, best.spares(second), MOST_LEVELS);
        List<Cell> cells = new ArrayList<>();
        for (int x : across) {
            for (int y : up) {
                Stock stock = best.stock().withLevel(first, x).withLevel(second, y);
                // Measured again, the plan's own cell might differ from it in the last digit.
                Plan plan = stock.equals(best.stock()) ? best : neighborhood.with(stock);
                cells.add(new Cell(x, y, plan.cost(), neighborhood.meetsTargets(plan)));
            }
            progress.at((double) cells.size() / (across.length * up.length));
        }
        List<StockPoint> bases = result.part().bases();
        return new HeatMap(
                bases.get(first).name(),
                bases.get(second).name(),
                cells,
                new Cell(best.spares(first), best.spares(second), best.cost(), true));
    }
}
