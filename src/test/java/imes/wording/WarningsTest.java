package imes.wording;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.model.ShopId;
import imes.model.Site;
import imes.result.Bottleneck;
import imes.result.Caution;
import imes.result.FixedLevels;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Result;
import imes.result.ShopLoad;
import imes.tables.Field;
import imes.tables.Place;
import imes.testing.Fixtures;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WarningsTest {
    private static final ShopLoad SHOP = new ShopLoad(Site.base("North"), 1.2);

    @Test
    void theCostOfAFixedLevelHasItsUnit() {
        Result result = Fixtures.solve(Sample.KIM_TABLE_1
                .read()
                .change(Place.row("Engine", "Base 1"), row -> row.with(Field.FIXED_SPARES, 6)));

        assertThat(Warnings.ofItself(result.items().get(0), Units.of(result)))
                .singleElement()
                .asString()
                .contains("costs 35.01 a year less");
    }

    @Test
    void peopleReadOfAllApproximationsInOneSentenceAndJsonKeepsOneForEach() {
        Result result = Fixtures.solve(Sample.KIM_TABLE_1.read());
        ItemResult item =
                result.items().get(0).withCautions(List.of(Caution.General.LENDING, Caution.General.DEPOT_STOCK));

        assertThat(Warnings.ofItself(item, Units.of(result)))
                .singleElement()
                .asString()
                .startsWith("Approximate: with depot stock and lending there is no exact formula");
        assertThat(Warnings.of(item)).hasSize(2);
    }

    /** Java 17 cannot check a chain of type tests for completeness. */
    @Test
    void everyKindOfCautionHasItsOwnSentence() {
        List<Caution> cautions = new ArrayList<>(List.of(Caution.General.values()));
        cautions.addAll(List.of(
                new Caution.ApproximateMethod(Method.METRIC),
                new Caution.Overload(SHOP),
                new Caution.FreeSpares("North"),
                new Caution.NeverFails("North"),
                new Caution.Unproven(10, 9),
                new Caution.MayOverload(SHOP, 0.2, 3),
                new Caution.ClassOutOfReach("Go", 0.8, true, "Pump", SHOP, 3),
                new FixedLevels(List.of("Pump"), 1, false, 5, 5, List.of(), List.of()),
                new Caution.OutOfRange(9, SHOP),
                new Caution.ChannelsNotSized(Method.KIM),
                new Caution.TooManyPlans(1e12),
                new Caution.KimOverload(SHOP),
                new Caution.KimDepotStock(2),
                new Caution.PipelineTooLong("North"),
                new Caution.SharingRefused(Method.KIM),
                new Caution.LendingIgnored(Method.METRIC),
                new Caution.BatchesIgnored(Method.METRIC),
                new Caution.SharedOverload(new ShopId("Heavy", Site.DEPOT), 5, 3, 1.1, 4),
                new Caution.NetworkRefused(Method.KIM),
                new Caution.HubInPool("North", "Coast"),
                new Caution.NetworkTooLarge("Pump", Site.DEPOT),
                new Caution.RelativeUnplanned("Card"),
                new Caution.NoPlanFound(SHOP, true),
                new Bottleneck(Site.DEPOT, 1.2, 0.5, 3, 8)));

        assertThat(cautions.stream().<Class<?>>map(Caution::getClass))
                .containsAll(kinds(Caution.class).toList());
        assertThat(cautions.stream().map(Warnings::of)).doesNotHaveDuplicates().allMatch(text -> text.endsWith("."));
    }

    private static Stream<Class<?>> kinds(Class<?> type) {
        return type.isInterface()
                ? Stream.of(type.getPermittedSubclasses()).flatMap(WarningsTest::kinds)
                : Stream.of(type);
    }
}
