package imes.report;

import imes.analysis.time.Spend;
import imes.analysis.time.Timeline;
import imes.chart.Exhibit;
import imes.chart.ScheduleCharts;
import imes.presentation.NumberStyle;
import imes.presentation.ScheduleCase;
import imes.presentation.ScheduleTables;
import imes.presentation.Table;
import imes.presentation.Value;
import imes.text.Product;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The workbook's sheets for a horizon. The first is its summary, whose sums are formulas. */
final class ScheduleSheets {
    private final ScheduleReport report;
    private final List<Table> tables = new ArrayList<>();
    private final List<ReportNotes.Line> lines = new ArrayList<>();
    private final Map<String, String> formulas = new HashMap<>();

    ScheduleSheets(ScheduleReport report, List<ReportNotes.Line> more) {
        this.report = report;
        Timeline timeline = report.timeline();
        if (timeline.isMeasured()) {
            ScheduleTables all = new ScheduleTables(timeline);
            Stream.of(
                            all.all(),
                            List.of(report.stresses()),
                            report.lastOrders().stream()
                                    .map(order -> order.tables().get(0))
                                    .toList())
                    .flatMap(List::stream)
                    .filter(table -> table.rows() > 0)
                    .forEach(table -> tables.add(table.withoutBlankColumns()));
        }
        lines.add(new ReportNotes.Line(
                "Scenario", timeline.schedule().scenario().info().name()));
        lines.add(new ReportNotes.Line("Covers", report.coverage()));
        lines.removeIf(line -> line.value().equals(Value.BLANK));
        if (timeline.planned().isPresent()) {
            sums(timeline);
        }
        new ScheduleCase(timeline)
                .figures().stream()
                        .filter(figure -> !figure.id().equals("spend"))
                        .forEach(figure -> lines.add(new ReportNotes.Line(figure.caption(), figure.value())));
        lines.addAll(report.answers());
        lines.addAll(more);
        lines.add(new ReportNotes.Line(
                "Made by", Product.nameAndVersion() + " on " + LocalDate.now(ZoneId.systemDefault())));
        tables.add(0, ReportNotes.lines("Summary", lines));
        if (report.concerns().rows() > 0) {
            tables.add(1, report.concerns());
        }
    }

    private void sums(Timeline timeline) {
        SheetSums sums = new SheetSums(List.copyOf(tables));
        Spend spend = timeline.spend();
        String unit = timeline.units().currency().isBlank()
                ? ""
                : " (" + timeline.units().currency() + ")";
        number("Orders" + unit, spend.orders(), sums.of("price", "orderIn"));
        number("Spares to order", (double) spend.bought(), sums.of("quantity", "orderIn"));
        number(
                "Replacing scrap, besides" + unit,
                spend.scrap() > 0 ? spend.scrap() : Double.NaN,
                sums.of("replacementSpend", "year"));
        number("Holding" + unit, spend.totals().holding(), sums.of("holding", "year"));
        number("Shortage, assumed" + unit, spend.totals().shortage(), sums.of("shortage", "year"));
    }

    private void number(String label, double value, String formula) {
        if (!Double.isNaN(value)) {
            lines.add(new ReportNotes.Line(label, Value.of(value, NumberStyle.ROUND_MONEY)));
            if (!formula.isEmpty()) {
                formulas.put(WorkbookFormulas.cell(lines.size(), 1), formula);
            }
        }
    }

    List<Table> tables() {
        return tables;
    }

    /** Of the summary, by their cells. */
    Map<String, String> formulas() {
        return formulas;
    }

    /** Each chart stands beside the first of its tables. */
    List<Exhibit> exhibits() {
        Timeline timeline = report.timeline();
        return timeline.isMeasured()
                ? Stream.concat(
                                Stream.of(ScheduleCharts.timeline(timeline), ScheduleCharts.spend(timeline)),
                                report.lastOrders().stream())
                        .toList()
                : List.of();
    }
}
