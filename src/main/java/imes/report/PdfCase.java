package imes.report;

import imes.analysis.overview.Overview;
import imes.presentation.CaseTables;
import imes.presentation.OverviewText;
import imes.presentation.SavingsText;
import imes.presentation.Table;
import imes.presentation.Value;
import imes.text.Words;
import imes.wording.Labels;
import imes.wording.Units;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;

/** The report's first page: all that finance needs to decide. */
final class PdfCase {

    private static final int LONGEST_TITLE = 80;
    private static final int LONGEST_TEXT = 450;

    /** The share of the page that the running costs take, beside the cases in which inputs are off. */
    private static final float COSTS_WIDTH = 0.44f;

    private PdfCase() {}

    static void draw(Report report, PdfPages pages) throws IOException {
        Overview overview = report.overview();
        OverviewText text = new OverviewText(overview);
        pages.paragraph(Words.shortened(report.title(), LONGEST_TITLE), PdfPages.Type.TITLE);
        pages.paragraph(
                report.coverage() + " · " + LocalDate.now(ZoneId.systemDefault()) + " · "
                        + Labels.status(report.result())
                        + (overview.concerns().isEmpty()
                                ? ""
                                : " · " + Words.count(overview.concerns().size(), "point")
                                        + " for attention on page 2"),
                PdfPages.Type.FOOTER);
        pages.figures(text.figures());
        if (report.failedBacktest()) {
            pages.alarm(Words.shortened(report.backtest(), LONGEST_TEXT));
        }
        if (report.result().plans().isEmpty()) {
            pages.paragraph(text.summary(), PdfPages.Type.BODY);
            return;
        }
        pages.beside(
                COSTS_WIDTH,
                () -> runningCosts(overview, pages),
                () -> table(report.stresses().withTextsOfAtMost(LONGEST_TITLE), pages));
        List<ReportNotes.Line> lines = new ArrayList<>(report.answers());
        lines.add(new ReportNotes.Line("Back-test", report.failedBacktest() ? "" : report.backtest()));
        lines.add(new ReportNotes.Line("Limits of this plan", (text.leftOut() + " " + text.fixedLevels()).strip()));
        SavingsText ways = new SavingsText(report.savings());
        boolean anyWay = !report.savings().cheaper().isEmpty();
        lines.add(new ReportNotes.Line("Cheaper plans", anyWay ? "" : ways.summary()));
        table(ReportNotes.lines("The case", lines), pages);
        if (anyWay) {
            table(ways.brief(), pages);
            pages.paragraph(ways.footnote(), PdfPages.Type.FOOTER);
        }
        if (pages.filled() <= 1) {
            pages.newPage();
        }
    }

    private static void runningCosts(Overview overview, PdfPages pages) throws IOException {
        Table costs = new CaseTables(overview).runningCosts().withTextsOfAtMost(LONGEST_TITLE);
        if (Units.of(overview.result()).hasRunningCosts()) {
            int last = costs.rows() - 1;
            List<Value> total =
                    costs.columns().stream().map(column -> column.at(last)).toList();
            new PdfTable(costs.first(last), total, pages).drawWithoutHeading();
        } else {
            table(costs, pages);
        }
    }

    private static void table(Table table, PdfPages pages) throws IOException {
        new PdfTable(table.withTextsOfAtMost(LONGEST_TEXT), List.of(), pages).drawWithoutHeading();
    }
}
