package imes.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.analysis.Measure;
import imes.analysis.Sweep;
import imes.analysis.Tornado;
import imes.analysis.WhatIf;
import imes.io.scenario.Sample;
import imes.optimize.solver.SolverOptions;
import imes.presentation.TornadoTables;
import imes.result.Result;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.testing.Fixtures;
import imes.work.Progress;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;

class SensitivityChartsTest {
    @Test
    void theLineRisesWhereTheTargetPassesThePlansFillRate() {
        Sweep sweep = Sweep.run(
                new WhatIf(Fixtures.inputs(Fixtures.table1()), SolverOptions.EXACT, false),
                Sweep.over(Field.MIN_FILL_RATE, Optional.empty(), false, List.of(0.8, 0.85)),
                Progress.NONE);

        XYDataset steps = plot(SweepChart.of(sweep, Measure.COST, false, Caption.of(Fixtures.solve(Fixtures.table1()))))
                .getDataset(0);

        assertThat(steps.getXValue(0, 1)).isCloseTo(0.817, within(0.0005));
        assertThat(steps.getYValue(0, 1)).isEqualTo(steps.getYValue(0, 0)).isLessThan(steps.getYValue(0, 2));
    }

    @Test
    void aTornadoSaysWhichSideHasNoPlan() {
        Draft airline = Sample.REGIONAL_AIRLINE.read();
        Draft propeller = airline.withItems(airline.items().subList(0, 1));
        Result plan = Fixtures.solve(propeller);

        Exhibit exhibit = BarCharts.tornado(
                Tornado.of(
                        WhatIf.from(Inputs.of(propeller), plan, SolverOptions.EXACT, false),
                        Measure.COST,
                        0.2,
                        Progress.NONE),
                Caption.of(plan));

        assertThat(((SymbolAxis) plot(exhibit).getDomainAxis()).getSymbols()[0])
                .startsWith("Depot benches ±1 (If lower: no plan");
        assertThat(exhibit.draw(ChartStyle.forExport(List.of())).getTitle().getText())
                .isEqualTo("What can leave a part with no plan: Depot benches");
        assertThat(exhibit.note()).endsWith("An input comes first if moving it leaves any part with no plan.");
        // Both charts then have that title, so their scales say what they measure.
        assertThat(plot(exhibit).getRangeAxis().getLabel()).startsWith("Change in total cost from ");
        assertThat(exhibit.companion()
                        .orElseThrow()
                        .apply(ChartStyle.forExport(List.of()))
                        .getXYPlot()
                        .getRangeAxis()
                        .getLabel())
                .isEqualTo(
                        "Change in spares from " + plan.plans().get(0).stock().total());
    }

    @Test
    void aTornadosTitleCountsEveryInputThatLosesThePlan() {
        Draft airline = Sample.REGIONAL_AIRLINE.read();
        Draft busiest = airline.withItems(airline.items().subList(9, 10));
        Result plan = Fixtures.solve(busiest);

        // At a load of 91%, a fifth more work overloads the depot, whether from the fleet, its hours, the MTBUR or the
        // repair time.
        Tornado tornado = Tornado.of(
                WhatIf.from(Inputs.of(busiest), plan, SolverOptions.EXACT, false), Measure.COST, 0.2, Progress.NONE);

        assertThat(new TornadoTables(tornado, Caption.of(plan).units()).finding())
                .startsWith("What can leave a part with no plan: ")
                .endsWith(" and 4 more");
    }

    private static XYPlot plot(Exhibit exhibit) {
        return exhibit.draw(ChartStyle.forExport(List.of())).getXYPlot();
    }
}
