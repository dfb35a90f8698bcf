package imes.model;

import static imes.testing.Fixtures.assertExact;
import static org.assertj.core.api.Assertions.assertThat;

import imes.testing.Fixtures;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PartTest {
    private static final Item PUMP = Fixtures.draft("""
            {'formatVersion': 2, 'defaults': {'holdingCost': 10, 'failureRate': 2, 'minFillRate': 0.9},
             'shops': [{'name': 'Heavy', 'channels': 4}],
             'items': [{'name': 'Pump', 'scrapRate': 0.25, 'leadTime': 1, 'depot': {'shop': 'Heavy', 'repairTime': 0.1},
               'bases': [{'name': 'Closed', 'operating': 0, 'spares': 5},
                 {'name': 'A', 'operating': 10, 'baseRepairShare': 0.4, 'repairTime': 0.2, 'channels': 2, 'spares': 3},
                 {'name': 'B', 'operating': 4, 'fixedSpares': 1}]}]}""").toScenario().items().get(0);

    @Test
    void theBasesComeFirstThenTheDepotThenTheIdleSites() {
        assertThat(PUMP.part().points()).extracting(StockPoint::name).containsExactly("A", "B", "Depot", "Closed");
        assertThat(PUMP.part().bases()).allMatch(base -> base.site().supplier().equals(Optional.of(Site.DEPOT)));
        assertThat(PUMP.owned().levels(4)).containsExactly(3, 0, 0, 5);
    }

    @Test
    void theDepotGetsWhatTheBasesNeitherScrapNorRepair() {
        assertExact(PUMP.part().load(0, PUMP.owned()), 20 * 0.75 * 0.4 * 0.2 / 2, "A");
        assertExact(PUMP.part().load(2, PUMP.owned()), (20 * 0.75 * 0.6 + 8 * 0.75) * 0.1 / 4, "depot");
        assertThat(PUMP.part().shopUses()).extracting(ShopUse::id).containsExactly(new ShopId("Heavy", Site.DEPOT));
    }

    @Test
    void aFixedLevelIsABoundThatOverrulesOnlyItsOwnTarget() {
        assertThat(PUMP.objective().at(1).levels()).isEqualTo(new Bounds(1, 1));
        assertThat(PUMP.objective().terms().subList(0, 2))
                .extracting(Terms::requiredFillRate)
                .containsExactly(0.9, 0.0);
    }
}
