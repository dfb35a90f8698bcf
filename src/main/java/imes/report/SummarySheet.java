package imes.report;

import imes.analysis.Action;
import imes.analysis.Totals;
import imes.analysis.overview.BusinessCase;
import imes.analysis.overview.Overview;
import imes.model.CalendarUnit;
import imes.model.CostBasis;
import imes.presentation.CaseTables;
import imes.presentation.NumberStyle;
import imes.presentation.OverviewText;
import imes.presentation.SavingsText;
import imes.presentation.Table;
import imes.presentation.Value;
import imes.result.Result;
import imes.text.NumberText;
import imes.text.Numbers;
import imes.text.Product;
import imes.wording.Labels;
import imes.wording.Units;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The workbook's first sheet: the figures and answers of the PDF's first page. A figure that follows from others is a formula. */
final class SummarySheet {

    private final List<ReportNotes.Line> lines = new ArrayList<>();
    private final Map<String, String> formulas = new HashMap<>();
    private final Overview overview;
    private final Units units;
    private final SheetSums sums;
    private final String title;

    SummarySheet(Report report, SheetSums sums) {
        this.sums = sums;
        overview = report.overview();
        Result result = report.result();
        units = Units.of(result);
        title = report.schedule().isPresent() ? ReportNotes.STEADY : "Summary";
        text("This and the next sheets", report.schedule().isPresent() ? ReportNotes.STEADY_NOTE : "");
        text("Scenario", result.info().name());
        text("Covers", report.coverage());
        text("Status", Labels.status(result));
        text("Back-test", report.backtest());
        OverviewText summary = new OverviewText(overview);
        text("Limits of this plan", (summary.leftOut() + " " + summary.fixedLevels()).strip());
        if (!result.plans().isEmpty()) {
            runningCosts(spares());
            service();
            lines.addAll(report.answers());
            text("Cheaper plans", new SavingsText(report.savings()).summary());
        }
        text("Not in this report", String.join("\n", report.charts().omissions()));
        text("Made by", Product.nameAndVersion() + " on " + LocalDate.now(ZoneId.systemDefault()));
    }

    Table table() {
        return ReportNotes.lines(title, lines);
    }

    /** By their cells. */
    Map<String, String> formulas() {
        return formulas;
    }

    /** Returns the cell of the spend. */
    private String spares() {
        BusinessCase money = new BusinessCase(overview);
        Totals planned = overview.planned().totals();
        String currency = units.currency().isBlank() ? "" : " (" + units.currency() + ")";
        String spend =
                number("Spend" + currency, money.spend(), NumberStyle.ROUND_MONEY, sums.of("purchase", "unitPrice"));
        number("To buy", (double) planned.actions().toBuy(), NumberStyle.COUNT, sums.of("toBuy", "site"));
        number("To move", (double) planned.actions().toMove(), NumberStyle.COUNT, sums.of("toMove", "site"));
        number("To release", (double) planned.actions().toRelease(), NumberStyle.COUNT, sums.of("toRelease", "site"));
        number(
                "Released spares, at the price of new ones" + currency,
                money.releasedWorth(),
                NumberStyle.ROUND_MONEY,
                sums.worthOf(Action.Kind.RELEASE.key()));
        number("Spares in the plan", (double) planned.spares(), NumberStyle.COUNT, sums.of("spares", "site"));
        if (units.costBasis() == CostBasis.PRICE) {
            number("Stock value" + currency, planned.cost(), NumberStyle.MONEY, sums.of("cost", "status"));
        }
        double scrap = overview.planned().replacementSpend();
        running("Replacing scrap, besides", scrap > 0 ? scrap : Double.NaN, sums.of("replacementSpend", "status"));
        return spend;
    }

    private void runningCosts(String spend) {
        List<String> today = new ArrayList<>();
        List<String> planned = new ArrayList<>();
        List<String> cash = new ArrayList<>();
        List<String> assumed = new ArrayList<>();
        for (CaseTables.Cost cost : new CaseTables(overview).costs()) {
            if (Double.isNaN(cost.planned())) {
                text(cost.label(), "not stated");
            } else {
                String was = running(cost.label() + ", today", cost.today(), sums.of(cost.key() + "Today", "site"));
                String is = running(cost.label() + ", plan", cost.planned(), sums.of(cost.key() + "Plan", "site"));
                today.add(was);
                planned.add(is);
                (cost.cash() ? cash : assumed).add(was + "-" + is);
            }
        }
        if (planned.isEmpty()) {
            return;
        }
        BusinessCase money = new BusinessCase(overview);
        String before = running(
                "Total cost, today",
                overview.compares() ? overview.today().totals().cost() : Double.NaN,
                String.join("+", today));
        String after = running("Total cost, plan", overview.planned().totals().cost(), String.join("+", planned));
        running("Gain in cash", money.cashGain(), String.join("+", cash));
        running(
                "Gain in assumed shortage cost",
                assumed.isEmpty() ? Double.NaN : money.shortageGain(),
                String.join("+", assumed));
        String gain = running("Gain", overview.gain(), before + "-" + after);
        if (money.verdict() == BusinessCase.Verdict.PAYS_BACK) {
            double years = units.timeUnit().in(CalendarUnit.YEAR);
            number(
                    "Payback (years)",
                    money.paybackYears(),
                    NumberStyle.MONEY,
                    spend + "/" + gain + (years == 1 ? "" : "*" + NumberText.plain(years)));
        }
    }

    private void service() {
        both("Removals met", side -> side.totals().removalsMet(), NumberStyle.PERCENT);
        both("Fleet availability", Overview.Side::availability, NumberStyle.PERCENT);
        both("Missed targets", side -> (double) side.totals().missedTargets(), NumberStyle.COUNT);
    }

    private void both(String label, ToDoubleFunction<Overview.Side> figure, NumberStyle style) {
        number(label + ", today", overview.compares() ? figure.applyAsDouble(overview.today()) : Double.NaN, style, "");
        number(label + ", plan", figure.applyAsDouble(overview.planned()), style, "");
    }

    private String running(String label, double value, String formula) {
        return number(
                label + " (" + units.runningUnit() + ")",
                value,
                Math.abs(overview.planned().totals().cost()) < Numbers.LARGE_ESTIMATE
                        ? NumberStyle.MONEY
                        : NumberStyle.ROUND_MONEY,
                formula);
    }

    /** Returns its cell. NaN gets no row, and no cell. */
    private String number(String label, double value, NumberStyle style, String formula) {
        if (Double.isNaN(value)) {
            return "";
        }
        lines.add(new ReportNotes.Line(label, Value.of(value, style)));
        String cell = WorkbookFormulas.cell(lines.size(), 1);
        if (!formula.isEmpty()) {
            formulas.put(cell, formula);
        }
        return cell;
    }

    private void text(String label, String text) {
        if (!text.isEmpty()) {
            lines.add(new ReportNotes.Line(label, text));
        }
    }
}
