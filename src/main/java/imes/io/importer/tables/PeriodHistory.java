package imes.io.importer.tables;

import imes.io.importer.findings.Findings;
import imes.io.importer.layout.HeaderRows;
import imes.io.importer.mapping.BlankPeriods;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.rows.ListReading;
import imes.io.importer.rows.ListRows;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnUnit;
import imes.io.importer.vocabulary.Period;
import imes.tables.Draft;
import imes.tables.ItemDraft;
import imes.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns a column of removals for each week, month, quarter or year into each part's history. */
public final class PeriodHistory {
    private final ListReading list;
    private final Findings findings;
    private final List<ListColumn> columns;

    private PeriodHistory(ListReading list) {
        this.list = list;
        findings = list.findings();
        columns = list.columns().all().stream()
                .filter(column -> column.role().equals(ColumnRole.PERIOD_REMOVALS))
                .toList();
    }

    public static Draft add(Draft draft, ListReading list) {
        list.columns()
                .find(ColumnRole.BASE)
                .filter(column -> list.onlyRefers())
                .ifPresent(column -> HistoryWriter.tellOfOtherSites(
                        draft, column, list.rows().stream().map(ListRows.Row::name), list.findings()));
        return new PeriodHistory(list).addTo(draft);
    }

    private Draft addTo(Draft draft) {
        Optional<PeriodGrid> grid = grid();
        findings.notice("Took the columns from " + columns.get(0).header() + " to "
                + columns.get(columns.size() - 1).header() + " as the removals of "
                + Words.count(
                        columns.size(),
                        columns.get(0).rule().period().map(ColumnUnit::key).orElse("period"))
                + ", and set them against today's fleets and hours.");
        if (grid.isEmpty()) {
            return withTotals(draft);
        }
        Set<String> planned = draft.items().stream().map(ItemDraft::name).collect(Collectors.toSet());
        PeriodCounts counts = new PeriodCounts(grid.get(), findings);
        for (ListRows.Row row : list.rows()) {
            for (int i = 0; i < columns.size() && planned.contains(row.item()); i++) {
                ListColumn column = columns.get(i);
                counts.add(
                        row.item(),
                        row.name(),
                        i,
                        PeriodCounts.read(list.cells(), column, row.cells(), findings),
                        () -> column.place(row.cells()));
            }
        }
        return counts.addTo(draft, list.list().outline().mapping().sheetRule().blankPeriods(), false);
    }

    private Optional<PeriodGrid> grid() {
        List<Optional<ColumnUnit>> units = columns.stream()
                .map(column -> column.rule().period())
                .distinct()
                .toList();
        return units.get(0)
                .filter(unit -> units.size() == 1)
                .flatMap(unit -> PeriodGrid.length(unit)
                        .flatMap(length -> PeriodGrid.of(
                                columns.stream().map(ListColumn::header).toList(),
                                columns.stream()
                                        .map(column -> readings(column, unit))
                                        .toList(),
                                length,
                                list.list().outline().mapping(),
                                findings)));
    }

    /** The year may stand in a row above the header. */
    private List<Period> readings(ListColumn column, ColumnUnit unit) {
        if (column.index() < 0) {
            return List.of();
        }
        HeaderRows.Title title = list.list().header().titles().get(column.index());
        List<List<Period>> ways = Stream.of(title.text(), title.group() + " " + title.text())
                .map(text -> Period.of(text).stream()
                        .filter(period -> period.unit() == unit)
                        .toList())
                .toList();
        return ways.stream()
                .filter(way -> way.stream().anyMatch(Period::namesYear))
                .findFirst()
                .orElse(ways.get(0));
    }

    /** For columns that are no run of periods of one length. */
    private Draft withTotals(Draft draft) {
        findings.notice(
                "Kept only each part's total, with any blank as 0, since the columns are not each another week, month, quarter or year.");
        if (list.list().outline().mapping().sheetRule().blankPeriods().equals(Optional.of(BlankPeriods.NOT_RECORDED))) {
            findings.ask(
                    columns.get(0).place(),
                    "a total cannot leave out the periods that were not recorded. Give every column a period of its own, all of one length.");
        }
        double days = columns.stream()
                        .mapToDouble(column ->
                                column.rule().period().map(ColumnUnit::hours).orElse(0.0))
                        .sum()
                / ColumnUnit.DAY.hours();
        Map<String, List<ListRows.Row>> byPart =
                list.rows().stream().collect(Collectors.groupingBy(ListRows.Row::item));
        HistoryWriter histories = new HistoryWriter(draft, findings);
        for (ItemDraft item : draft.items()) {
            List<ListRows.Row> rows = byPart.get(item.name());
            if (rows == null) {
                histories.remark("No row counts the removals of these, so they got no history: ", item.name());
            } else {
                histories.setTotal(
                        item,
                        rows.stream()
                                .flatMapToInt(row -> columns.stream()
                                        .mapToInt(
                                                column -> PeriodCounts.read(list.cells(), column, row.cells(), findings)
                                                        .orElse(0)))
                                .asDoubleStream()
                                .sum(),
                        days);
            }
        }
        return histories.finish();
    }
}
