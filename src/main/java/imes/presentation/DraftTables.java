package imes.presentation;

import static java.util.Objects.requireNonNull;

import imes.model.ScenarioInfo;
import imes.tables.Alternates;
import imes.tables.Cell;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.ItemDraft;
import imes.tables.Key;
import imes.tables.Level;
import imes.tables.NameList;
import imes.tables.Quantity;
import imes.tables.TableRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The planner's own tables as they were typed, one {@link Table} each. The importer reads them back unchanged.
 *
 * @param offered fields that get a column though nothing states them, as in a template
 */
public record DraftTables(Draft draft, Map<Level, List<Field>> offered) {
    private static final List<Level> SHEETS = Level.startingWith(
            Level.ITEM,
            Level.BASE,
            Level.FLEET,
            Level.FLEET_CHANGE,
            Level.ROW,
            Level.FITMENT,
            Level.CLASS,
            Level.SHOP,
            Level.POOL);

    public DraftTables(Draft draft) {
        this(draft, Map.of());
    }

    /** The tables with a row, and those that are offered. */
    public List<Table> tables() {
        List<Table> tables = new ArrayList<>();
        for (Level level : SHEETS) {
            List<TableRow> rows = draft.rows(level);
            if (!rows.isEmpty() || offered.containsKey(level)) {
                tables.add(table(level, rows));
            }
        }
        return tables;
    }

    /** With a last sheet for the scenario's name and units, which also marks the workbook as one of these tables. */
    public List<Table> workbook() {
        Table info = Table.of("Scenario", List.of(draft.info()))
                .text("scenarioName", "Scenario name", ScenarioInfo::name)
                .text("timeUnit", "Time unit", each -> each.timeUnit().key())
                .text("currency", "Currency", ScenarioInfo::currency)
                .text("scenarioNotes", "Scenario notes", ScenarioInfo::notes)
                .build();
        // The importer knows only some currencies in a header, so the sheets leave theirs to the last.
        Draft plain = draft.withInfo(new ScenarioInfo("", "", "", draft.info().timeUnit()));
        return Stream.concat(new DraftTables(plain, offered).tables().stream(), Stream.of(info))
                .toList();
    }

    private Table table(Level level, List<TableRow> rows) {
        Table.Builder<TableRow> table = Table.of(level.title(), rows);
        for (Key.Column column : level.keyColumns()) {
            table.text(column.key().id(), column.label(), row -> row.place().get(column.key()));
        }
        if (level == Level.ITEM) {
            Map<String, ItemDraft> items = new HashMap<>();
            draft.items().forEach(item -> items.put(item.name(), item));
            Function<TableRow, ItemDraft> item =
                    row -> requireNonNull(items.get(row.place().item()));
            table.text("description", "Description", item.andThen(ItemDraft::description))
                    .text("class", "Class", item.andThen(ItemDraft::className));
            if (draft.hasAlternates()) {
                table.text(Alternates.KEY, Alternates.LABEL, item.andThen(each -> Alternates.write(each.alternates())));
            }
        }
        if (level.listsBases()) {
            table.text(level.inFile().row() + "Bases", "Bases", row -> NameList.write(row.bases()));
        }
        Set<Field> shown = FieldValues.fieldsOf(rows.stream().map(TableRow::values));
        shown.addAll(offered.getOrDefault(level, List.of()));
        for (Field field : shown) {
            table.value(field.id(), field.label(), unit(field, rows), row -> InputTable.stated(row.values(), field));
        }
        return table.build();
    }

    /** Where no cell is a bare number, days are what a planner would type next. */
    private String unit(Field field, List<TableRow> rows) {
        boolean bare = rows.stream()
                .anyMatch(row -> row.values()
                        .get(field)
                        .filter(Cell.Amount.class::isInstance)
                        .isPresent());
        return field.quantity() == Quantity.TIME && !bare
                ? "days"
                : field.quantity().unit(draft.info());
    }
}
