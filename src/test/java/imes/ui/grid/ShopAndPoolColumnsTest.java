package imes.ui.grid;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.tables.Draft;
import imes.tables.ItemDraft;
import imes.tables.Level;
import imes.tables.Place;
import imes.tables.Renaming;
import imes.testing.Fixtures;
import imes.testing.Items;
import imes.ui.WithViewModels;
import imes.ui.workspace.Outcome;
import org.junit.jupiter.api.Test;

class ShopAndPoolColumnsTest extends WithViewModels {
    @Test
    void aShopIsTypedAndNamedAndThenShowsItsLoad() {
        app.open(Fixtures.draft(Fixtures.SHARING));

        app.type(Level.SHOP, "", "shop", "Radios");
        assertThat(app.cell(Level.SHOP, "Radios", "channels").text()).isEqualTo("needed");
        assertThat(app.result().plans()).isNotEmpty();
        app.type(Level.SHOP, "Radios", "channels", "1");
        app.type(Level.ITEM, "Radio", "depotRepairTime", "15");
        app.type(Level.ITEM, "Radio", "depotShop", "Radios");

        // 4,480 hours a month ÷ 5,000 × 15 days, of a month's 30.4.
        assertThat(app.cell(Level.SHOP, "Radios", "load").text()).isEqualTo("44.2%");
    }

    @Test
    void deleteOnAShopsBaseMovesItToTheDepot() {
        app.open(Sample.SHARED_SHOPS);
        app.type(Level.SHOP, "", "shop", "Radios");
        Draft atDepot = app.workspace.draft();
        app.type(Level.SHOP, "Radios", "base", "Derby");
        assertThat(app.workspace.draft()).isNotEqualTo(atDepot);

        app.grid(Level.SHOP).edits().clear();

        assertThat(app.workspace.draft()).isEqualTo(atDepot);
    }

    @Test
    void deleteOnANameSaysWhyItStays() {
        app.open(Sample.SHARED_SHOPS);
        Draft before = app.workspace.draft();

        app.goTo(Level.SHOP, "Heavy", "shop").edits().clear();

        assertThat(app.workspace.draft()).isEqualTo(before);
        assertThat(app.workspace.message().getValue()).startsWith("Delete does not clear a name.");
    }

    @Test
    void pastedRepairTimesStaySelectedWhenTheyPutTheTurnaroundsOutOfUse() {
        Draft all = Sample.LENDING.read();
        app.open(all.withItems(all.items().subList(0, 2)));
        app.type(Level.SHOP, "", "shop", "Heavy");
        app.type(Level.SHOP, "Heavy", "channels", "9");
        GridViewModel parts = app.goTo(Level.ITEM, "63-1100", "depotRepairTime");

        parts.edits().paste("20\n25\n");

        assertThat(parts.columns()).extracting(GridColumn::id).doesNotContain("depotTurnaround");
        Selection at = parts.selection().getValue();
        assertThat(parts.columns().subList(at.left(), at.right() + 1))
                .extracting(GridColumn::id)
                .containsExactly("depotRepairTime");
    }

    @Test
    void aPoolIsTypedAsAListOfBases() {
        app.open(Renaming.without(Fixtures.draft(Fixtures.SHARING), Place.pool("Maine")));

        app.type(Level.POOL, "", "pool", "South");
        app.type(Level.POOL, "South", "bases", "Portland, ME; Augusta");
        app.type(Level.POOL, "South", "poolTime", "6 h");

        assertThat(Items.bases(app.result().items().get(2).item())
                        .get(3)
                        .pool()
                        .orElseThrow()
                        .bases())
                .containsExactly("Portland, ME", "Augusta");
        assertThat(app.cell(Level.ROW, "Radio Augusta", "ownFill").text()).endsWith("%");
    }

    @Test
    void anEditOfOnePartPlansItsShopAgainAndABadCellStopsIt() {
        app.open(Sample.SHARED_SHOPS);
        ItemDraft mate = app.workspace.draft().items().get(1);
        double before = app.workspace.solver().outcome(mate).totals().cost();

        app.type(Level.ITEM, "EN-600", "mtbur", "18000");
        assertThat(app.workspace.solver().outcome(mate).totals().cost()).isGreaterThan(before);

        app.type(Level.ITEM, "EN-600", "mtbur", "soon");
        assertThat(app.workspace.solver().outcome(mate)).isInstanceOf(Outcome.Invalid.class);
        assertThat(app.result().items()).hasSize(4);
    }

    @Test
    void aSelectedPartIsComparedWithTodayInItsWholeShop() {
        app.open(Sample.SHARED_SHOPS);
        double whole = Fixtures.evaluate(app.result().scenario()).plans().get(1).cost();

        app.workspace.selection().set(1);

        assertThat(Fixtures.evaluate(app.result().scenario()).totalCost()).isEqualTo(whole);
    }
}
