package imes.presentation;

import imes.analysis.HeatMap;
import imes.wording.Units;

/** A heat map as a table. */
public record HeatMapTables(HeatMap map, Units units) {

    public Table table() {
        return Table.of("Cost over two bases", map.cells())
                .number("first", map.across(), NumberStyle.COUNT, HeatMap.Cell::across)
                .number("second", map.up(), NumberStyle.COUNT, HeatMap.Cell::up)
                .cost("cost", "Total cost", units, HeatMap.Cell::cost)
                .text(
                        "note",
                        "Note",
                        cell -> !cell.feasible()
                                ? "misses a target"
                                : cell.across() == map.best().across()
                                                && cell.up() == map.best().up()
                                        ? "plan"
                                        : "")
                .build();
    }
}
