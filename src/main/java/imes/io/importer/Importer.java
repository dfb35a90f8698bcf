package imes.io.importer;

import static java.util.Objects.requireNonNull;

import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.model.Draft;
import imes.model.Entries;
import imes.model.Field;
import imes.model.Heading;
import imes.model.InputException;
import imes.model.ItemDraft;
import imes.model.Numbers;
import imes.model.TimeUnit;
import imes.model.Words;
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
        Optional<TimeUnit> stated = timeUnit();
        TimeUnit unit =
                open.map(draft -> draft.heading().timeUnit()).or(() -> stated).orElse(TimeUnit.YEAR);
        CellReader cells = new CellReader(list, rows, columns.all(), mapping, findings);
        ItemAssembler assembler =
                new ItemAssembler(columns, new Converter(columns, cells, unit, stated, findings), findings);
        Map<String, ItemDraft> items = new LinkedHashMap<>();
        open.ifPresent(draft -> draft.items().forEach(item -> items.put(item.name(), item)));
        int before = items.size();
        byItem.forEach((name, bases) -> {
            ItemDraft start = items.getOrDefault(name, new ItemDraft(name, "", Entries.BLANK, List.of()));
            ItemDraft built = assembler.assemble(
                    start.withDescription(
                            text(Meaning.DESCRIPTION, bases.values()).orElse(start.description())),
                    bases);
            items.put(name, built.equals(start) ? start : built);
        });
        if (open.isPresent()) {
            int added = items.size() - before;
            findings.notice("Updates " + Words.count(byItem.size() - added, "item") + " and adds " + added
                    + ". What the list leaves blank stays as it is.");
        }
        Heading own = new Heading(
                text(Meaning.SCENARIO_NAME, rows).orElse(""),
                text(Meaning.SCENARIO_NOTES, rows).orElse(""),
                currency(cells),
                unit);
        Draft draft = new Draft(open.map(Draft::heading).orElse(own), List.copyOf(items.values()));
        return new Import(
                draft,
                List.copyOf(columns.all()),
                examples(items, draft.heading()),
                findings.questions(),
                List.copyOf(findings.badCells()),
                findings.notices());
    }

    private Optional<TimeUnit> timeUnit() {
        Optional<String> text = text(Meaning.TIME_UNIT, rows);
        try {
            return text.map(name -> TimeUnit.parse(name.strip().replaceFirst("[sS]$", "")))
                    .or(mapping::timeUnit);
        } catch (InputException e) {
            findings.ask(
                    columns.find(Meaning.TIME_UNIT).orElseThrow().place(),
                    Words.quote(text.orElse("")) + TimeUnit.ADVICE);
            return Optional.empty();
        }
    }

    /** A text that may stand on any or all of some rows. */
    private Optional<String> text(Meaning meaning, Collection<SheetRow> within) {
        return columns.find(meaning).flatMap(column -> {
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
                        text(Meaning.CURRENCY, rows).stream(),
                        columns.currencies(),
                        cells.currencies().stream(),
                        open.map(draft -> draft.heading().currency()).stream())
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

    private Map<String, Import.Example> examples(Map<String, ItemDraft> items, Heading heading) {
        Map<String, Import.Example> examples = new HashMap<>();
        byItem.forEach((name, bases) -> bases.forEach((base, row) -> columns.all().stream()
                .filter(column -> !examples.containsKey(column.header())
                        && !column.cell(row).isBlank())
                .forEach(column -> examples.put(
                        column.header(),
                        new Import.Example(
                                shown(column.cell(row)),
                                column.meaning()
                                        .target()
                                        .map(field -> becomes(requireNonNull(items.get(name)), base, field, heading))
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

    private static String becomes(ItemDraft item, String baseName, Field field, Heading heading) {
        Entries entries = field.perBase()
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
                                ? field.absence().words()
                                : (Numbers.input(field, value.getAsDouble()) + " "
                                                + field.quantity().unit(heading))
                                        .strip());
    }
}
