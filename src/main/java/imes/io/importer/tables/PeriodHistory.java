package imes.io.importer.tables;

import imes.io.importer.findings.Findings;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.rows.CellReader;
import imes.io.importer.rows.ListReading;
import imes.io.importer.rows.ListRows;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnUnit;
import imes.io.sheet.SheetRow;
import imes.tables.Draft;
import imes.tables.ItemDraft;
import imes.text.Words;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Turns a column of removals for each week, month or quarter into each part's history. */
public final class PeriodHistory {
    private PeriodHistory() {}

    /** A blank period had no removal. */
    public static Draft add(Draft draft, ListReading list) {
        Findings findings = list.findings();
        List<ListColumn> periods = list.columns().all().stream()
                .filter(column -> column.role().equals(ColumnRole.PERIOD_REMOVALS))
                .toList();
        double days = periods.stream()
                        .mapToDouble(column ->
                                column.rule().period().map(ColumnUnit::hours).orElse(0.0))
                        .sum()
                / ColumnUnit.DAY.hours();
        Map<String, List<ListRows.Row>> byPart =
                list.rows().stream().collect(Collectors.groupingBy(ListRows.Row::item));
        list.columns()
                .find(ColumnRole.BASE)
                .filter(column -> list.onlyRefers())
                .ifPresent(column -> HistoryWriter.tellOfOtherSites(
                        draft, column, list.rows().stream().map(ListRows.Row::name), findings));
        HistoryWriter histories = new HistoryWriter(draft, findings);
        for (ItemDraft item : draft.items()) {
            List<ListRows.Row> rows = byPart.get(item.name());
            if (rows == null) {
                histories.remark("No row counts the removals of these, so they got no history: ", item.name());
                continue;
            }
            double removals = 0;
            for (ListRows.Row row : rows) {
                for (ListColumn column : periods) {
                    removals += count(list, column, row.cells());
                }
            }
            histories.set(item, removals, days);
        }
        findings.notice("Took the columns from " + periods.get(0).header() + " to "
                + periods.get(periods.size() - 1).header() + " as the removals of "
                + Words.count(
                        periods.size(),
                        periods.get(0).rule().period().map(ColumnUnit::key).orElse("period"))
                + ", and set them against today's fleets and hours at all bases together.");
        return histories.finish();
    }

    private static double count(ListReading list, ListColumn column, SheetRow row) {
        double count =
                list.cells().read(column, row).map(CellReader.Amount::number).orElse(0.0);
        if (count >= 0 && count == Math.rint(count)) {
            return count;
        }
        list.findings()
                .ask(
                        column.place(row),
                        Words.quote(column.cell(row).text())
                                + " is not allowed. Enter the units removed in that period, as a whole number of 0 or more.");
        return 0;
    }
}
