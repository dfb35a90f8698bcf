package imes.queueing.exact;

import static imes.testing.Fixtures.assertExact;
import static imes.testing.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.model.Item;
import imes.model.Stock;
import imes.queueing.model.ServiceCurve;
import imes.queueing.stages.Saturation;
import imes.result.Method;
import imes.result.ServiceLevel;
import imes.tables.Field;
import imes.testing.Cases;
import imes.testing.Fixtures;
import imes.testing.ItemEdit;
import imes.testing.Items;
import imes.testing.LogSpaceModel;
import imes.testing.MarkovChain;
import imes.testing.Seeds;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactModelTest {
    private static List<ServiceLevel> measure(Item item) {
        return Items.measure(Method.EXACT, item);
    }

    @ParameterizedTest
    @CsvSource({"1, 12.0040", "2, 4.3677", "3, 2.4660", "4, 2.1001"})
    void meetsTahasMachineShop(int channels, double down) {
        Item item = new Cases(1).item(1);
        item = ItemEdit.of(item)
                .with(Field.OPERATING, 22)
                .with(Field.FAILURE_RATE, 0.5)
                .with(Field.REPAIR_RATE, 5)
                .with(Field.BASE_REPAIR_SHARE, 1)
                .with(Field.CHANNELS, channels)
                .with(Field.SPARES, 0)
                .toItem();

        assertThat(measure(item).get(0).expectedBackorders()).isCloseTo(down, within(0.0002));
    }

    @Seeds
    void agreesWithTheMarkovChain(int seed) {
        Item item = ItemEdit.of(new Cases(seed)
                        .fleets(1, 2)
                        .sparesUpTo(1)
                        .depotLoads(0.3, 2)
                        .shopLoadsUpTo(2)
                        .item(2))
                .with(Field.TIME_TO_DEPOT, 0.1)
                .with(Field.TIME_FROM_DEPOT, 0.25)
                .with(Field.DEPOT_CHANNELS, 1 + seed % 2)
                .toItem();

        assertExact(measure(item), MarkovChain.measure(item));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.1", "2, 0.3", "3, 0.6", "4, 0.9", "5, 1"})
    void agreesWithTheMarkovChainUnderScrap(int seed, double scrapRate) {
        Item item = ItemEdit.of(Fixtures.scrapping(
                        new Cases(seed)
                                .fleets(1, 2)
                                .sparesUpTo(1)
                                .depotLoads(0.8, 2)
                                .item(2),
                        scrapRate,
                        0.7))
                .with(Field.TIME_TO_DEPOT, 0.1)
                .with(Field.TIME_FROM_DEPOT, 0.25)
                .toItem();

        assertExact(measure(item), MarkovChain.measure(item));
    }

    @Seeds
    void agreesWithLogSpaceAtAnyLoad(int seed) {
        Item item = new Cases(seed)
                .fleets(1, 60)
                .sparesUpTo(40)
                .depotLoads(0.05, seed % 2 == 0 ? 1.1 : 6)
                .shopLoadsUpTo(2)
                .item(1 + seed % 7);

        assertExact(measure(item), LogSpaceModel.measure(item));
    }

    @ParameterizedTest
    @CsvSource({"0.97, 30, 1200", "1.0, 900, 900", "1.02, 1500, 300", "3, 1200, 100", "1000, 800, 500"})
    void agreesWithLogSpaceWhereTheQueueOutgrowsADouble(double load, int fleet, int spares) {
        Item item = with(
                new Cases(fleet).fleets(fleet, fleet).depotLoads(load, load).item(3), Field.SPARES, spares);

        assertExact(measure(item), LogSpaceModel.measure(item));
    }

    @Test
    void agreesWithLogSpaceInHugeShops() {
        Item item = ItemEdit.of(new Cases(3).fleets(1500, 1500).item(2))
                .with(Field.FAILURE_RATE, 1)
                .with(Field.BASE_REPAIR_SHARE, 0.5)
                .with(Field.REPAIR_RATE, 1)
                .with(Field.CHANNELS, 760)
                .with(Field.DEPOT_REPAIR_RATE, 1.5)
                .with(Field.DEPOT_CHANNELS, 1010)
                .with(Field.TIME_TO_DEPOT, 1)
                .with(Field.SPARES, 2050)
                .toItem();

        assertExact(measure(item), LogSpaceModel.measure(item));
    }

    @Seeds
    void onePassServesEveryOwnLevel(int seed) {
        Item item = new Cases(seed).depotLoads(0.5, 3).item(3);
        ServiceCurve curve = Items.model(Method.EXACT, item).at(item.owned()).base(1);

        for (int level : new int[] {0, 3, 25, 150}) {
            int[] spares = Items.spares(item);
            spares[1] = level;
            ServiceLevel expected =
                    LogSpaceModel.measure(Items.withSpares(item, spares)).get(1);
            assertExact(List.of(curve.at(level)), List.of(expected));
            assertThat(expected.expectedBackorders()).isGreaterThanOrEqualTo(curve.backorderFloor() - 1e-9);
        }
    }

    @Seeds
    void aSpareHelpsItsBaseAndHarmsTheOthers(int seed) {
        Item item = new Cases(seed).depotLoads(0.3, 2).shopLoadsUpTo(1.5).item(4);
        List<ServiceLevel> before = measure(item);

        for (int raised = 0; raised < 4; raised++) {
            int[] spares = Items.spares(item);
            spares[raised]++;
            List<ServiceLevel> after = measure(Items.withSpares(item, spares));
            for (int i = 0; i < 4; i++) {
                double direction = i == raised ? 1 : -1;
                assertThat(direction * (after.get(i).fillRate() - before.get(i).fillRate()))
                        .isGreaterThan(-1e-13);
                assertThat(direction
                                * (before.get(i).expectedBackorders()
                                        - after.get(i).expectedBackorders()))
                        .isGreaterThan(-1e-13);
            }
        }
    }

    @Test
    void ampleChannelsAreTheLimitOfMany() {
        Item item = new Cases(5).item(3);
        Item many = with(with(item, Field.CHANNELS, 500), Field.DEPOT_CHANNELS, 500);
        Item ample = item.with(Stock.empty(4).withLevels(Items.spares(item)));

        assertExact(measure(ample), LogSpaceModel.measure(many));
        assertExact(measure(many), LogSpaceModel.measure(many));
    }

    @Seeds
    void extremeInputsGiveProperMeasures(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ItemEdit draft = ItemEdit.of(new Cases(seed).item(3))
                .with(Field.DEPOT_HOLDING_COST, 1)
                .with(Field.DEPOT_SPARES, seed % 3 * 40);
        for (Field field : List.of(
                Field.FAILURE_RATE,
                Field.REPAIR_RATE,
                Field.DEPOT_REPAIR_RATE,
                Field.TIME_TO_DEPOT,
                Field.BASE_REPAIR_SHARE)) {
            double value = field.range().clamp(new double[] {0, 1e-300, 1e-9, 1, 1e9}[random.nextInt(5)]);
            draft = draft.change(field, name -> random.nextBoolean(), row -> row.with(field, value));
        }

        assertThat(measure(draft.toItem())).allSatisfy(service -> {
            assertThat(service.fillRate()).isBetween(0.0, 1.0);
            assertThat(service.demandFillRate()).isBetween(0.0, 1.0);
            assertThat(service.availability()).isBetween(0.0, 1.0 + 1e-12);
            assertThat(service.expectedBackorders()).isBetween(0.0, 24.0 + 1e-9);
        });
    }

    @ParameterizedTest
    @CsvSource({"1, 1.5", "10, 1.1", "200, 1.02"})
    void anOverloadedShopApproachesItsCeiling(int fleet, double load) {
        Item item = ItemEdit.of(new Cases(1).item(1))
                .with(Field.OPERATING, fleet)
                .with(Field.FAILURE_RATE, load)
                .with(Field.REPAIR_RATE, fleet)
                .with(Field.BASE_REPAIR_SHARE, 1)
                .with(Field.CHANNELS, 1)
                .with(Field.SPARES, 2000)
                .toItem();

        assertExact(
                Saturation.fillCeiling(fleet, load),
                LogSpaceModel.measure(item).get(0).fillRate(),
                "ceiling");
    }
}
