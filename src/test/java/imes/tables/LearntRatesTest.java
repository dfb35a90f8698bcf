package imes.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.io.scenario.Sample;
import imes.model.Item;
import imes.model.Part;
import imes.model.TargetMeasure;
import imes.result.Caution;
import imes.testing.Fixtures;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How what is learnt from periods meets what the tables state. */
class LearntRatesTest {
    private static final String LUMPY =
            "'history': {'from': '2024-01', 'counts': [0, 9, 0, 0, 12, 0, 0, 0, 7, 0, 10, 0]}";
    private static final String UNEVEN = """
            'history': {'from': '2024-01'}, 'bases': [
              {'name': 'A', 'history': {'counts': [4, 5, 3, 4, 5, 3, 4, 4, 5, 3, 4, 4]}},
              {'name': 'B', 'history': {'counts': [1, 0, 1, 1, 0, 1, 1, 1, 0, 1, 0, 1]}}]""";

    private static Inputs inputs(String part) {
        return Inputs.of(Fixtures.draft("""
                {'formatVersion': 3, 'defaults': {'minFillRate': 0.9, 'hoursRun': 1000, 'depot': {'turnaround': '30 days'}},
                 'fleets': [{'base': 'A', 'systems': 50}, {'base': 'B', 'systems': 50}],
                 'items': [{'name': 'P', PART}]}""".replace("PART", part)));
    }

    private static Item item(Inputs inputs) {
        return inputs.toScenario().items().get(0);
    }

    private static Part changed(Inputs inputs, Field field, String base, Adjustment.Mode mode, double amount) {
        return item(inputs.adjusted(List.of(new Adjustment(
                        field, Optional.ofNullable(base), Optional.empty(), mode, amount, Optional.empty()))))
                .part();
    }

    @Test
    void periodsGiveBatchesAndATargetThatCountsRemovals() {
        Item item = item(inputs(LUMPY));
        assertThat(item.part().point(0).varianceRatio()).isGreaterThan(7);
        assertThat(item.objective().at(0).measure()).isEqualTo(TargetMeasure.REMOVALS);
        assertThat(item(inputs(UNEVEN)).objective().at(0).measure()).isEqualTo(TargetMeasure.REMOVALS);
    }

    @Test
    void statedValuesOverruleWhatIsLearnt() {
        Item item = item(inputs(LUMPY + ", 'varianceRatio': 2, 'rateSpread': 0.1, 'targetMeasure': 'shelf'"));
        assertThat(item.part().point(0).varianceRatio()).isEqualTo(2);
        assertThat(item.part().rateSpread()).isEqualTo(0.1);
        assertThat(item.objective().at(0).measure()).isEqualTo(TargetMeasure.SHELF);
        Part certain = item(inputs(LUMPY + ", 'mtbur': 5000, 'rateSpread': 0")).part();
        assertThat(certain.demand()).isCloseTo(20, within(1e-9));
        assertThat(certain.rateSpread()).isZero();
    }

    @Test
    void aStatedMtburIsThePriorAndBatchesCountAsFewObservations() {
        Part part = item(inputs(LUMPY + ", 'mtbur': 10000")).part();
        Part singly = item(inputs("'mtbur': 10000, 'history': {'removals': 38, 'unitHours': 100000}"))
                .part();
        assertThat(part.demand()).isStrictlyBetween(10.0, singly.demand());
        assertThat(part.rateSpread()).isGreaterThan(2 * singly.rateSpread());
    }

    @Test
    void aBaseThatRemovesFarMoreThanItsShareIsPlannedForMore() {
        Part part = item(inputs(UNEVEN)).part();
        assertThat(part.demand()).isCloseTo(56.5, within(1e-9));
        assertThat(part.point(0).demand() / part.demand()).isCloseTo(50.0 / 60, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {"FAILURE_RATE, \"\"", "SYSTEMS, \"\"", "HOURS_RUN, \"\"", "FAILURE_RATE, \", 'mtbur': 3000\""})
    void aWhatIfAtOneBaseChangesOnlyThatBase(Field field, String more) {
        for (String history : List.of(LUMPY, UNEVEN)) {
            Part before = item(inputs(history + more)).part();
            Part after = changed(inputs(history + more), field, "B", Adjustment.Mode.FACTOR, 2);
            assertThat(after.point(0).demand()).isCloseTo(before.point(0).demand(), within(1e-9));
            assertThat(after.point(1).demand()).isCloseTo(2 * before.point(1).demand(), within(1e-9));
            assertThat(after.point(1).varianceRatio()).isEqualTo(before.point(1).varianceRatio());
            assertThat(after.rateSpread()).isCloseTo(before.rateSpread(), within(1e-12));
        }
    }

    @Test
    void anMtburThatIsSetIsPlannedForAtEveryBase() {
        Part part = changed(inputs(UNEVEN), Field.MTBUR, null, Adjustment.Mode.SET, 2000);
        assertThat(part.bases())
                .allSatisfy(base -> assertThat(base.failureRate()).isCloseTo(0.5, within(1e-9)));
    }

    @Test
    void scalingTheVarianceRatioScalesEachPartsOwn() {
        Inputs trams = Inputs.of(Sample.REMOVAL_HISTORY.read());
        List<Item> before = trams.toScenario().items();
        List<Item> after = trams.adjusted(List.of(new Adjustment(
                        Field.VARIANCE_RATIO,
                        Optional.empty(),
                        Optional.empty(),
                        Adjustment.Mode.FACTOR,
                        2,
                        Optional.empty())))
                .toScenario()
                .items();
        for (int i = 0; i < before.size(); i++) {
            assertThat(after.get(i).part().point(0).varianceRatio())
                    .isCloseTo(2 * before.get(i).part().point(0).varianceRatio(), within(1e-9));
        }
    }

    @Test
    void aRisingRateIsWarnedOfInEveryResult() {
        assertThat(Fixtures.solve(Sample.REMOVAL_HISTORY.read()).items())
                .filteredOn(item -> item.cautions().contains(Caution.General.RISING_RATE))
                .extracting(item -> item.item().name())
                .containsExactly("DC-52");
    }
}
