package imes.presentation;

import imes.model.ScenarioInfo;
import imes.tables.Cell;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.Fleet;
import imes.tables.ItemDraft;
import imes.tables.Level;
import imes.tables.NamedRow;
import imes.tables.PoolRow;
import imes.tables.Quantity;
import imes.tables.SharedTables;
import imes.tables.ShopRow;
import imes.wording.Labels;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The planner's own tables as they were typed, one {@link Table} each. The importer reads them back unchanged.
 *
 * @param offered fields that get a column though nothing states them, as in a template
 */
public record DraftTables(Draft draft, Map<Level, List<Field>> offered) {
    public DraftTables(Draft draft) {
        this(draft, Map.of());
    }

    /** The tables with a row, and those that are offered. */
    public List<Table> tables() {
        SharedTables shared = draft.tables();
        record OfItem(String item, NamedRow row) {}
        List<OfItem> rows = draft.items().stream()
                .flatMap(item -> item.bases().stream().map(row -> new OfItem(item.name(), row)))
                .toList();
        List<OfItem> fitted = draft.items().stream()
                .flatMap(item -> item.fittedTo().stream().map(row -> new OfItem(item.name(), row)))
                .toList();
        return Stream.of(
                        table(
                                Level.ITEM,
                                draft.items(),
                                ItemDraft::values,
                                table -> table.text("item", "Part", ItemDraft::name)
                                        .text("description", "Description", ItemDraft::description)
                                        .text("class", "Class", ItemDraft::className)),
                        table(
                                Level.BASE,
                                shared.bases(),
                                NamedRow::values,
                                table -> table.text("base", "Base", NamedRow::name)),
                        table(
                                Level.FLEET,
                                shared.fleets(),
                                Fleet::values,
                                table -> table.text("base", "Base", Fleet::base).text("type", "Type", Fleet::type)),
                        table(
                                Level.ROW,
                                rows,
                                each -> each.row.values(),
                                table -> table.text("item", "Part", OfItem::item)
                                        .text("base", "Base", each -> each.row.name())),
                        table(
                                Level.FITMENT,
                                fitted,
                                each -> each.row.values(),
                                table -> table.text("item", "Part", OfItem::item)
                                        .text("type", "System type", each -> each.row.name())),
                        table(
                                Level.CLASS,
                                shared.classes(),
                                NamedRow::values,
                                table -> table.text("class", "Class", NamedRow::name)),
                        table(
                                Level.SHOP,
                                shared.shops(),
                                ShopRow::values,
                                table -> table.text("shop", "Shop", ShopRow::name)
                                        .text("base", "Base", ShopRow::base)),
                        table(
                                Level.POOL,
                                shared.pools(),
                                PoolRow::values,
                                table -> table.text("pool", "Pool", PoolRow::name)
                                        .text("poolBases", "Bases", PoolRow::basesText)),
                        table(
                                Level.DEFAULTS,
                                shared.defaults().isEmpty() ? List.of() : List.of(shared.defaults()),
                                values -> values,
                                table -> {}))
                .flatMap(Optional::stream)
                .toList();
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

    private <R> Optional<Table> table(
            Level level, List<R> rows, Function<R, FieldValues> values, Consumer<Table.Builder<R>> names) {
        Table.Builder<R> table = Table.of(Labels.table(level), rows);
        names.accept(table);
        level.fields().stream()
                .filter(field -> offered.getOrDefault(level, List.of()).contains(field)
                        || rows.stream().anyMatch(row -> values.apply(row).states(field)))
                .forEach(field -> table.value(
                        field.id(),
                        field.label(),
                        unit(field, rows.stream().map(values)),
                        row -> InputTable.stated(values.apply(row), field)));
        return rows.isEmpty() && !offered.containsKey(level) ? Optional.empty() : Optional.of(table.build());
    }

    /** Where no cell is a bare number, days are what a planner would type next. */
    private String unit(Field field, Stream<FieldValues> rows) {
        boolean bare = rows.anyMatch(
                row -> row.get(field).filter(Cell.Amount.class::isInstance).isPresent());
        return field.quantity() == Quantity.TIME && !bare
                ? "days"
                : field.quantity().unit(draft.info());
    }
}
