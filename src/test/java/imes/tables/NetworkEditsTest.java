package imes.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.model.Part;
import imes.model.Scenario;
import imes.testing.Fixtures;
import imes.testing.Networks;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class NetworkEditsTest {
    private static final Draft DRAFT = Networks.draft();
    private static final Scenario BEFORE = DRAFT.toScenario();

    private static Scenario scaled(Inputs inputs, Field field, double factor) {
        return inputs.adjusted(List.of(new Adjustment(field, Optional.empty(), Adjustment.Mode.FACTOR, factor)))
                .toScenario();
    }

    private static Part part(Scenario scenario, String name) {
        return scenario.all().stream()
                .filter(item -> item.name().equals(name))
                .findFirst()
                .orElseThrow()
                .part();
    }

    @Test
    void aNewNameIsCarriedThrough() {
        assertThat(Renaming.base(DRAFT, "Main", "Hub")).isEqualTo(Networks.with("'Main'", "'Hub'"));
        assertThat(Renaming.row(DRAFT, Place.item("Card"), Place.item("Board")))
                .isEqualTo(Networks.with("'Card'", "'Board'"));
    }

    @Test
    void aRemovedPartLeavesTheBreakdown() {
        Draft rest = Renaming.without(DRAFT, Place.item("Card"));
        assertThat(rest.rows(Level.SUB_PART)).isEmpty();
        assertThat(NetworkEdits.freed(DRAFT, rest)).containsExactly("Chip");
    }

    @Test
    void aBaseMayTakeItsHubsPlace() {
        SupplyTree tree =
                new SupplyTree(NetworkEdits.handedOver(DRAFT, "Main", "East").tables());
        assertThat(tree.supplier("East")).isEmpty();
        assertThat(tree.supplier("West")).isEqualTo("East");
        assertThat(Renaming.withoutBase(DRAFT, "Main").states(Field.SUPPLIER)).isFalse();
    }

    @Test
    void aChangeOfRateReachesSubPartsThroughTheirParents() {
        Inputs generator = Inputs.of(DRAFT).only(List.of("Generator"));
        assertThat(part(scaled(generator, Field.FAILURE_RATE, 2), "Chip")
                        .depot()
                        .removals())
                .isCloseTo(2 * part(BEFORE, "Chip").depot().removals(), within(1e-9));
        for (Field field : List.of(Field.MTBUR, Field.RATE_SPREAD, Field.HISTORY_REMOVALS, Field.MIN_FILL_RATE)) {
            Adjustment change = Adjustment.set(field, field == Field.HISTORY_REMOVALS ? 3 : 0.5);
            assertThat(Inputs.of(DRAFT)
                            .only(List.of("Card"))
                            .adjusted(List.of(change))
                            .draft())
                    .isEqualTo(DRAFT);
        }
    }

    @Test
    void aChangeReachesHubsAndShares() {
        assertThat(part(scaled(Inputs.of(DRAFT), Field.TIME_TO_DEPOT, 2), "Generator")
                        .point(4)
                        .timeToSupplier())
                .isCloseTo(2 * part(BEFORE, "Generator").point(4).timeToSupplier(), within(1e-12));
        Scenario halved = scaled(Inputs.of(DRAFT).only(List.of("Chip")), Field.SUB_PART_SHARE, 0.5);
        assertThat(part(halved, "Card").breakdown().share("Chip")).isEqualTo(0.25);
        assertThat(part(halved, "Generator").breakdown().share("Card")).isEqualTo(0.4);
    }

    @Test
    void aSubPartHasSlidersOnlyForWhatAppliesToIt() {
        assertThat(Drivers.of(Inputs.of(DRAFT).only(List.of("Card"))))
                .contains(Field.DEPOT_TURNAROUND, Field.LEAD_TIME, Field.TIME_TO_DEPOT)
                .allMatch(SubPartFields::applies);
    }

    @Test
    void flatteningAndGatheringKeepEveryValue() {
        Draft flat = Flattening.of(BEFORE);
        assertThat(flat.toScenario().items().get(0)).isEqualTo(BEFORE.items().get(0));
        assertThat(part(flat.toScenario(), "Chip")).isEqualTo(part(BEFORE, "Chip"));
        assertThat(Gathering.all(DRAFT).toScenario()).isEqualTo(BEFORE);
    }

    @Test
    void gatheringGivesAHubNoneOfItsBasesValues() {
        Draft draft = Fixtures.draft("""
                {'formatVersion': 3, 'bases': [{'name': 'H'}, {'name': 'A', 'supplier': 'H'}, {'name': 'B', 'supplier': 'H'}],
                 'items': [{'name': 'P', 'holdingCost': 1, 'depot': {'turnaround': 1}, 'bases': [
                  {'name': 'A', 'operating': 2, 'failureRate': 1, 'timeToDepot': 0.1},
                  {'name': 'B', 'operating': 2, 'failureRate': 1, 'timeToDepot': 0.1}]}]}""");
        assertThat(Gathering.all(draft).toScenario()).isEqualTo(draft.toScenario());
    }
}
