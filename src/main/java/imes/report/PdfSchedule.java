package imes.report;

import imes.analysis.time.Timeline;
import imes.chart.Exhibit;
import imes.chart.ScheduleCharts;
import imes.presentation.ScheduleCase;
import imes.presentation.ScheduleTables;
import imes.presentation.Table;
import imes.presentation.TotalRow;
import imes.presentation.Value;
import imes.text.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;

/** The pages of a horizon: what is paid and when on page 1, then the timeline and the lists of what to do. */
final class PdfSchedule {
    private static final int LONGEST_TITLE = 80;
    private static final int LONGEST_TEXT = 450;
    private static final int MOST_YEARS_ON_PAGE_ONE = 6;
    private static final float YEARS_WIDTH = 0.58f;
    private static final float TIMELINE_HEIGHT = 330;
    private static final float CHART_HEIGHT = 240;
    private static final float MOST_PAGES_OF_ORDERS = 3;
    private static final float MOST_PAGES_OF_A_LIST = 0.7f;

    private final ScheduleReport report;
    private final ScheduleTables tables;
    private final boolean full;
    private final PdfPages pages;

    PdfSchedule(ScheduleReport report, boolean full, PdfPages pages) {
        this.report = report;
        tables = new ScheduleTables(report.timeline());
        this.full = full;
        this.pages = pages;
    }

    static List<String> write(ScheduleReport report, boolean full, OutputStream out) throws IOException {
        return PdfReport.document(
                report.title(), out, pages -> new PdfSchedule(report, full, pages).draw(List.of(), ""));
    }

    /** @param alarm stands in red at the top, unless it is empty */
    void draw(List<ReportNotes.Line> more, String alarm) throws IOException {
        Timeline timeline = report.timeline();
        Table concerns = report.concerns();
        pages.paragraph(Words.shortened(report.title(), LONGEST_TITLE), PdfPages.Type.TITLE);
        pages.paragraph(
                report.coverage() + " · " + LocalDate.now(ZoneId.systemDefault())
                        + (concerns.rows() == 0
                                ? ""
                                : " · " + Words.count(concerns.rows(), "point") + " for attention on the next page"),
                PdfPages.Type.FOOTER);
        pages.figures(new ScheduleCase(timeline).figures());
        if (!alarm.isEmpty()) {
            pages.alarm(Words.shortened(alarm, LONGEST_TEXT));
        }
        if (!timeline.isMeasured()) {
            list(concerns, MOST_PAGES_OF_A_LIST);
            return;
        }
        Table years = tables.years().withoutBlankColumns();
        pages.beside(
                YEARS_WIDTH,
                () -> new PdfTable(years.first(MOST_YEARS_ON_PAGE_ONE), TotalRow.of(years), pages).drawWithoutHeading(),
                () -> plain(report.stresses()));
        pages.paragraph(
                (years.rows() > MOST_YEARS_ON_PAGE_ONE
                                ? "The total is of all " + years.rows() + " years, which a later page lists. "
                                : "")
                        + "Orders keep every digit. Modelled sums are rounded one by one, so their last digits may not add up.",
                PdfPages.Type.FOOTER);
        plain(ReportNotes.lines(
                "The case",
                Stream.concat(report.answers().stream(), more.stream()).toList()));
        if (pages.filled() <= 1) {
            pages.newPage();
        }
        list(concerns, MOST_PAGES_OF_A_LIST);
        pages.heading("Month by month", TIMELINE_HEIGHT + 8);
        pages.charts(List.of(ScheduleCharts.timeline(timeline).draw(ScheduleReport.chartStyle())), TIMELINE_HEIGHT);
        lists(years);
    }

    private void lists(Table years) throws IOException {
        list(tables.orders(), MOST_PAGES_OF_ORDERS);
        for (Table table :
                List.of(tables.moves(), tables.unreplaced(), tables.misses(), tables.shops(), tables.lastOrders())) {
            list(table, MOST_PAGES_OF_A_LIST);
        }
        if (years.rows() > MOST_YEARS_ON_PAGE_ONE) {
            list(years, 2);
        }
        for (Exhibit order : report.lastOrders()) {
            pages.makeRoom(CHART_HEIGHT + 16);
            pages.advance(8);
            pages.beside(
                    0.55f,
                    () -> pages.charts(List.of(order.draw(ScheduleReport.chartStyle())), CHART_HEIGHT),
                    () -> plain(order.tables().get(0).withoutBlankColumns()));
        }
        if (full) {
            list(tables.monthly().months(), 0);
        }
    }

    private void plain(Table table) throws IOException {
        if (table.rows() > 0) {
            new PdfTable(table.withTextsOfAtMost(LONGEST_TEXT), List.of(), pages).drawWithoutHeading();
        }
    }

    /** As many rows as there is room for, over the totals of all. */
    private void list(Table whole, float room) throws IOException {
        if (whole.rows() == 0) {
            return;
        }
        Table table =
                full ? whole.withoutBlankColumns() : whole.withoutBlankColumns().withTextsOfAtMost(LONGEST_TEXT);
        int rows = full ? table.rows() : PdfTable.rowsWithin(table, room, pages);
        List<Value> totals = TotalRow.of(table);
        new PdfTable(table.first(rows), totals, pages).draw();
        if (rows < table.rows()) {
            pages.paragraph(
                    "These are the first " + rows + " of " + Words.count(table.rows(), "row")
                            + (totals.isEmpty() ? "." : "; the total is of all.") + " The workbook has the rest.",
                    PdfPages.Type.FOOTER);
        }
    }
}
