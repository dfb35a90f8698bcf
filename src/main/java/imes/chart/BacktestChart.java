package imes.chart;

import imes.analysis.backtest.Backtest;
import imes.analysis.backtest.Scores;
import imes.presentation.BacktestTables;
import imes.presentation.BacktestText;
import imes.presentation.NumberStyle;
import imes.text.Numbers;
import imes.text.Words;
import java.util.Map;
import org.jfree.chart.axis.NumberAxis;

/** What each stock promised and delivered in a back-test. */
public final class BacktestChart {

    private BacktestChart() {}

    public static Exhibit of(Backtest test, Caption caption) {
        BacktestTables tables = new BacktestTables(test);
        BacktestText text = new BacktestText(test);
        Scores total = test.total();
        Caption tested = test.untested().isEmpty()
                ? caption
                : caption.named(Numbers.fixed(test.parts().size(), 0) + " of "
                        + Words.count(test.parts().size() + test.untested().size(), "part"));
        return new Exhibit(
                style -> BarCharts.<BacktestTables.Contender>ranked(
                        text.headline(),
                        tables.contenders(),
                        BacktestTables.Contender::name,
                        Map.entry(
                                "Promised", stock -> stock.score().apply(total).promised()),
                        Map.entry(
                                "Delivered", stock -> stock.score().apply(total).delivered()),
                        shares("Removals met, " + text.span()),
                        NumberStyle.PERCENT,
                        tested,
                        style),
                tables.all(),
                text.summary());
    }

    private static NumberAxis shares(String label) {
        NumberAxis axis = Axes.numbers(label, "", NumberStyle.PERCENT);
        axis.setRange(0, 1);
        return axis;
    }
}
