package imes.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import imes.model.Base;
import imes.model.Item;
import imes.testing.Fixtures;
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

        assertThat(Fixtures.item(renamed.toScenario(), "P-2").bases())
                .extracting(Base::operating)
                .containsExactly(6);
    }

    @Test
    void aRemovedBaseLeavesNoFleetOrRow() {
        assertThat(Renaming.withoutBase(draft, "Birch").toScenario().items())
                .flatExtracting(Item::bases)
                .extracting(Base::name)
                .containsOnly("Alder", "Cedar");
    }

    @Test
    void thePartsOfARemovedClassTakeTheDefaults() {
        assertThat(Fixtures.item(Renaming.without(draft, Place.ofClass("No-go")).toScenario(), "P-1")
                        .bases())
                .extracting(Base::minFillRate)
                .containsOnly(0.9);
    }

    @Test
    void aRemovedFleetTakesItsUnitsAlong() {
        Draft without = Renaming.without(draft, Place.fleet("Alder", "Turboprop"));

        assertThat(Fixtures.item(without.toScenario(), "P-1").bases())
                .extracting(Base::operating)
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
