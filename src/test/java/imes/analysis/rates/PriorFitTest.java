package imes.analysis.rates;

import static imes.testing.Fixtures.assertExact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import imes.io.scenario.Sample;
import imes.model.CalendarUnit;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.Inputs;
import imes.tables.ItemDraft;
import imes.tables.Place;
import imes.testing.Fixtures;
import imes.testing.Items;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PriorFitTest {
    private static final Draft FLEET = Fixtures.draft(
            "{'formatVersion': 2, 'defaults': {'depot': {'turnaround': 0.1}}, 'fleets': [{'base': 'A', 'systems': 1, 'hoursRun': 1000}], 'items': []}");

    private static FieldValues seen(double removals, double hours) {
        return FieldValues.BLANK.with(Field.HISTORY_REMOVALS, removals).with(Field.HISTORY_HOURS, hours);
    }

    private static Draft fitted(Draft draft) {
        return PriorFit.of(RateHistory.of(Inputs.of(draft))).appliedTo(draft);
    }

    @Test
    void poolsTheTenPumpsAsPublished() {
        JsonNode pumps = Fixtures.json(Fixtures.path("reference/fleet/pumps.json"));
        Draft draft = FLEET.withItems(IntStream.range(0, 10)
                .mapToObj(i -> ItemDraft.named("Pump " + i)
                        .withValues(seen(
                                pumps.at("/failures/" + i).asDouble(),
                                1000 * pumps.at("/thousandHours/" + i).asDouble())))
                .toList());

        assertThat(fitted(draft).toScenario().items())
                .zipSatisfy(
                        pumps.get("pooledRate").valueStream().toList(),
                        (item, rate) -> assertThat(Items.bases(item).get(0).failureRate())
                                .isCloseTo(rate.asDouble(), withinPercentage(15)));
    }

    /** The true rates are 1.4 times those stated, give or take 60%, and a typical part has two removals. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theIntervalsCoverTheTrueMtburAsOftenAsTheyClaim(boolean fits) {
        RandomGenerator random = new Well19937c(1);
        GammaDistribution factors = new GammaDistribution(random, 1 / 0.36, 1.4 * 0.36);
        Map<String, Double> truth = new HashMap<>();
        Draft draft = FLEET.withItems(IntStream.range(0, 3000)
                .mapToObj(i -> {
                    double stated = 2000 + 18_000 * random.nextDouble();
                    double mtbur = stated / factors.sample();
                    truth.put("P" + i, mtbur);
                    return ItemDraft.named("P" + i)
                            .withValues(seen(
                                            new PoissonDistribution(random, 15_000 / mtbur, 1e-12, 10_000).sample(),
                                            15_000)
                                    .with(Field.MTBUR, stated));
                })
                .toList());
        Draft believed = fits
                ? fitted(draft)
                : draft.change(
                        Place.DEFAULTS, row -> row.with(Field.RATE_FACTOR, 1.4).with(Field.RATE_SPREAD, 0.6));

        long covered = RateHistory.of(Inputs.of(believed)).parts().stream()
                .filter(part -> part.low() <= truth.get(part.name()) && truth.get(part.name()) <= part.high())
                .count();

        // 90% of 3,000, give or take three standard deviations.
        assertThat(covered).isBetween(2650L, 2750L);
        assertThat(believed.tables().defaults().number(Field.RATE_FACTOR, CalendarUnit.YEAR))
                .isCloseTo(1.4, within(0.07));
        assertThat(believed.tables().defaults().number(Field.RATE_SPREAD, CalendarUnit.YEAR))
                .isCloseTo(0.6, within(0.06));
    }

    @Test
    void theMostSurprisingPartComesFirst() {
        RateHistory.Part first =
                RateHistory.of(Inputs.of(Sample.NEW_FLEET.read())).parts().get(0);

        assertThat(first.name()).isEqualTo("36-5008");
        assertExact(first.belief().believed(), (5500 / 0.25 + 38_000) / (4 + 23), "believed MTBUR");
    }
}
