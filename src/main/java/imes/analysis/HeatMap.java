package imes.analysis;

import imes.model.Base;
import imes.model.Heading;
import imes.model.InputException;
import imes.model.ItemResult;
import imes.model.Plan;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.List;

/** An item's total cost over the levels of two bases, with the others as planned. */
public record HeatMap(String across, String up, List<Cell> cells, Cell best) {
    private static final int MOST_LEVELS = 24;

    public HeatMap {
        cells = List.copyOf(cells);
    }

    /** One pair of levels. It is feasible if every base meets its target. */
    public record Cell(int across, int up, double cost, boolean feasible) {}

    public static HeatMap of(ItemResult result, int first, int second, Progress progress) {
        if (first == second) {
            throw new InputException("heat map", "it needs two different bases. Choose another, or add one.");
        }
        Nearby nearby = new Nearby(result);
        Plan best = nearby.plan();
        int[] across = nearby.levels(first, best.spares(first), MOST_LEVELS);
        int[] up = nearby.levels(second, best.spares(second), MOST_LEVELS);
        List<Cell> cells = new ArrayList<>();
        for (int x : across) {
            for (int y : up) {
                int[] spares = best.stocked().spares();
                spares[first] = x;
                spares[second] = y;
                Plan plan = nearby.with(spares);
                cells.add(new Cell(x, y, plan.cost(), plan.missedTargets() == 0));
            }
            progress.at((double) cells.size() / (across.length * up.length));
        }
        List<Base> bases = result.item().bases();
        return new HeatMap(
                bases.get(first).name(),
                bases.get(second).name(),
                cells,
                new Cell(best.spares(first), best.spares(second), best.cost(), true));
    }

    public Table table(Heading heading) {
        return Table.of("Cost over two bases", cells)
                .number("first", across, Style.COUNT, Cell::across)
                .number("second", up, Style.COUNT, Cell::up)
                .money("cost", "Total cost", heading.costUnit(), Cell::cost)
                .text(
                        "note",
                        "Note",
                        cell -> !cell.feasible()
                                ? "misses a target"
                                : cell.across() == best.across() && cell.up() == best.up() ? "plan" : "")
                .build();
    }
}
