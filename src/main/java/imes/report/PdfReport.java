package imes.report;

import imes.analysis.Measure;
import imes.analysis.overview.Overview;
import imes.chart.BarCharts;
import imes.chart.Caption;
import imes.chart.Exhibit;
import imes.chart.OverviewCharts;
import imes.presentation.OverviewTables;
import imes.presentation.OverviewText;
import imes.presentation.Table;
import imes.presentation.TotalRow;
import imes.presentation.Value;
import imes.result.Result;
import imes.text.Product;
import imes.text.Words;
import imes.wording.Labels;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;

/** The report as a PDF: the case on page 1, then the actions, the evidence and the assumptions. */
final class PdfReport {
    /** What follows the optional tables takes at most three pages, which makes twenty. */
    private static final float LAST_OPTIONAL_PAGE = 17;

    private static final float MOST_PAGES_OF_ACTIONS = 4;
    private static final float MOST_PAGES_OF_A_LIST = 0.8f;
    private static final float MOST_PAGES_OF_A_TABLE = 2.2f;
    private static final int MOST_ROWS_WITH_CHART = 12;
    private static final int LONGEST_TITLE = 70;
    private static final int LONGEST_TEXT = 700;
    private static final float CASE_CHART_HEIGHT = 186;
    private static final float CHART_HEIGHT = 220;

    private final Report report;
    private final boolean full;
    private final PdfPages pages;
    private final List<String> leftOut = new ArrayList<>();

    private PdfReport(Report report, boolean full, PdfPages pages) {
        this.report = report;
        this.full = full;
        this.pages = pages;
    }

    static List<String> write(Report report, boolean full, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument();
                PdfFonts fonts = new PdfFonts(document)) {
            document.getDocumentInformation().setTitle(report.title());
            document.getDocumentInformation().setCreator(Product.nameAndVersion());
            PdfPages pages = new PdfPages(document, fonts);
            PdfReport pdf = new PdfReport(report, full, pages);
            pdf.theCase();
            pdf.actions();
            pdf.evidence();
            pdf.assumptions();
            pages.finish(report.title());
            document.save(out);
            return fonts.notices();
        }
    }

    private void theCase() throws IOException {
        Overview overview = report.overview();
        Result result = overview.result();
        OverviewText text = new OverviewText(overview);
        pages.paragraph(Words.shortened(report.title(), LONGEST_TITLE), PdfPages.Type.TITLE);
        pages.paragraph(
                Words.count(result.items().size(), "item") + " at "
                        + Words.count(result.scenario().baseNames().size(), "base") + " · "
                        + LocalDate.now(ZoneId.systemDefault()) + " · " + Labels.status(result)
                        + (overview.concerns().isEmpty()
                                ? ""
                                : " · " + Words.count(overview.concerns().size(), "point")
                                        + " for attention on page 2"),
                PdfPages.Type.FOOTER);
        pages.figures(text.figures());
        pages.paragraph(Words.shortened(text.summary(), LONGEST_TEXT), PdfPages.Type.BODY);
        if (!report.backtest().isEmpty()) {
            pages.paragraph(Words.shortened(report.backtest(), LONGEST_TEXT), PdfPages.Type.BODY);
        }
        if (!result.plans().isEmpty()) {
            Caption caption = Caption.of(result);
            pages.charts(
                    Stream.of(caption.units().hasRunningCosts() ? Measure.COST : Measure.SPARES, Measure.FILL_RATE)
                            .map(measure -> BarCharts.byBase(overview, measure, caption, report.chartStyle()))
                            .toList(),
                    CASE_CHART_HEIGHT);
            new PdfTable(new OverviewTables(overview).todayAgainstPlan(), List.of(), pages).drawWithoutHeading();
            pages.newPage();
        }
    }

    /** These tables have their most telling rows first, so a long one is cut short. */
    private void actions() throws IOException {
        for (Table table : report.decision()) {
            cutShort(table, table, MOST_PAGES_OF_A_LIST, "the first");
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
        if (!report.result().plans().isEmpty()) {
            pages.heading("Evidence", CHART_HEIGHT + 34);
            pages.charts(
                    List.of(OverviewCharts.network(
                            report.overview(), base -> false, Caption.of(report.result()), report.chartStyle())),
                    CHART_HEIGHT);
        }
        for (Exhibit exhibit : report.exhibits()) {
            pages.charts(List.of(exhibit.draw(report.chartStyle())), CHART_HEIGHT);
            pages.paragraph(Words.shortened(exhibit.note(), LONGEST_TEXT), PdfPages.Type.BODY);
            for (Table table : exhibit.tables()) {
                if (table.rows() > 0 && table.rows() <= MOST_ROWS_WITH_CHART) {
                    ifItFits(table.withoutBlankColumns(), List.of(), 0.5f);
                }
            }
        }
        for (Table table : report.plan()) {
            ifItFits(table, TotalRow.of(table), MOST_PAGES_OF_A_TABLE);
        }
        for (Table table : report.inputs()) {
            ifItFits(table, List.of(), MOST_PAGES_OF_A_TABLE);
        }
    }

    /** A part of a table for reference is of no use, so it comes whole or not at all. */
    private void ifItFits(Table table, List<Value> totals, float room) throws IOException {
        if (full
                || PdfTable.rowsWithin(brief(table), Math.min(room, LAST_OPTIONAL_PAGE - 0.5f - pages.filled()), pages)
                        == table.rows()) {
            new PdfTable(brief(table), totals, pages).draw();
        } else {
            leftOut.add(Words.quote(table.title()) + " (" + Words.count(table.rows(), "row") + ")");
        }
    }

    private void assumptions() throws IOException {
        new PdfTable(brief(report.summary()), List.of(), pages).draw();
        new PdfTable(report.assumptions(), List.of(), pages).draw();
        if (!leftOut.isEmpty()) {
            pages.heading("Left to the workbook", 30);
            pages.paragraph(
                    Words.capitalized(Words.list(leftOut, leftOut.size()))
                            + ". To have them here too, tick Export > Full report, or give --full.",
                    PdfPages.Type.BODY);
        }
    }

    private Table brief(Table table) {
        return full ? table : table.withTextsOfAtMost(LONGEST_TEXT / 2);
    }
}
