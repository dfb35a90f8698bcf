package imes.io.importer;

import static java.util.Objects.requireNonNull;

import imes.io.sheet.SheetRow;
import imes.model.Limits;
import imes.tables.BaseDraft;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.ItemDraft;
import imes.tables.Validation;
import imes.text.Words;
import imes.work.Cancellation;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Builds one item from its rows, on top of what an open scenario already says about it. */
final class ItemAssembler {
    private static final double SAME = 1e-9;

    private final Converter converter;
    private final Findings findings;
    private final Map<Field, List<ListColumn>> sources = new EnumMap<>(Field.class);

    /** The value that one cell gives a field. */
    private record Source(ListColumn column, SheetRow row, double value) {}

    ItemAssembler(Columns columns, Converter converter, Findings findings) {
        this.converter = converter;
        this.findings = findings;
        Field.ALL.forEach(field -> sources.put(field, columns.filling(field)));
    }

    ItemDraft assemble(ItemDraft start, Map<String, SheetRow> rows) {
        Cancellation.check();
        FieldValues own = fill(start.entries(), Field.of(Field.Owner.ITEM), rows.values(), FieldValues.BLANK);
        own = fill(own, Field.of(Field.Owner.DEPOT), rows.values(), own);
        Map<String, BaseDraft> bases = new LinkedHashMap<>();
        start.bases().forEach(base -> bases.put(base.name(), base));
        for (Map.Entry<String, SheetRow> row : rows.entrySet()) {
            FieldValues known = bases.getOrDefault(row.getKey(), new BaseDraft("", FieldValues.BLANK))
                    .entries();
            bases.put(
                    row.getKey(),
                    new BaseDraft(row.getKey(), fill(known, Field.of(Field.Owner.BASE), List.of(row.getValue()), own)));
        }
        return start.withEntries(own).withBases(List.copyOf(bases.values()));
    }

    private FieldValues fill(FieldValues known, List<Field> fields, Collection<SheetRow> rows, FieldValues item) {
        Map<Field, Source> found = new EnumMap<>(Field.class);
        fields.forEach(field -> source(field, rows, item).ifPresent(source -> found.put(field, source)));
        dropAbsentShop(found);
        FieldValues.Builder builder = known.edit();
        for (Field field : fields) {
            for (ListColumn column : requireNonNull(sources.get(field))) {
                rows.stream().filter(column::saysAbsent).findFirst().ifPresent(row -> {
                    builder.clear(field);
                    Optional.ofNullable(found.get(field)).ifPresent(other -> disagree(column, row, other, field));
                });
            }
        }
        found.forEach((field, source) -> put(builder, field, source));
        turnaround(found, ColumnRole.TURNAROUND, Field.CHANNELS, builder);
        turnaround(found, ColumnRole.DEPOT_TURNAROUND, Field.DEPOT_CHANNELS, builder);
        FieldValues entries = builder.build();
        for (Field field : fields) {
            if (entries.isBlank(field)) {
                Validation.fault(entries, field)
                        .ifPresent(advice -> missing(field, rows.iterator().next(), advice));
            }
        }
        return entries;
    }

    /** A value may stand in several rows or columns, but all must agree. */
    private Optional<Source> source(Field field, Collection<SheetRow> rows, FieldValues item) {
        Source first = null;
        for (ListColumn column : requireNonNull(sources.get(field))) {
            for (SheetRow row : rows) {
                OptionalDouble value = first != null
                                && first.column.equals(column)
                                && column.cell(first.row).equals(column.cell(row))
                        ? OptionalDouble.empty()
                        : converter.value(column, row, item);
                if (value.isPresent() && first == null) {
                    first = new Source(column, row, value.getAsDouble());
                } else if (value.isPresent()
                        && first != null
                        && !(Math.abs(value.getAsDouble() - first.value) <= SAME * Math.abs(first.value))) {
                    disagree(column, row, first, field);
                }
            }
        }
        return Optional.ofNullable(first);
    }

    private void disagree(ListColumn column, SheetRow row, Source other, Field field) {
        findings.ask(
                column.place(row),
                Words.quote(column.cell(row).text()) + " disagrees with "
                        + Words.quote(other.column.cell(other.row).text()) + " in " + other.column.place(other.row)
                        + ", and both give " + field.id() + ". Make them agree, or leave one empty.");
    }

    /** Planners write 0 for the repair time and channels of a shop that does not exist. */
    private static void dropAbsentShop(Map<Field, Source> found) {
        Source share = found.get(Field.BASE_REPAIR_SHARE);
        if (share != null && share.value == 0) {
            found.entrySet()
                    .removeIf(entry -> (entry.getKey() == Field.REPAIR_RATE || entry.getKey() == Field.CHANNELS)
                            && (entry.getValue().value == 0 || Double.isInfinite(entry.getValue().value)));
        }
    }

    private void turnaround(Map<Field, Source> found, ColumnRole role, Field channels, FieldValues.Builder builder) {
        Source time = found.get(role.target().orElseThrow());
        if (time != null && time.column.role().equals(role)) {
            builder.clear(channels);
            findings.notice("Took " + time.column.place() + " as the "
                    + role.target().orElseThrow().owner().name().toLowerCase(Locale.ROOT)
                    + "'s repair time with ample channels, since a turnaround time already holds the waiting."
                    + (found.containsKey(channels) ? " The channels that the list gives too were ignored." : ""));
        }
    }

    private void put(FieldValues.Builder builder, Field field, Source source) {
        if (field.range().allows(source.value)) {
            builder.set(field, source.value);
            return;
        }
        ListColumn column = source.column;
        String text = column.cell(source.row).text().strip();
        boolean plain = column.role().isDirect()
                && column.rule().period().isEmpty()
                && column.rule().scale().orElse(ColumnRule.Scale.FRACTION) == ColumnRule.Scale.FRACTION;
        // With its header, the text can never be taken for a value in the scenario's own unit.
        builder.reject(field, plain ? text : column.header() + ": " + text);
        findings.badCell(
                column.place(source.row), Words.quote(text) + " is not allowed. Enter " + allowed(column, field) + ".");
    }

    private static String allowed(ListColumn column, Field field) {
        if (column.role().isDirect() || column.role().equals(ColumnRole.NRTS)) {
            return field.range().words();
        }
        return column.role().equals(ColumnRole.FLEET_SIZE)
                ? "a whole number that gives from 1 to " + Limits.FLEET + " units"
                : "a number above 0";
    }

    private void missing(Field field, SheetRow row, String advice) {
        List<ListColumn> columns = requireNonNull(sources.get(field));
        if (columns.isEmpty()) {
            findings.ask(
                    field.id(),
                    "row " + row.number(),
                    "no column gives " + field.id() + " (" + field.label().toLowerCase(Locale.ROOT)
                            + "). Add one, say which column it is, or give one value for it.");
        } else {
            findings.badCell(columns.get(0).place(row), advice);
        }
    }
}
