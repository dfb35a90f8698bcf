package imes.io.importer;

import static java.util.Objects.requireNonNull;

import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.model.CalendarUnit;
import imes.model.ScenarioInfo;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.ItemDraft;
import imes.tables.UnitNames;
import imes.text.InputException;
import imes.text.Numbers;
import imes.text.Words;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** One reading of a parts list under one mapping. */
final class Importer {
    private final PartsList list;
    private final Mapping mapping;
    private final Optional<Draft> open;
    private final Findings findings = new Findings();
    private final Columns columns;
    private final Map<String, Map<String, SheetRow>> byItem;
    private final List<SheetRow> rows;

    Importer(PartsList list, Mapping mapping, Optional<Draft> open) {
        this.list = list;
        this.mapping = mapping;
        this.open = open;
        list.notices().forEach(findings::notice);
        list.questions().forEach(question -> findings.ask(question.place(), question.advice()));
        columns = new Columns(list, mapping, findings);
        byItem = new ListRows(list, columns, findings).byItem();
        rows = byItem.values().stream()
                .flatMap(bases -> bases.values().stream())
                .toList();
        columns.settleUnits(rows);
    }

    Import run() {
        Optional<CalendarUnit> stated = timeUnit();
        CalendarUnit unit =
                open.map(draft -> draft.info().timeUnit()).or(() -> stated).orElse(CalendarUnit.YEAR);
        CellReader cells = new CellReader(list, rows, columns.all(), mapping, findings);
        ItemAssembler assembler =
                new ItemAssembler(columns, new Converter(columns, cells, unit, stated, findings), findings);
        Map<String, ItemDraft> items = new LinkedHashMap<>();
        open.ifPresent(draft -> draft.items().forEach(item -> items.put(item.name(), item)));
        int before = items.size();
        byItem.forEach((name, bases) -> {
            ItemDraft start = items.getOrDefault(name, new ItemDraft(name, "", FieldValues.BLANK, List.of()));
            ItemDraft built = assembler.assemble(
                    start.withDescription(
                            text(ColumnRole.DESCRIPTION, bases.values()).orElse(start.description())),
                    bases);
            items.put(name, built.equals(start) ? start : built);
        });
        if (open.isPresent()) {
            int added = items.size() - before;
            findings.notice("Updates " + Words.count(byItem.size() - added, "item") + " and adds " + added
                    + ". What the list leaves blank stays as it is.");
        }
        ScenarioInfo own = new ScenarioInfo(
                text(ColumnRole.SCENARIO_NAME, rows).orElse(""),
                text(ColumnRole.SCENARIO_NOTES, rows).orElse(""),
                currency(cells),
                unit);
        Draft draft = new Draft(open.map(Draft::info).orElse(own), List.copyOf(items.values()));
        return new Import(
                draft,
                List.copyOf(columns.all()),
                examples(items, draft.info()),
                findings.questions(),
                List.copyOf(findings.badCells()),
                findings.notices());
    }

    private Optional<CalendarUnit> timeUnit() {
        Optional<String> text = text(ColumnRole.TIME_UNIT, rows);
        try {
            return text.map(name -> UnitNames.parse(name.strip().replaceFirst("[sS]$", "")))
                    .or(mapping::timeUnit);
        } catch (InputException e) {
            findings.ask(
                    columns.find(ColumnRole.TIME_UNIT).orElseThrow().place(),
                    Words.quote(text.orElse("")) + UnitNames.ADVICE);
            return Optional.empty();
        }
    }

    /** A text that may stand on any or all of some rows. */
    private Optional<String> text(ColumnRole role, Collection<SheetRow> within) {
        return columns.find(role).flatMap(column -> {
            List<SheetRow> filled =
                    within.stream().filter(row -> !column.cell(row).isBlank()).toList();
            Optional<String> first =
                    filled.stream().findFirst().map(row -> column.cell(row).text());
            filled.stream()
                    .filter(row -> !Words.name(column.cell(row).text()).equalsIgnoreCase(Words.name(first.orElse(""))))
                    .findFirst()
                    .ifPresent(row -> findings.ask(
                            column.place(row),
                            Words.quote(column.cell(row).text()) + " disagrees with " + Words.quote(first.orElse(""))
                                    + " in row " + filled.get(0).number() + ". Make them agree, or leave one empty."));
            return first;
        });
    }

    private String currency(CellReader cells) {
        List<String> named = Stream.of(
                        text(ColumnRole.CURRENCY, rows).stream(),
                        columns.currencies(),
                        cells.currencies().stream(),
                        open.map(draft -> draft.info().currency()).stream())
                .flatMap(part -> part)
                .filter(name -> !name.isBlank())
                .distinct()
                .toList();
        // A sign and a code may be one currency; two signs, or two codes, cannot.
        long signs = named.stream().filter(name -> name.length() == 1).count();
        long codes = named.stream().filter(name -> name.matches("[A-Z]{3}")).count();
        if (signs > 1 || codes > 1) {
            findings.ask(
                    "currency",
                    "",
                    "the amounts are in several currencies (" + String.join(", ", named) + "). State all in one.");
        } else if (named.size() > 1) {
            findings.notice("Took " + String.join(" and ", named) + " to be one currency.");
        }
        return named.stream().findFirst().orElse("");
    }

    private Map<String, Import.Example> examples(Map<String, ItemDraft> items, ScenarioInfo info) {
        Map<String, Import.Example> examples = new HashMap<>();
        byItem.forEach((name, bases) -> bases.forEach((base, row) -> columns.all().stream()
                .filter(column -> !examples.containsKey(column.header())
                        && !column.cell(row).isBlank())
                .forEach(column -> examples.put(
                        column.header(),
                        new Import.Example(
                                shown(column.cell(row)),
                                column.role()
                                        .target()
                                        .map(field -> becomes(requireNonNull(items.get(name)), base, field, info))
                                        .orElse(""))))));
        list.rows().stream()
                .findFirst()
                .ifPresent(row -> columns.all()
                        .forEach(column -> examples.putIfAbsent(
                                column.header(), new Import.Example(shown(column.cell(row)), ""))));
        return examples;
    }

    private static String shown(SheetCell cell) {
        return cell.kind() == SheetCell.Kind.PERCENT ? Numbers.target(cell.number()) : cell.text();
    }

    private static String becomes(ItemDraft item, String baseName, Field field, ScenarioInfo info) {
        FieldValues entries = field.perBase()
                ? item.bases().stream()
                        .filter(base -> base.name().equals(baseName))
                        .findFirst()
                        .orElseThrow()
                        .entries()
                : item.entries();
        OptionalDouble value = entries.value(field);
        return field.label() + ": "
                + (entries.rejected(field).isPresent()
                        ? "bad value"
                        : value.isEmpty()
                                ? field.whenAbsent().words()
                                : (field.show(value.getAsDouble()) + " "
                                                + field.quantity().unit(info))
                                        .strip());
    }
}
