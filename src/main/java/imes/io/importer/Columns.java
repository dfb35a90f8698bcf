package imes.io.importer;

import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.tables.Field;
import imes.text.NumberText;
import imes.text.Words;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Settles what each column of a list means and which unit it is in, or finds that the user must say. */
final class Columns {
    /** No share is this large, so a column of such numbers can only be in percent. */
    private static final double SURELY_PERCENT = 2;

    private final PartsList list;
    private final Mapping mapping;
    private final Findings findings;
    private final List<ListColumn> all = new ArrayList<>();
    private final Map<String, Header> headers = new HashMap<>();

    Columns(PartsList list, Mapping mapping, Findings findings) {
        this.list = list;
        this.mapping = mapping;
        this.findings = findings;
        for (int i = 0; i < list.header().cells().size(); i++) {
            addFromSheet(i);
        }
        mapping.values().forEach(this::addGiven);
        mapping.columns().keySet().stream()
                .filter(name -> all.stream().noneMatch(column -> column.header().equalsIgnoreCase(Words.name(name))))
                .forEach(name -> findings.notice(
                        "The mapping names a column " + Words.quote(name) + ", which the list does not have."));
        checkRepeats();
    }

    /** Settles the units that depend on the values. Only the rows that are imported may speak, never a total. */
    void settleUnits(List<SheetRow> rows) {
        all.replaceAll(column ->
                column.role().kind().share() && column.rule().scale().isEmpty() ? withScale(column, rows) : column);
        all.replaceAll(this::withCustomaryPeriod);
        if (all.stream()
                .noneMatch(column ->
                        column.rule().period().filter(ColumnUnit::running).isPresent())) {
            find(ColumnRole.USAGE)
                    .ifPresent(usage -> findings.notice(
                            "Did not use " + usage.place() + ", since no column counts operating hours."));
        }
    }

    List<ListColumn> all() {
        return all;
    }

    Optional<ListColumn> find(ColumnRole role) {
        return all.stream().filter(column -> column.role().equals(role)).findFirst();
    }

    List<ListColumn> filling(Field field) {
        return all.stream().filter(column -> column.role().fills(field)).toList();
    }

    Stream<String> currencies() {
        return all.stream()
                .filter(column -> !column.role().equals(ColumnRole.SKIP))
                .flatMap(column -> header(column).words().currency().stream());
    }

    private Header header(ListColumn column) {
        return headers.computeIfAbsent(column.header(), Header::of);
    }

    private void addFromSheet(int index) {
        String text = list.title(index);
        boolean filled = list.rows().stream().anyMatch(row -> !row.cell(index).isBlank());
        if (text.isEmpty() && !filled) {
            return;
        }
        boolean unique = !text.isEmpty() && !headers.containsKey(text);
        String name = unique ? text : (text + " [" + SheetRow.letters(index) + "]").strip();
        Header header = Header.of(text);
        headers.put(name, header);
        Optional<ColumnRule> chosen = mapping.ruleFor(name);
        ListColumn column =
                new ListColumn(index, name, chosen.map(header::complete).orElse(header.rule()), SheetCell.EMPTY);
        all.add(column);
        if (chosen.isEmpty() && filled && header.doubt().isPresent()) {
            findings.ask(
                    column.place(), header.doubt().get() + ". Mend the list, say what the column means, or skip it.");
        } else if (!column.role().equals(ColumnRole.SKIP)
                && column.role().kind() != ColumnRole.Kind.TEXT
                && column.rule().scale().isEmpty()
                && (header.words().hasUnknownMultiplier()
                        || (header.words().inPercent() && !column.role().kind().share()))) {
            findings.notice("Took the values in " + column.place()
                    + " as they stand, with no multiplier or percent from its header.");
        } else if (chosen.isEmpty() && column.role().equals(ColumnRole.SKIP)) {
            findings.notice("Skipped " + column.place() + ", whose meaning is unknown.");
        }
    }

    private void addGiven(String name, String value) {
        ColumnRule rule = Header.of(name).rule();
        all.add(new ListColumn(
                -1,
                name,
                name.contains(":") || rule.equals(ColumnRule.SKIP) ? ColumnRule.parse(name) : rule,
                SheetCell.text(value)));
    }

    private ListColumn withScale(ListColumn column, List<SheetRow> rows) {
        DoubleSummaryStatistics bare = rows.stream()
                .map(column::cell)
                .filter(cell -> cell.kind() != SheetCell.Kind.PERCENT
                        && !Words.keyword(cell.raw()).contains("%"))
                .mapToDouble(cell -> cell.kind() == SheetCell.Kind.NUMBER ? cell.number() : smallerReading(cell.raw()))
                .filter(number -> number > 0)
                .summaryStatistics();
        if (header(column).words().inPercent()) {
            if (bare.getCount() > 0 && bare.getMax() <= 1) {
                findings.ask(
                        column.place(),
                        "its header says percent, but no value is above 1, so " + NumberText.plain(bare.getMax())
                                + " could be a fraction or a percentage. Give the column's unit: fraction or percent.");
                return column;
            }
            return column.with(column.rule().with(ColumnRule.Scale.PERCENT));
        }
        if (bare.getCount() > 0 && bare.getMin() >= SURELY_PERCENT) {
            findings.notice("Read " + column.place() + " as percentages, since its values are all above 1.");
            return column.with(column.rule().with(ColumnRule.Scale.PERCENT));
        }
        // A share above 1 is caught as a bad cell, but a rate on the price has no such ceiling.
        if (column.role().kind() == ColumnRole.Kind.SHARE_PER_TIME && bare.getMax() >= 1) {
            findings.ask(
                    column.place(),
                    NumberText.plain(bare.getMax())
                            + " could be a fraction or a percentage of the price. Give the column's unit: fraction or percent.");
            return column;
        }
        return column.with(column.rule().with(ColumnRule.Scale.FRACTION));
    }

    private static double smallerReading(String text) {
        return DoubleStream.concat(NumberText.parse(text, '.').stream(), NumberText.parse(text, ',').stream())
                .min()
                .orElse(0);
    }

    /** The units that the trade takes for granted. */
    private ListColumn withCustomaryPeriod(ListColumn column) {
        Optional<ColumnUnit> period = column.rule().period();
        boolean failures = column.role().fills(Field.FAILURE_RATE)
                && !header(column).words().byCalendar();
        if (mapping.ruleFor(column.header()).flatMap(ColumnRule::period).isPresent()) {
            return column;
        }
        if (failures
                && period.equals(Optional.of(ColumnUnit.HOUR))
                && (column.role().equals(ColumnRole.MTBF)
                        || find(ColumnRole.USAGE).isPresent())) {
            return column.with(column.rule().with(ColumnUnit.RUNNING_HOUR));
        }
        if (failures && period.isEmpty() && column.role().equals(ColumnRole.MTBF)) {
            findings.notice("Took " + column.place() + " to be in operating hours.");
            return column.with(column.rule().with(ColumnUnit.RUNNING_HOUR));
        }
        if (period.isEmpty() && column.role().kind() == ColumnRole.Kind.SHARE_PER_TIME) {
            findings.notice("Took " + column.place() + " to be per year.");
            return column.with(column.rule().with(ColumnUnit.YEAR));
        }
        return column;
    }

    private void checkRepeats() {
        for (ListColumn column : all) {
            ListColumn first = find(column.role()).orElseThrow();
            if (!column.role().equals(ColumnRole.SKIP) && !first.equals(column)) {
                findings.ask(
                        column.place(),
                        "it means " + column.role().id() + ", and so does " + first.place()
                                + ". Skip one, or say what else it means.");
            }
        }
    }
}
