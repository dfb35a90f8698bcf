package imes.ui.grid;

import imes.model.CalendarUnit;
import imes.presentation.NumberStyle;
import imes.presentation.Value;
import imes.result.ShopResult;
import imes.tables.Key;
import imes.tables.NameList;
import imes.tables.Place;
import imes.ui.support.ColumnTitle;
import imes.ui.workspace.Workspace;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The columns of the Shops and Pools tables that are no field. */
final class ShopAndPoolColumns {
    private final Workspace workspace;

    ShopAndPoolColumns(Workspace workspace) {
        this.workspace = workspace;
    }

    GridColumn site(Key.Column column) {
        return new GridColumn(
                "base",
                new ColumnTitle("At", "", column.help(), false),
                GridColumn.Kind.NAME,
                row -> row.base().isEmpty()
                        ? GridColumn.Content.prompt("Depot")
                        : GridColumn.Content.of(row.base()).with(fault(row)),
                Optional.empty());
    }

    GridColumn members() {
        return new GridColumn(
                "bases",
                new ColumnTitle(
                        "Bases", "", "The bases that lend one another spares, with commas between them.", false),
                GridColumn.Kind.INPUT,
                row -> workspace
                        .draft()
                        .tables()
                        .row(row)
                        .filter(pool -> !pool.bases().isEmpty())
                        .map(pool -> GridColumn.Content.of(NameList.write(pool.bases()))
                                .with(fault(row)))
                        .orElse(GridColumn.Content.prompt("two or more, with commas")),
                Optional.of((tables, row, text) -> tables.setPoolBases(
                        row.name(),
                        NameList.read(text, workspace.baseNames()).stream()
                                .map(name -> PickLists.match(workspace.baseNames(), name))
                                .toList())));
    }

    Stream<GridColumn> shopResults() {
        CalendarUnit unit = workspace.shownTimeUnit();
        double scale = workspace.draft().info().timeUnit().in(unit);
        return Stream.of(
                result(
                        "parts",
                        "Parts",
                        "",
                        "The parts that send it work.",
                        NumberStyle.COUNT,
                        shop -> shop.parts().size()),
                result(
                        "load",
                        "Load",
                        "",
                        "The work that it is offered, as a share of its capacity.",
                        NumberStyle.PERCENT,
                        ShopResult::load),
                result(
                        "wait",
                        "Wait",
                        unit.key() + "s",
                        "The mean time until a bench takes a unit. Approximate.",
                        NumberStyle.ROUGH,
                        shop -> scale * shop.meanWait()),
                result(
                        "turnaround",
                        "Turnaround",
                        unit.key() + "s",
                        "The wait and the repair, without travel. Approximate.",
                        NumberStyle.ROUGH,
                        shop -> scale * shop.turnaround()));
    }

    private GridColumn result(
            String id, String label, String unit, String help, NumberStyle style, ToDoubleFunction<ShopResult> figure) {
        return new GridColumn(
                id,
                new ColumnTitle(label, unit, help, true),
                GridColumn.Kind.RESULT,
                row -> workspace.shops().stream()
                        .filter(shop -> Place.of(shop.id()).equals(row))
                        .findFirst()
                        .map(shop -> GridColumn.Content.of(
                                Value.of(figure.applyAsDouble(shop), style), GridColumn.Tone.PLAIN))
                        .orElse(GridColumn.Content.NONE),
                Optional.empty());
    }

    private Optional<String> fault(Place row) {
        return workspace.resolutions().fault(row, Optional.empty());
    }
}
