package imes.ui.check;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.presentation.NumberStyle;
import imes.presentation.Table;
import imes.presentation.Value;
import imes.result.Result;
import imes.tables.Draft;
import imes.ui.WithViewModels;
import java.util.List;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;

class CheckViewModelTest extends WithViewModels {
    @Test
    void withAHorizonTheSimulationSaysThatItPlaysToday() {
        app.open(Sample.GROWING_FLEET);
        app.workspace.select("32-120");

        assertThat(app.shown(new CheckViewModel(app.workspace, CheckViewModel.View.SIMULATION).analysis())
                        .note())
                .contains("This plays today's fleet");
    }

    @Test
    void theMethodsStandSideBySide() {
        CheckViewModel model = new CheckViewModel(app.workspace, CheckViewModel.View.METHODS);
        assertThat(app.shown(model.analysis()).tables().get(0).rows()).isEqualTo(5);
    }

    @Test
    void eachSimulationHasTheNextSeed() {
        CheckViewModel model = new CheckViewModel(app.workspace, CheckViewModel.View.SIMULATION);
        assertThat(app.shown(model.analysis()).note()).contains("of 2 computed fill rates", "Seed 1");

        model.simulate();

        assertThat(app.shown(model.analysis()).note()).contains("Seed 2");
    }

    @Test
    void manyRowsAreDrawnAtTheirComputedFillRates() {
        Draft airline = Sample.REGIONAL_AIRLINE.read();
        app.open(airline.withItems(airline.items().subList(0, 4)));
        CheckViewModel model = new CheckViewModel(app.workspace, CheckViewModel.View.SIMULATION);

        XYDataset points = app.shown(model.analysis())
                .draw(app.workspace.chartStyle())
                .getXYPlot()
                .getDataset(1);

        assertThat(points.getItemCount(0)).isEqualTo(24);
        assertThat(points.getXValue(0, 0)).isEqualTo(app.result().plans().get(0).served(0));
    }

    @Test
    void aSampleOfACatalogueIsSpreadEvenlyAndKeepsTheRestForItsShops() {
        app.open(Sample.SHARED_SHOPS);
        Result all = app.result();

        Result some = CheckViewModel.sample(all, 3);

        assertThat(some.items())
                .containsExactly(
                        all.items().get(0), all.items().get(4), all.items().get(8));
        assertThat(some.all()).containsExactlyInAnyOrderElementsOf(all.all());
        assertThat(CheckViewModel.sample(all, 10)).isEqualTo(all);
    }

    @Test
    void theOtherFiguresSetThePlansOwnAgainstTheSimulations() {
        List<Table> tables = app.shown(new CheckViewModel(app.workspace, CheckViewModel.View.SIMULATION).analysis())
                .tables();

        assertThat(tables.get(1).column("expectedBackordersComputed").at(1))
                .isEqualTo(Value.of(
                        app.result().plans().get(0).service().get(1).expectedBackorders(), NumberStyle.BACKORDERS));
        assertThat(tables.get(1).column("expectedBackordersSimulated").at(1))
                .isEqualTo(tables.get(0).column("expectedBackorders").at(1));
    }
}
