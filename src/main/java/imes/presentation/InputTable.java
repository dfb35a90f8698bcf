package imes.presentation;

import imes.model.ScenarioInfo;
import imes.tables.BaseDraft;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.ItemDraft;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A scenario's inputs as tables. */
public final class InputTable {
    private InputTable() {}

    private record Row(ItemDraft item, BaseDraft base, boolean first) {}

    /** For people: the bases' inputs, without the columns that are not used. */
    public static Table bases(Draft draft) {
        Table.Builder<Row> table = named("Inputs at the bases", draft);
        fields(table, Field.Owner.BASE, draft.info(), row -> row.base().entries());
        return table.build().withoutBlankColumns();
    }

    /** For people: the items' and depots' inputs. */
    public static Table depots(Draft draft) {
        Table.Builder<ItemDraft> table =
                Table.of("Inputs of the items and depots", draft.items()).text("item", "Item", ItemDraft::name);
        fields(table, Field.Owner.ITEM, draft.info(), ItemDraft::entries);
        fields(table, Field.Owner.DEPOT, draft.info(), ItemDraft::entries);
        return table.build().withoutBlankColumns();
    }

    private static Table.Builder<Row> named(String title, Draft draft) {
        List<Row> rows = new ArrayList<>();
        for (ItemDraft item : draft.items()) {
            item.bases().forEach(base -> rows.add(new Row(item, base, rows.isEmpty())));
        }
        return Table.of(title, rows)
                .text("item", "Item", row -> row.item().name())
                .text("base", "Base", row -> row.base().name());
    }

    private static <R> void fields(
            Table.Builder<R> table, Field.Owner owner, ScenarioInfo info, Function<R, FieldValues> entries) {
        Field.of(owner)
                .forEach(field -> table.value(
                        field.id(),
                        field.label(),
                        field.quantity().unit(info),
                        row -> cell(entries.apply(row), field)));
    }

    /** Everything, in the form that the importer reads back unchanged. */
    public static Table of(Draft draft) {
        ScenarioInfo info = draft.info();
        Table.Builder<Row> table = named("Inputs", draft);
        fields(table, Field.Owner.BASE, info, row -> row.base().entries());
        fields(table, Field.Owner.DEPOT, info, row -> row.item().entries());
        fields(table, Field.Owner.ITEM, info, row -> row.item().entries());
        return table.text("description", "Description", row -> row.item().description())
                .text("timeUnit", "Time unit", row -> info.timeUnit().key())
                .text("currency", "Currency", row -> info.currency())
                .text("scenarioName", "Scenario name", row -> row.first() ? info.name() : "")
                .text("scenarioNotes", "Scenario notes", row -> row.first() ? info.notes() : "")
                .build();
    }

    public static Value cell(FieldValues entries, Field field) {
        return entries.rejected(field)
                .<Value>map(Value.Text::new)
                .orElseGet(() -> Value.of(entries.value(field).orElse(Double.NaN), NumberStyle.of(field)));
    }
}
