package imes.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import imes.testing.Fixtures;
import imes.testing.Items;
import imes.testing.PointView;
import org.junit.jupiter.api.Test;

class RenamingTest {
    private final Draft draft = Fixtures.mixedFleet();

    @Test
    void aNewNameCarriesThroughAndChangesNoResult() {
        Draft renamed =
                Renaming.row(Renaming.base(draft, "Alder", "Ash"), Place.ofClass("No-go"), Place.ofClass("Grounding"));

        assertThat(renamed.baseNames()).containsExactly("Ash", "Birch", "Cedar");
        assertThat(renamed.items().get(0).className()).isEqualTo("Grounding");
        assertThat(Fixtures.solve(renamed).totalCost())
                .isEqualTo(Fixtures.solve(draft).totalCost());
    }

    @Test
    void aRenamedTypeKeepsItsParts() {
        Draft renamed = Renaming.row(draft, Place.fleet("Alder", "Jet"), Place.fleet("Alder", "E190"));

        assertThat(Items.bases(Fixtures.item(renamed.toScenario(), "P-2")))
                .extracting(PointView::operating)
                .containsExactly(6);
    }

    @Test
    void aRemovedBaseLeavesNoFleetOrRow() {
        assertThat(Renaming.withoutBase(draft, "Birch").toScenario().items())
                .flatExtracting(Items::bases)
                .extracting(PointView::name)
                .containsOnly("Alder", "Cedar");
    }

    @Test
    void thePartsOfARemovedClassTakeTheDefaults() {
        assertThat(Items.bases(Fixtures.item(
                        Renaming.without(draft, Place.ofClass("No-go")).toScenario(), "P-1")))
                .extracting(PointView::minFillRate)
                .containsOnly(0.9);
    }

    @Test
    void aRemovedFleetTakesItsUnitsAlong() {
        Draft without = Renaming.without(draft, Place.fleet("Alder", "Turboprop"));

        assertThat(Items.bases(Fixtures.item(without.toScenario(), "P-1")))
                .extracting(PointView::operating)
                .containsExactly(4, 16, 8);
    }

    @Test
    void thePartsOfARemovedShopAreMarkedAndNotGivenAmpleChannels() {
        Draft sharing = Fixtures.draft(Fixtures.SHARING);

        Draft without =
                Renaming.without(sharing, sharing.tables().shops().get(0).place());

        assertThatThrownBy(without::toScenario).hasMessageContainingAll("Pump", "Valve", "007");
    }
}
