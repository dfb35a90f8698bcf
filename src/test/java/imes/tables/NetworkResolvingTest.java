package imes.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.io.scenario.ScenarioWriter;
import imes.model.Bounds;
import imes.model.CostBasis;
import imes.model.Item;
import imes.model.Part;
import imes.model.Scrap;
import imes.model.ShopId;
import imes.model.Site;
import imes.model.StockPoint;
import imes.testing.Fixtures;
import imes.testing.Networks;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class NetworkResolvingTest {
    private static final Draft DRAFT = Networks.draft();
    private static final List<Item> ITEMS = DRAFT.toScenario().items();
    private static final Site MAIN = Site.base("Main");

    @Test
    void aHubWithNoFleetIsAStoreAfterTheDepot() {
        Item generator = ITEMS.get(0);
        assertThat(generator.part().points())
                .extracting(StockPoint::site)
                .containsExactly(MAIN.supplying("East"), MAIN.supplying("West"), Site.base("Far"), Site.DEPOT, MAIN);
        StockPoint hub = generator.part().point(4);
        assertThat(hub.isStore()).isTrue();
        assertThat(hub.shop()).contains(new ShopId("Bench", MAIN));
        assertThat(generator.owned().channels(4)).hasValue(3);
        assertThat(generator.owned().level(4)).isEqualTo(2);
        assertThat(generator.objective().at(4).holdingCost()).isEqualTo(16_000);
        assertThat(generator.objective().at(4).minFillRate()).isZero();
        assertThat(generator.objective().at(4).shortageCost()).isZero();
        assertThat(generator.part().repairs(4)).isCloseTo(0.5 * (20 + 10), within(1e-9));
    }

    @Test
    void aSubPartIsStockedWhereItsParentsAreRepaired() {
        Item card = ITEMS.get(1);
        Part part = card.part();
        assertThat(part.points()).extracting(StockPoint::name).containsExactly("Depot", "Main", "Far");
        assertThat(part.depot().holdsStock()).isTrue();
        assertThat(part.depot().scrap()).isEqualTo(new Scrap(0.1, 0.25));
        assertThat(part.depot().removals()).isCloseTo(0.4 * (15 + 10), within(1e-9));
        assertThat(part.point(1).removals()).isCloseTo(0.4 * 15, within(1e-9));
        assertThat(part.point(2).holdsStock()).isFalse();
        assertThat(part.breakdown().parents()).containsExactly("Generator");
        assertThat(card.objective().at(1).levels()).isEqualTo(Bounds.fixed(1));
    }

    @Test
    void aSubPartInheritsNoTargetAndDoesNotCountInItsClass() {
        Item card = ITEMS.get(1);
        assertThat(card.objective().asksForStock()).isFalse();
        assertThat(card.part().isUncertain()).isFalse();
        assertThat(card.costBasis()).isEqualTo(CostBasis.RUNNING_COST);
        assertThat(ITEMS.get(0).objective().classTarget().orElseThrow().size()).isEqualTo(1);
    }

    @Test
    void aSubPartOfASubPartIsRemovedOnlyWhereThatIsRepaired() {
        Part chip = ITEMS.get(2).part();
        assertThat(chip.points()).extracting(StockPoint::name).containsExactly("Depot");
        assertThat(chip.depot().removals()).isCloseTo(0.5 * 0.9 * 16, within(1e-9));
    }

    @Test
    void onePartBringsItsWholeFamily() {
        assertThat(Inputs.of(DRAFT).only(List.of("Card")).toScenario().others())
                .containsExactly(ITEMS.get(0), ITEMS.get(2));
    }

    @Test
    void bothAreSavedInVersionThreeAndReadBack() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ScenarioWriter.write(DRAFT, out);
        String text = out.toString(StandardCharsets.UTF_8);
        assertThat(text).contains("\"formatVersion\": 3", "\"supplier\": \"Main\"", "\"subParts\"", "\"share\": 0.4");
        assertThat(Fixtures.draft(text)).isEqualTo(DRAFT);
    }
}
