package imes.report;

import imes.analysis.Measure;
import imes.chart.BarCharts;
import imes.chart.Caption;
import imes.chart.Exhibit;
import imes.chart.OverviewCharts;
import imes.presentation.OverviewTables;
import imes.presentation.SavingsText;
import imes.presentation.Table;
import imes.presentation.TotalRow;
import imes.presentation.Value;
import imes.result.Result;
import imes.text.Product;
import imes.text.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;

/** The report as a PDF: the case on page 1, then the actions, the evidence and the assumptions. */
final class PdfReport {
    /** A report has so many pages for up to three parts, and one more for each further few. */
    private static final int FEWEST_PAGES = 3;

    private static final int MOST_PAGES = 20;
    private static final int PARTS_FOR_A_PAGE = 4;

    /** A pair of charts for each so many parts. */
    private static final int PARTS_FOR_TWO_CHARTS = 6;

    /** The room that is kept for the assumptions, which come last.  */
    private static final float ASSUMPTIONS_ROOM = 0.45f;

    /** With the longest texts, what follows the optional tables takes three pages, which makes twenty. */
    private static final float LAST_OPTIONAL_PAGE = 17;

    /** The share of a page that a heading, a header and a total take. */
    private static final float HEADING_ROOM = 0.15f;

    private static final float MOST_PAGES_OF_ACTIONS = 4;
    private static final float MOST_PAGES_OF_A_LIST = 0.8f;
    private static final float MOST_PAGES_OF_A_TABLE = 2.2f;
    private static final int MOST_ROWS_WITH_CHART = 12;

    private static final int LONGEST_TEXT = 700;
    private static final float PAIR_HEIGHT = 185;
    private static final float CHART_HEIGHT = 220;

    private final Report report;
    private final boolean full;
    private final PdfPages pages;
    private final List<String> leftOut = new ArrayList<>();
    private final int parts;

    private PdfReport(Report report, boolean full, PdfPages pages) {
        this.report = report;
        this.full = full;
        this.pages = pages;
        parts = report.result().items().size();
    }

    static List<String> write(Report report, boolean full, OutputStream out) throws IOException {
        return document(report.title(), out, pages -> {
            PdfReport pdf = new PdfReport(report, full, pages);
            if (report.schedule().isPresent()) {
                pdf.schedule(report.schedule().get());
            } else {
                PdfCase.draw(report, pages);
                pdf.actions();
            }
            pdf.evidence();
            pdf.assumptions();
        });
    }

    /** Fills a document's pages. */
    interface Content {
        void draw(PdfPages pages) throws IOException;
    }

    static List<String> document(String title, OutputStream out, Content content) throws IOException {
        try (PDDocument document = new PDDocument();
                PdfFonts fonts = new PdfFonts(document)) {
            document.getDocumentInformation().setTitle(title);
            document.getDocumentInformation().setCreator(Product.nameAndVersion());
            PdfPages pages = new PdfPages(document, fonts);
            content.draw(pages);
            pages.finish(title);
            document.save(out);
            return fonts.notices();
        }
    }

    /** The schedule takes the place of the case and the actions, so that there is one sum to pay and one list to order from. */
    private void schedule(ScheduleReport schedule) throws IOException {
        new PdfSchedule(schedule, full, pages)
                .draw(report.besideSchedule(), report.failedBacktest() ? report.backtest() : "");
        pages.heading(ReportNotes.STEADY, PAIR_HEIGHT + 60);
        pages.paragraph(ReportNotes.STEADY_NOTE, PdfPages.Type.BODY);
        if (!report.savings().cheaper().isEmpty()) {
            SavingsText ways = new SavingsText(report.savings());
            new PdfTable(brief(ways.brief()), List.of(), pages).draw();
            pages.paragraph(ways.footnote(), PdfPages.Type.FOOTER);
        }
    }

    /** The pages that optional matter may still take. */
    private float room() {
        int length = Math.min(
                MOST_PAGES, FEWEST_PAGES + Math.max(0, parts - FEWEST_PAGES + PARTS_FOR_A_PAGE - 1) / PARTS_FOR_A_PAGE);
        return Math.min(LAST_OPTIONAL_PAGE, length - ASSUMPTIONS_ROOM) - pages.filled();
    }

    /** These tables have their most telling rows first, so a long one is cut short. */
    private void actions() throws IOException {
        for (Table table : report.decision()) {
            // The totals of a single class are those of the whole.
            if (table.rows() > 1 || !table.has("class")) {
                cutShort(table, table, MOST_PAGES_OF_A_LIST, "the first");
            }
        }
        OverviewTables tables = new OverviewTables(report.overview());
        Table all = tables.actions().withoutBlankColumns();
        if (all.rows() > 0) {
            Table best = full ? all : tables.bestActions(PdfTable.rowsWithin(brief(all), MOST_PAGES_OF_ACTIONS, pages));
            cutShort(
                    all,
                    new Table(
                            all.title(),
                            best.rows(),
                            all.columns().stream()
                                    .map(column -> best.column(column.key()))
                                    .toList()),
                    MOST_PAGES_OF_ACTIONS,
                    "the best of each kind:");
        }
    }

    /** Draws as many of the {@code chosen} rows as there is room for, over the totals of the whole. */
    private void cutShort(Table whole, Table chosen, float room, String which) throws IOException {
        int rows = full ? whole.rows() : PdfTable.rowsWithin(brief(chosen), room, pages);
        List<Value> totals = TotalRow.of(whole);
        new PdfTable(brief(chosen).first(rows), totals, pages).draw();
        if (rows < whole.rows()) {
            pages.paragraph(
                    "These are " + which + " " + rows + " of " + Words.count(whole.rows(), "row")
                            + (totals.isEmpty() ? "." : "; the total is of all.") + " The workbook has the rest.",
                    PdfPages.Type.FOOTER);
            leftOut.add(Words.count(whole.rows() - rows, "row") + " of " + Words.quote(whole.title()));
        }
    }

    private void evidence() throws IOException {
        Result result = report.result();
        if (report.warnings().rows() > 0) {
            cutShort(report.warnings(), report.warnings(), MOST_PAGES_OF_A_LIST, "the first");
        }
        for (Table table : report.supply()) {
            cutShort(table, table, MOST_PAGES_OF_A_LIST, "the first");
        }
        if (!result.plans().isEmpty()) {
            if (full) {
                everyChart();
            } else {
                mainCharts();
            }
        }

        if (full || parts > 1) {
            ifItFits(report.items(), TotalRow.of(report.items()), MOST_PAGES_OF_A_TABLE);
        }
        ifItFits(report.sites(), TotalRow.of(report.sites()), MOST_PAGES_OF_A_TABLE);
        inputs();
    }

    /** Some of the inputs would pass for all, so they come together or not at all. */
    private void inputs() throws IOException {
        List<Table> tables = report.inputs().stream()
                .filter(table -> table.columns().size() > 1)
                .toList();
        double length = tables.stream()
                .mapToDouble(table -> HEADING_ROOM + table.rows() / (double) PdfTable.MOST_ROWS_ON_A_PAGE)
                .sum();
        if (!full && length > room()) {
            leftOut.add("the inputs");
            return;
        }
        for (Table table : tables) {
            if (full || PdfTable.rowsWithin(brief(table), room(), pages) == table.rows()) {
                new PdfTable(brief(table), List.of(), pages).draw();
            } else {
                leftOut.add(Words.quote(table.title()));
            }
        }
    }

    private void everyChart() throws IOException {
        pages.heading("Evidence", CHART_HEIGHT + 8);
        byBase();
        network();
        for (Exhibit exhibit : report.charts().all()) {
            pages.makeRoom(CHART_HEIGHT + 34);
            pages.charts(List.of(exhibit.draw(report.chartStyle())), CHART_HEIGHT);
            pages.paragraph(Words.shortened(exhibit.note(), LONGEST_TEXT), PdfPages.Type.BODY);
            for (Table table : exhibit.tables()) {
                if (table.rows() > 0 && table.rows() <= MOST_ROWS_WITH_CHART) {
                    ifItFits(table.withoutBlankColumns(), List.of(), 1);
                }
            }
        }
    }

    /** The first two always, and more as the scenario's size allows. */
    private void mainCharts() throws IOException {
        pair(0);
        int pairs = (parts + PARTS_FOR_TWO_CHARTS - 1) / PARTS_FOR_TWO_CHARTS;
        if ((pairs > 1 && room() > 0.5)
                || report.result().plans().stream().anyMatch(plan -> plan.part().hasHubs())) {
            network();
        }
        for (int pair = 1;
                pair < pairs && room() > 0.5 && report.charts().get(2 * pair).isPresent();
                pair++) {
            pair(pair);
        }
    }

    private void pair(int pair) throws IOException {
        Optional<Exhibit> first = report.charts().get(2 * pair);
        Optional<Exhibit> second = report.charts().get(2 * pair + 1);
        float height = PAIR_HEIGHT + 16 + Math.max(noteHeight(first), noteHeight(second));
        if (pair == 0) {
            pages.heading("Evidence", height);
        }
        pages.makeRoom(height);
        pages.beside(0.5f, () -> half(first), () -> half(second));
    }

    private float noteHeight(Optional<Exhibit> exhibit) throws IOException {
        return pages.wrap(note(exhibit), PdfPages.Type.CELL, 0.48f * PdfPages.WIDTH)
                        .size()
                * PdfPages.Type.CELL.size
                * PdfPages.LEADING;
    }

    private static String note(Optional<Exhibit> exhibit) {
        return Words.shortened(exhibit.map(Exhibit::note).orElse(""), LONGEST_TEXT);
    }

    private void half(Optional<Exhibit> exhibit) throws IOException {
        if (exhibit.isPresent()) {
            pages.charts(List.of(exhibit.get().draw(report.chartStyle())), PAIR_HEIGHT);
            pages.paragraph(note(exhibit), PdfPages.Type.CELL);
        }
    }

    private void network() throws IOException {
        pages.charts(
                List.of(OverviewCharts.network(
                        report.overview(), base -> false, Caption.of(report.result()), report.chartStyle())),
                CHART_HEIGHT);
    }

    private void byBase() throws IOException {
        Caption caption = Caption.of(report.result());
        pages.charts(
                Stream.of(caption.units().hasRunningCosts() ? Measure.COST : Measure.SPARES, Measure.FILL_RATE)
                        .map(measure -> BarCharts.byBase(report.overview(), measure, caption, report.chartStyle()))
                        .toList(),
                CHART_HEIGHT);
    }

    /** A part of a table for reference is of no use, so it comes whole or not at all. */
    private void ifItFits(Table table, List<Value> totals, float room) throws IOException {
        if (full || PdfTable.rowsWithin(brief(table), Math.min(room, room() - HEADING_ROOM), pages) == table.rows()) {
            new PdfTable(brief(table), totals, pages).draw();
        } else {
            leftOut.add(Words.quote(table.title()) + " (" + Words.count(table.rows(), "row") + ")");
        }
    }

    private void assumptions() throws IOException {
        new PdfTable(brief(report.assumptions()), List.of(), pages).draw();
        String rest = leftOut.isEmpty()
                ? ""
                : "Left to the workbook of this report: " + Words.list(leftOut, leftOut.size()) + ". ";
        pages.paragraph((rest + String.join(" ", report.charts().omissions())).strip(), PdfPages.Type.FOOTER);
    }

    private Table brief(Table table) {
        return full ? table : table.withTextsOfAtMost(table.has("subject") ? LONGEST_TEXT : LONGEST_TEXT / 2);
    }
}
