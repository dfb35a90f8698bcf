package imes.ui.budget;

import imes.analysis.Decisions;
import imes.analysis.budget.Allocation;
import imes.analysis.budget.BudgetCurve;
import imes.analysis.budget.DepotStockGain;
import imes.analysis.budget.Frontier;
import imes.analysis.overview.Trial;
import imes.chart.BudgetChart;
import imes.chart.Caption;
import imes.chart.Exhibit;
import imes.optimize.budget.Budget;
import imes.presentation.BudgetTables;
import imes.result.Result;
import imes.text.Numbers;
import imes.ui.workspace.Analysis;
import imes.ui.workspace.Workspace;
import imes.work.Stepwise;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;

/** The budget curve, and the plan at the point that the user picks by money or by availability. */
public final class BudgetViewModel {
    private final BooleanProperty fromOwned = new SimpleBooleanProperty(true);
    private final BooleanProperty allowsMoves = new SimpleBooleanProperty(true);
    private final BooleanProperty ranksByCost = new SimpleBooleanProperty();
    private final DoubleProperty budget = new SimpleDoubleProperty(Double.NaN);
    private final DoubleProperty availability = new SimpleDoubleProperty(Double.NaN);
    private final DoubleProperty mostSpend = new SimpleDoubleProperty();
    private final Analysis<Pick> analysis;
    private volatile Optional<Traced> traced = Optional.empty();
    private Optional<Wish> wish = Optional.empty();
    private boolean showing;

    /**
     * A curve, and the point on it.
     *
     * @param allocation empty only while the work is unfinished
     * @param reached false where the wanted availability is beyond the curve
     */
    public record Pick(
            BudgetCurve curve,
            Optional<Allocation> allocation,
            boolean reached,
            Optional<DepotStockGain> withDepotStock) {}

    private record Wish(boolean byMoney, double amount) {}

    /** Tracing is the slow part, so the curve is kept while only the point moves. */
    private record Traced(Result result, Optional<Trial> trial, BudgetCurve curve) {}

    public BudgetViewModel(Workspace workspace) {
        analysis = Analysis.inSteps(workspace, "Tracing the budget curve", this::prepare, BudgetViewModel::present);
        analysis.finished().listen(this::show);
        budget.addListener((property, old, now) -> wishFor(new Wish(true, now.doubleValue())));
        availability.addListener((property, old, now) -> wishFor(new Wish(false, now.doubleValue())));
        Runnable forget = () -> {
            wish = Optional.empty();
            analysis.refresh();
        };
        Stream.of(fromOwned, allowsMoves, ranksByCost)
                .forEach(choice -> choice.addListener((property, old, now) -> forget.run()));
        workspace.selection().addListener((property, old, now) -> forget.run());
        workspace.loaded().listen(() -> {
            traced = Optional.empty();
            forget.run();
        });
    }

    public Analysis<Pick> analysis() {
        return analysis;
    }

    public BooleanProperty fromOwned() {
        return fromOwned;
    }

    /** It counts only while the spares owned are kept. */
    public BooleanProperty allowsMoves() {
        return allowsMoves;
    }

    public BooleanProperty ranksByCost() {
        return ranksByCost;
    }

    public DoubleProperty budget() {
        return budget;
    }

    public DoubleProperty availability() {
        return availability;
    }

    public ReadOnlyDoubleProperty mostSpend() {
        return mostSpend;
    }

    /** Makes the chosen point's plan the reported one. */
    public void adopt() {
        analysis.value()
                .flatMap(Pick::allocation)
                .ifPresent(chosen -> analysis.workspace()
                        .adopt(
                                "the budget's plan",
                                Decisions.adoptBudget(
                                        analysis.workspace().draft(),
                                        chosen.plan(),
                                        chosen.point().spend())));
    }

    /** Takes a place along the curve, rounded to a sum that a person would name. */
    public void dragTo(double spend) {
        double least = traced.map(known -> known.curve.frontier().leastSpend()).orElse(0.0);
        budget.set(Math.max(least, Numbers.rounded(Math.max(0, Math.min(spend, mostSpend.get())), 3)));
    }

    private void wishFor(Wish wanted) {
        if (!showing) {
            wish = Optional.of(wanted);
            analysis.refresh();
        }
    }

    private Stepwise<Pick> prepare(Result result) {
        Budget rules = new Budget(
                Budget.Start.of(fromOwned.get(), allowsMoves.get()),
                ranksByCost.get() ? Budget.Ranking.SHORTAGE_COST : Budget.Ranking.AVAILABILITY);
        Optional<Wish> wanted = wish;
        Optional<Trial> trial = analysis.workspace().document().trial();
        return (progress, interim) -> {
            BudgetCurve curve = traced.filter(
                            known -> known.curve.frontier().budget().equals(rules)
                                    && known.result.equals(result)
                                    && known.trial.equals(trial))
                    .map(Traced::curve)
                    .orElseGet(() -> BudgetCurve.around(result, Trial.today(trial, result), rules, progress));
            if (traced.isEmpty()) {
                // With hubs, spending a sum can take longer than the curve. Later, the last plan stays on the page.
                interim.offer(() -> new Pick(curve, Optional.empty(), true, Optional.empty()));
            }
            traced = Optional.of(new Traced(result, trial, curve));
            // At first it shows what today's money could buy, or else the least-cost plan's.
            Wish asked = wanted.orElseGet(() -> new Wish(
                    true,
                    Stream.concat(curve.today().stream(), curve.leastCost().stream())
                            .mapToDouble(Frontier.Point::spend)
                            .filter(spend ->
                                    spend > 0 && spend >= curve.frontier().leastSpend())
                            .findFirst()
                            .orElse((curve.frontier().leastSpend() + curve.mostSpend()) / 2)));
            Allocation allocation = asked.byMoney
                    ? curve.frontier().forBudget(asked.amount)
                    : curve.frontier().forAvailability(asked.amount);
            boolean reached = asked.byMoney || allocation.point().availability() >= asked.amount;
            // What depot stock would gain takes a second, slower curve.
            interim.offer(() -> new Pick(curve, Optional.of(allocation), reached, Optional.empty()));
            return new Pick(
                    curve,
                    Optional.of(allocation),
                    reached,
                    DepotStockGain.of(
                            curve.frontier(),
                            asked.byMoney ? allocation.point().availability() : asked.amount,
                            allocation.point().spend()));
        };
    }

    private static Exhibit present(Pick pick, Caption caption) {
        Exhibit exhibit = BudgetChart.of(pick.curve, pick.allocation, caption);
        return new Exhibit(
                exhibit.chart(),
                exhibit.tables(),
                (pick.reached ? "" : BudgetTables.outOfReach(pick.curve.frontier()) + " ")
                        + exhibit.note()
                        + pick.withDepotStock
                                .map(gain -> " " + BudgetTables.note(gain, caption.units()))
                                .orElse(""),
                exhibit.companion());
    }

    /** The box shows every digit of a share above 99.99%, since a user may type one. This rounds it down to what fits. */
    private static double shortened(double share) {
        return share > 0.9999 ? Math.floor(share * 1e5) / 1e5 : share;
    }

    /** The box that the user did not type in shows what came of the other. */
    private void show() {
        analysis.value().ifPresent(pick -> {
            Frontier.Point point = pick.allocation.orElseThrow().point();
            showing = true;
            mostSpend.set(pick.curve.mostSpend());
            budget.set(wish.filter(Wish::byMoney).map(Wish::amount).orElse(point.spend()));
            availability.set(shortened(point.availability()));
            showing = false;
        });
    }
}
