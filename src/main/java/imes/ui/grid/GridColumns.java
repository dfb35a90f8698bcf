package imes.ui.grid;

import imes.analysis.Site;
import imes.presentation.NumberStyle;
import imes.presentation.Value;
import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.text.Words;
import imes.ui.support.ColumnTitle;
import imes.ui.workspace.Outcome;
import imes.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/** The columns of the two input tables: names, then inputs, then results. */
final class GridColumns {
    private GridColumns() {}

    static List<GridColumn> ofBases(Workspace workspace) {
        List<GridColumn> columns = new ArrayList<>();
        if (workspace.item().isEmpty()) {
            columns.add(text("item", "Item", "The item of this row.", (item, row) -> item.name(), Optional.empty()));
        }
        columns.add(text(
                "base",
                "Base",
                "The same name in two items is the same base.",
                (item, row) -> item.bases().get(row.base()).name(),
                Optional.of((item, row, text) ->
                        item.withBase(row.base(), item.bases().get(row.base()).withName(Words.name(text))))));
        addFields(columns, Field.Owner.BASE, workspace);
        columns.add(result(
                "plan",
                "Plan spares",
                "The spares that the plan recommends.",
                NumberStyle.COUNT,
                Site::spares,
                workspace));
        columns.add(result(
                "fill",
                "Fill rate",
                "The share of time with a spare on the shelf, under the plan.",
                NumberStyle.PERCENT,
                Site::fillRate,
                workspace));
        return columns;
    }

    static List<GridColumn> ofDepots(Workspace workspace) {
        List<GridColumn> columns = new ArrayList<>();
        columns.add(text(
                "item",
                "Item",
                "A part number or name.",
                (item, row) -> item.name(),
                Optional.of((item, row, text) -> item.withName(Words.name(text)))));
        columns.add(text(
                "description",
                "Description",
                "Any text.",
                (item, row) -> item.description(),
                Optional.of((item, row, text) -> item.withDescription(text))));
        addFields(columns, Field.Owner.ITEM, workspace);
        addFields(columns, Field.Owner.DEPOT, workspace);
        columns.add(result(
                "depotPlan",
                "Depot plan",
                "The spares that the plan keeps at the depot.",
                NumberStyle.COUNT,
                Site::spares,
                workspace));
        columns.add(result(
                "depotLoad",
                "Depot load",
                "The work offered to the depot, as a share of its capacity.",
                NumberStyle.PERCENT,
                Site::load,
                workspace));
        return columns;
    }

    private static void addFields(List<GridColumn> columns, Field.Owner owner, Workspace workspace) {
        Field.of(owner)
                .forEach(field -> columns.add(new FieldColumn(
                                field,
                                workspace.draft().info(),
                                workspace.settings().meanTimeUnit().get())
                        .column()));
    }

    private static GridColumn text(
            String id,
            String label,
            String help,
            BiFunction<ItemDraft, GridRow, String> text,
            Optional<GridColumn.Editor> editor) {
        return new GridColumn(
                id, new ColumnTitle(label, "", help, false), false, text.andThen(GridColumn.Content::of), editor);
    }

    private static GridColumn result(
            String id,
            String label,
            String help,
            NumberStyle style,
            ToDoubleFunction<Site> figure,
            Workspace workspace) {
        return new GridColumn(
                id,
                new ColumnTitle(label, "", help, true),
                true,
                (item, row) -> {
                    Outcome outcome = workspace.solver().outcome(item);
                    return outcome.shown()
                            .filter(result ->
                                    result.item().bases().size() == item.bases().size())
                            .map(result -> {
                                Value value = Value.of(figure.applyAsDouble(new Site(result, row.base())), style);
                                return new GridColumn.Content(
                                        value.show(),
                                        value.show(),
                                        value,
                                        outcome.current().isPresent() ? GridColumn.Tone.PLAIN : GridColumn.Tone.STALE,
                                        Optional.empty());
                            })
                            .orElse(GridColumn.Content.NONE);
                },
                Optional.empty());
    }
}
