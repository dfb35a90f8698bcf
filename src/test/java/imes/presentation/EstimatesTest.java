package imes.presentation;

import static org.assertj.core.api.Assertions.assertThat;

import imes.analysis.ClassShift;
import imes.analysis.HeatMap;
import imes.analysis.SiteResult;
import imes.analysis.network.ShopValues;
import imes.io.scenario.Sample;
import imes.model.Item;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.Caution;
import imes.result.Method;
import imes.result.Result;
import imes.tables.Draft;
import imes.testing.Fixtures;
import imes.wording.Units;
import imes.wording.Warnings;
import imes.work.Progress;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class EstimatesTest {
    @Test
    void aPartsPageGivesModelledMoneyToThreeDigits() {
        Draft airline = Sample.REGIONAL_AIRLINE.read();
        Result propeller = Fixtures.solve(airline.withItems(airline.items().subList(0, 1)));

        assertThat(Fixtures.shown(PlanTables.sites(propeller), "shortage"))
                .startsWith("18,300", "6,350")
                .contains("966");
        assertThat(Explanation.of(propeller.items().get(0), 0, Units.of(propeller)))
                .contains("save 6,520 EUR a year", "cost 24,500 EUR a year");
    }

    @Test
    void thePapersCostsKeepTheirDecimalsAndAPriceEveryDigit() {
        assertThat(Fixtures.shown(PlanTables.sites(Fixtures.solve(Fixtures.table1())), "cost"))
                .startsWith("238.00", "234.75");
        assertThat(NumberStyle.MONEY.show(3_262_400)).isEqualTo("3,262,400");
    }

    @Test
    void twoCostsThatRoundAlikeAreNotCalledTheSame() {
        assertThat(NumberStyle.ESTIMATE.countsAsSame(1_451_000, 1_452_000)).isFalse();
        assertThat(NumberStyle.ESTIMATE.countsAsSame(1_451_000.1, 1_451_000.2)).isTrue();
    }

    @Test
    void aDescriptionFollowsItsPart() {
        Table table = Table.of("", List.of("P"))
                .text("item", "Part", name -> name)
                .text("site", "Site", name -> "A")
                .build();

        assertThat(table.described(name -> "Pump").columns())
                .extracting(column -> column.at(0).show())
                .containsExactly("P", "Pump", "A");
        assertThat(table.described(name -> "").has("description")).isFalse();
    }

    @Test
    void theRowsOfALargeCatalogueLoseTheirBlankColumnsToo() {
        Table table = Table.of("", Collections.nCopies(12_000, "P"))
                .text("site", "Site", name -> name)
                .text("note", "Note", name -> "")
                .build();

        assertThat(table.forReading().columns()).extracting(Table.Column::key).containsExactly("site");
    }

    @Test
    void theDescentAndTheHeatMapRoundTheirCosts() {
        Item propeller = Fixtures.firstItem(Sample.REGIONAL_AIRLINE);
        Result exact = Fixtures.solve(propeller);
        Table heat = new HeatMapTables(HeatMap.of(exact.items().get(0), 0, 1, Progress.NONE), Units.of(exact)).table();
        Table descent = PlanTables.descent(
                Planner.solve(Fixtures.scenarioOf(propeller), SolverOptions.of(Method.KIM), Progress.NONE));

        assertThat(Fixtures.shown(heat, "cost")).contains("722,000").allMatch(cost -> cost.endsWith(",000"));
        assertThat(Fixtures.shown(descent, "cost")).isNotEmpty().allMatch(cost -> cost.endsWith(",000"));
    }

    @Test
    void aClassGivesItsCostInRoundFiguresAndItsBoundAsAShare() {
        ClassTables tables = new ClassTables(Fixtures.solve(Sample.NEW_FLEET.read()));

        assertThat(tables.summary()).containsPattern("It costs [\\d,]+00 EUR a year, and no plan is cheaper");
        assertThat(Fixtures.shown(tables.classes(), "cost")).isNotEmpty().allMatch(cost -> cost.endsWith("00"));
        assertThat(Fixtures.shown(tables.classes(), "lowerBound")).allMatch(cost -> cost.endsWith("00"));
    }

    @Test
    void aWarningRoundsItsBoundSoThatItStaysTrue() {
        assertThat(Warnings.of(new Caution.Unproven(100_000, 99_876.5))).endsWith("cheaper by more than 0.13%.");
    }

    @Test
    void aSmallSavingOnALargeCostHasNoCents() {
        Draft airline = Sample.REGIONAL_AIRLINE.read();
        Result propeller = Fixtures.solve(airline.withItems(airline.items().subList(0, 1)));
        ShopValues.Channel bench = new ShopValues.Channel(
                SiteResult.all(propeller.items().get(0)).findFirst().orElseThrow(),
                872.93,
                0,
                0,
                new ClassShift(List.of(), List.of()));

        Table table = new ShopValueTables(new ShopValues(List.of(bench), List.of(), List.of(), 0), Units.of(propeller))
                .channelTable();

        assertThat(Fixtures.shown(table, "saving")).containsExactly("873");
    }
}
