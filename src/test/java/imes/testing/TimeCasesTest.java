package imes.testing;

import static org.assertj.core.api.Assertions.assertThat;

import imes.model.TimedItem;
import imes.model.TimedScenario;
import imes.testing.TimeCases.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TimeCasesTest {
    @ParameterizedTest
    @EnumSource
    void aSeedGivesOneCaseWhoseFleetsChange(Kind kind) {
        TimedScenario scenario = new TimeCases(3, kind).tiny();

        assertThat(new TimeCases(3, kind).tiny()).isEqualTo(scenario);
        assertThat(scenario.horizon().months()).isBetween(3, 4);
        TimedItem first = scenario.items().get(0);
        assertThat(first.isSteady()).isFalse();
        assertThat(first.usage(3).at(0).operating())
                .isGreaterThan(first.today().at(0).operating());
    }

    @Test
    void theKindsHaveTheLoadsThatTheyName() {
        for (int seed = 0; seed < 5; seed++) {
            assertThat(ShopLoads.highest(new TimeCases(seed, Kind.AMPLE).next()))
                    .isZero();
            assertThat(ShopLoads.highest(new TimeCases(seed, Kind.BUSY).next())).isBetween(0.6, 1.0);
            assertThat(ShopLoads.highest(new TimeCases(seed, Kind.OVERLOADED).next()))
                    .isBetween(0.9, 1.26);
            assertThat(new TimeCases(seed, Kind.LAST_ORDER)
                            .next()
                            .items()
                            .get(0)
                            .firstUnreplaced())
                    .isPresent();
        }
    }

    @Test
    void aCatalogueRunsAtTenBases() {
        TimedScenario scenario = new TimeCases(1, Kind.BUSY).catalogue(7, 36);

        assertThat(scenario.items()).hasSize(7).allSatisfy(item -> {
            assertThat(item.months()).hasSize(36);
            assertThat(item.today().bases()).hasSize(10).allMatch(base -> base.operating() > 0);
        });
    }
}
