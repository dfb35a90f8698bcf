package imes.presentation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.analysis.Sweep;
import imes.analysis.WhatIf;
import imes.analysis.budget.Frontier;
import imes.analysis.overview.BusinessCase;
import imes.analysis.overview.Overview;
import imes.io.scenario.Sample;
import imes.model.CalendarUnit;
import imes.model.ScenarioInfo;
import imes.optimize.budget.Budget;
import imes.optimize.solver.SolverOptions;
import imes.result.Method;
import imes.result.Result;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.testing.Fixtures;
import imes.wording.Units;
import imes.work.Progress;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class OverviewTextTest {

    private static Overview of(Draft draft) {
        return Overview.of(draft, Fixtures.solve(draft), SolverOptions.EXACT, Progress.NONE);
    }

    private static OverviewText.Figure figure(Draft draft, String id) {
        return new OverviewText(of(draft))
                .figures().stream()
                        .filter(figure -> figure.id().equals(id))
                        .findFirst()
                        .orElseThrow();
    }

    @Test
    void paybackIsTheSpendOverTheYearlyGainInAnyTimeUnit() {
        Draft yearly = Fixtures.flatAirline();
        ScenarioInfo info = yearly.info();
        Draft weekly = yearly.withInfo(new ScenarioInfo(info.name(), info.notes(), info.currency(), CalendarUnit.WEEK));

        assertThat(new BusinessCase(of(weekly)).paybackYears()).isCloseTo(1_934_600 / 482_768.0, within(1e-4));
        assertThat(figure(yearly, "payback").value()).isEqualTo("4.0 years");
        assertThat(figure(yearly, "payback").detail()).contains("1,934,600 EUR", "483,000 EUR a year");
    }

    @Test
    void removalsMetAreWeightedByTheRemovals() {
        Draft draft = Fixtures.draft("""
                {'formatVersion': 2, 'defaults': {'depot': {'turnaround': 1}}, 'fleets': [{'base': 'A', 'systems': 1}],
                 'items': [{'name': 'P', 'failureRate': 1, 'bases': [{'name': 'A', 'fixedSpares': 1}], 'minFillRate': 0.1},
                           {'name': 'Q', 'failureRate': 3}]}
                """);

        // P has 0 or 1 away with equal chance while it runs, and Q has no spare.
        assertThat(figure(draft, "service").value()).isEqualTo("0.0% → 12.5%");
    }

    @Test
    void withNoShortageCostPeopleSeeTheServiceAndProgramsKeepTheGain() {
        Overview overview = of(Sample.NEW_FLEET.read());
        OverviewTables tables = new OverviewTables(overview);

        assertThat(tables.actions().has("gain") || tables.sites().has("totalGain"))
                .isFalse();
        assertThat(tables.sites().has("removalsMet")).isTrue();
        assertThat(new OverviewTables(overview, true).actions().has("gain")).isTrue();
        assertThat(figure(Sample.NEW_FLEET.read(), "payback").value()).isEqualTo("Not known");
    }

    @Test
    void aChangeInAPercentageIsInPoints() {
        assertThat(NumberStyle.PERCENT.change().show(0.047)).isEqualTo("+4.7 points");
        assertThat(NumberStyle.GROWTH.show(0.047)).isEqualTo("+4.7%");
    }

    @Test
    void aSweepSaysWhichStatedTargetsItsCheaperPointsGiveUp() {
        Draft draft = Sample.KIM_TABLE_1.read();
        Result plan = Fixtures.solve(draft);
        Sweep sweep = Sweep.run(
                WhatIf.from(Inputs.of(draft), plan, SolverOptions.EXACT, false),
                Sweep.over(Field.MIN_FILL_RATE, Optional.empty(), false, List.of(0.8, 0.95)),
                Progress.NONE);

        assertThat(sweep.points()).extracting(point -> point.givenUp().count()).containsExactly(2, 0);
        assertThat(new SweepTables(sweep, Units.of(plan)).summary())
                .contains("At 80% the stock misses 2 targets", "Engine at Base 1", "against 95%");
    }

    @Test
    void aBudgetSaysWhichTargetsItGivesUpAndWhatBecomesOfAClosedBasesSpares() {
        Draft draft = Fixtures.draft("""
                {'formatVersion': 2, 'defaults': {'minFillRate': 0.95, 'depot': {'turnaround': 0.1}},
                 'fleets': [{'base': 'Oslo', 'systems': 10}],
                 'items': [{'name': 'Pump', 'unitPrice': 10, 'failureRate': 1, 'bases': [{'name': 'Alta', 'spares': 1}]}]}
                """);
        Frontier frontier = Frontier.of(
                draft.toScenario(),
                Method.EXACT,
                new Budget(Budget.Start.OWNED_IN_PLACE, Budget.Ranking.AVAILABILITY),
                Progress.NONE);

        assertThat(new AllocationTables(frontier.forBudget(10)).summary())
                .contains("misses 1 target: Pump at Oslo", "cannot be used at Alta are moved before any is bought");
    }

    @Test
    void missedClassTargetsHaveARowOnlyWhereTheyAreCounted() {
        OverviewTables tables = new OverviewTables(of(Fixtures.draft("""
                {'formatVersion': 3, 'defaults': {'depot': {'turnaround': 1}}, 'fleets': [{'base': 'A', 'systems': 1}],
                 'classes': [{'name': 'C', 'groupFillRate': 0.9}],
                 'items': [{'name': 'P', 'class': 'C', 'failureRate': 1, 'holdingCost': 1,
                            'bases': [{'name': 'A', 'spares': 1}]}]}
                """)));

        assertThat(tables.sites().column("site").at(2).show()).isEqualTo("Class targets");
        assertThat(tables.sites().column("missedToday").at(2).show()).isEqualTo("1");
        assertThat(tables.sites().column("spares").at(2)).isEqualTo(Value.BLANK);
        assertThat(new OverviewTables(tables.overview(), true)
                        .sites()
                        .column("spares")
                        .at(2)
                        .show())
                .isEqualTo("0");
        assertThat(tables.sitesInBrief().rows()).isEqualTo(2);
    }
}
