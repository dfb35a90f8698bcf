package imes.report;

import imes.chart.Caption;
import imes.chart.Exhibit;
import imes.chart.OverviewCharts;
import imes.io.scenario.ScenarioFiles;
import imes.io.sheet.WorkbookWriter;
import imes.presentation.CaseTables;
import imes.presentation.OverviewTables;
import imes.presentation.SavingsText;
import imes.presentation.Table;
import imes.presentation.TotalRow;
import imes.presentation.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report as a workbook: a sheet for each table, with each chart beside its numbers. */
final class WorkbookReport {
    private static final ChartFiles.Size PICTURE = new ChartFiles.Size(1440, 810);

    private WorkbookReport() {}

    static void write(Report report, OutputStream out) throws IOException {
        Table against = new OverviewTables(report.overview()).todayAgainstPlan();
        List<Table> tables = new ArrayList<>();
        Map<String, byte[]> pictures = new HashMap<>();
        Map<String, List<Value>> totals = new HashMap<>();
        if (against.rows() > 0) {
            tables.add(against);
            pictures.put(
                    against.title(),
                    ChartFiles.png(
                            OverviewCharts.network(
                                    report.overview(), base -> false, Caption.of(report.result()), report.chartStyle()),
                            PICTURE));
        }
        Stream.of(report.stresses(), new SavingsText(report.savings()).table().without("way"))
                .filter(table -> table.rows() > 0)
                .forEach(tables::add);
        Table actions = new OverviewTables(report.overview()).actions().withoutBlankColumns();
        if (report.schedule().isPresent()) {
            // Nobody should take it for the list to order from.
            actions = new Table("Actions if nothing changed", actions.rows(), actions.columns());
        }
        Stream.of(
                        report.decision(),
                        List.of(
                                actions,
                                new CaseTables(report.overview()).bySite(),
                                report.items(),
                                ReportNotes.warningsSheet(report.result()),
                                report.sites()))
                .flatMap(List::stream)
                .filter(table -> table.rows() > 0)
                .forEach(table -> {
                    tables.add(table);
                    totals.put(table.title(), TotalRow.of(table));
                });
        for (Exhibit exhibit : report.charts().all()) {
            pictures.put(exhibit.tables().get(0).title(), ChartFiles.png(exhibit.draw(report.chartStyle()), PICTURE));
            exhibit.tables().stream()
                    .filter(table -> table.rows() > 0)
                    .map(Table::withoutBlankColumns)
                    .forEach(tables::add);
        }
        // In the importer's form, so that the workbook opens as a scenario again.
        tables.addAll(ScenarioFiles.sheets(report.given()
                .draft()
                .withItems(report.given()
                        .only(Stream.concat(
                                        report.result().all().stream()
                                                .map(item -> item.item().name()),
                                        report.schedule().stream().flatMap(ScheduleReport::parts))
                                .toList())
                        .items())));
        tables.add(report.assumptions());
        SummarySheet summary = new SummarySheet(report, new SheetSums(List.copyOf(tables)));
        tables.add(0, summary.table());
        Map<Integer, Map<String, String>> summaries = new HashMap<>();
        int first = report.schedule().isEmpty()
                ? 0
                : lead(
                        new ScheduleSheets(report.schedule().get(), report.besideSchedule()),
                        tables,
                        pictures,
                        totals,
                        summaries);
        summaries.put(first, summary.formulas());
        write(tables, pictures, totals, summaries, out);
    }

    static void write(ScheduleReport schedule, OutputStream out) throws IOException {
        List<Table> tables = new ArrayList<>();
        Map<String, byte[]> pictures = new HashMap<>();
        Map<String, List<Value>> totals = new HashMap<>();
        Map<Integer, Map<String, String>> summaries = new HashMap<>();
        lead(new ScheduleSheets(schedule, List.of()), tables, pictures, totals, summaries);
        tables.addAll(ScenarioFiles.sheets(schedule.draft()));
        write(tables, pictures, totals, summaries, out);
    }

    /** Puts a schedule's sheets before the rest, and returns their number. */
    private static int lead(
            ScheduleSheets sheets,
            List<Table> tables,
            Map<String, byte[]> pictures,
            Map<String, List<Value>> totals,
            Map<Integer, Map<String, String>> summaries)
            throws IOException {
        tables.addAll(0, sheets.tables());
        sheets.tables().forEach(table -> totals.put(table.title(), TotalRow.of(table)));
        for (Exhibit exhibit : sheets.exhibits()) {
            pictures.put(
                    exhibit.tables().get(0).title(),
                    ChartFiles.png(exhibit.draw(ScheduleReport.chartStyle()), PICTURE));
        }
        summaries.put(0, sheets.formulas());
        return sheets.tables().size();
    }

    /** {@code summaries} has the formulas of the sheets that are not lists, by their places. */
    private static void write(
            List<Table> tables,
            Map<String, byte[]> pictures,
            Map<String, List<Value>> totals,
            Map<Integer, Map<String, String>> summaries,
            OutputStream out)
            throws IOException {
        Map<Integer, Map<String, String>> formulas = new HashMap<>(summaries);
        for (int sheet = 0; sheet < tables.size(); sheet++) {
            Table table = tables.get(sheet);
            formulas.putIfAbsent(sheet, sums(table, totals.getOrDefault(table.title(), List.of())));
        }
        WorkbookFormulas.write(
                plain -> WorkbookWriter.write(tables, Table.Column::heading, pictures, totals, plain), formulas, out);
    }

    /** A total stands two rows below its table. */
    private static Map<String, String> sums(Table table, List<Value> totals) {
        return IntStream.range(0, totals.size())
                .filter(column -> totals.get(column) instanceof Value.Amount)
                .boxed()
                .collect(Collectors.toMap(
                        column -> WorkbookFormulas.cell(table.rows() + 2, column),
                        column -> "SUM(" + SheetSums.range(table, column) + ")"));
    }
}
