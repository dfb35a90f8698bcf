package imes.presentation;

import imes.model.ScenarioInfo;
import imes.tables.Alternates;
import imes.tables.Cell;
import imes.tables.CellText;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.ItemDraft;
import imes.tables.Level;
import imes.tables.NameList;
import imes.tables.NamedRow;
import imes.tables.Place;
import imes.tables.SharedTables;
import imes.tables.TableRow;
import imes.tables.VersionOne;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Inputs that stand on each item's own rows, as one flat table or two. */
public final class InputTable {
    private InputTable() {}

    private record Row(ItemDraft item, NamedRow base, boolean first) {}

    /** For people: the bases' inputs, without the columns that are not used. */
    public static Table bases(Draft draft) {
        Table.Builder<Row> table = named("Inputs at the bases", draft);
        fields(
                table,
                withNewer(draft, Level.ROW),
                draft.info(),
                row -> row.base().values());
        return table.build().withoutBlankColumns();
    }

    /** For people: the items' and depots' inputs. */
    public static Table depots(Draft draft) {
        Table.Builder<ItemDraft> table =
                Table.of("Inputs of the parts and depots", draft.items()).text("item", "Part", ItemDraft::name);
        fields(table, withNewer(draft, Level.ITEM), draft.info(), ItemDraft::values);
        return table.build().withoutBlankColumns();
    }

    /** Everything, in the form that the importer reads back unchanged. */
    public static Table of(Draft draft) {
        ScenarioInfo own = draft.info();
        SharedTables tables = draft.tables();
        // The importer knows only some currencies in a header, so it has a column instead.
        ScenarioInfo info = new ScenarioInfo(own.name(), own.notes(), "", own.timeUnit());
        Table.Builder<Row> table = named("Inputs", draft);
        fields(
                table,
                VersionOne.BASE,
                info,
                row -> withShop(row.base().values(), row.base().name(), tables));
        fields(table, VersionOne.DEPOT, info, row -> withShop(row.item().values(), "", tables));
        fields(table, VersionOne.ITEM, info, row -> row.item().values());
        table.text("description", "Description", row -> row.item().description())
                .text("timeUnit", "Time unit", row -> info.timeUnit().key())
                .text("currency", "Currency", row -> own.currency())
                .text("scenarioName", "Scenario name", row -> row.first() ? info.name() : "")
                .text("scenarioNotes", "Scenario notes", row -> row.first() ? info.notes() : "");
        fields(table, newer(draft, Level.ITEM), info, row -> row.item().values());
        fields(table, newer(draft, Level.ROW), info, row -> row.base().values());
        if (draft.hasAlternates()) {
            table.text(
                    Alternates.KEY,
                    Alternates.LABEL,
                    row -> Alternates.write(row.item().alternates()));
        }
        if (draft.states(Field.SUPPLIER)) {
            Map<String, FieldValues> bases =
                    tables.bases().stream().collect(Collectors.toMap(TableRow::name, TableRow::values));
            fields(
                    table,
                    List.of(Field.SUPPLIER),
                    info,
                    row -> bases.getOrDefault(row.base().name(), FieldValues.BLANK));
        }
        if (draft.states(Field.GROUP_FILL_RATE)) {
            table.text("class", "Class", row -> row.item().className());
            fields(
                    table,
                    List.of(Field.GROUP_FILL_RATE),
                    info,
                    row -> tables.values(Place.ofClass(row.item().className())));
        }
        if (!tables.pools().isEmpty()) {
            Function<Row, Optional<TableRow>> pool = row -> tables.pools().stream()
                    .filter(each -> each.bases().contains(row.base().name()))
                    .findFirst();
            table.text(
                            "pool",
                            "Pool",
                            row -> pool.apply(row).map(TableRow::name).orElse(""))
                    .text(
                            "poolBases",
                            "Pool's bases",
                            row -> pool.apply(row)
                                    .map(each -> NameList.write(each.bases()))
                                    .orElse(""));
            Level.POOL
                    .fields()
                    .forEach(field -> table.value(
                            field.id(),
                            field.label(),
                            field.quantity().unit(info),
                            row -> stated(pool.apply(row).map(TableRow::values).orElse(FieldValues.BLANK), field)));
        }
        return table.build();
    }

    /** With the channels of the shop that it names, since one list has no other place for them. The base is empty at the depot. */
    private static FieldValues withShop(FieldValues values, String base, SharedTables tables) {
        Field named = base.isEmpty() ? Field.DEPOT_SHOP : Field.SHOP;
        if (!values.states(named)) {
            return values;
        }
        FieldValues shop = tables.values(
                Place.shop(CellText.editable(named, values.get(named).orElseThrow()), base));
        FieldValues.Builder all = values.edit();
        (base.isEmpty() ? VersionOne.DEPOT : VersionOne.BASE)
                .forEach(field -> field.inShop().flatMap(shop::get).ifPresent(cell -> all.put(field, cell)));
        return all.build();
    }

    /** What is stated or, for a blank, what applies where nothing is inherited. */
    static Value cell(FieldValues values, Field field) {
        OptionalDouble absent = field.whenAbsent().value();
        return stated(
                values.states(field) || absent.isEmpty() ? values : FieldValues.BLANK.with(field, absent.getAsDouble()),
                field);
    }

    /** Blank where nothing is stated. */
    static Value stated(FieldValues values, Field field) {
        return values.get(field)
                .map(cell ->
                        cell instanceof Cell.Amount amount && !field.quantity().isWord()
                                ? Value.of(amount.value(), NumberStyle.of(field))
                                : words(field, cell))
                .orElse(Value.BLANK);
    }

    private static Value words(Field field, Cell cell) {
        return Value.term(CellText.editable(field, cell), CellText.filed(field, cell));
    }

    static double number(FieldValues values, Field field) {
        return values.get(field)
                .map(cell -> cell instanceof Cell.Amount amount ? amount.value() : Double.NaN)
                .orElse(field.whenAbsent().value().orElse(Double.NaN));
    }

    /** The fields that a table states and version 1 lacks. */
    private static List<Field> newer(Draft draft, Level level) {
        Set<Field> stated = FieldValues.fieldsOf(draft.rows(level).stream().map(TableRow::values));
        return stated.stream().filter(field -> !VersionOne.has(field)).toList();
    }

    private static List<Field> withNewer(Draft draft, Level level) {
        return Stream.concat(VersionOne.fieldsAt(level).stream(), newer(draft, level).stream())
                .toList();
    }

    private static Table.Builder<Row> named(String title, Draft draft) {
        List<Row> rows = new ArrayList<>();
        for (ItemDraft item : draft.items()) {
            item.bases().forEach(base -> rows.add(new Row(item, base, rows.isEmpty())));
        }
        return Table.of(title, rows)
                .text("item", "Part", row -> row.item().name())
                .text("base", "Base", row -> row.base().name());
    }

    private static <R> void fields(
            Table.Builder<R> table, List<Field> fields, ScenarioInfo info, Function<R, FieldValues> values) {
        // A shortage cost of 0 that nobody stated would pass for the planner's word.
        fields.forEach(field -> table.value(
                field.id(),
                field.label(),
                field.quantity().unit(info),
                row -> field == Field.SHORTAGE_COST
                        ? stated(values.apply(row), field)
                        : cell(values.apply(row), field)));
    }
}
