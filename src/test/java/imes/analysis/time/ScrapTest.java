package imes.analysis.time;

import static imes.testing.Schedules.course;
import static imes.testing.Schedules.flat;
import static imes.testing.Schedules.planned;
import static imes.testing.Schedules.pump;
import static imes.testing.Schedules.timed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.model.Purchasing;
import imes.model.Site;
import imes.model.TimedItem;
import imes.result.PurchaseOrder;
import imes.result.SpareMove;
import imes.testing.Schedules;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;

class ScrapTest {
    private static final Site ALDER = Site.base("Alder");
    private static final String SCRAPPED = "'unitPrice': 1000, 'leadTime': 0.25, 'scrapRate': ";

    /** 160 removals over eight years, against one order of so many before them. */
    private static Timeline lastOrder(String fields, int quantity) {
        TimedItem item = timed(
                pump(fields),
                new Purchasing(OptionalDouble.of(0.25), OptionalInt.of(-1), List.of()),
                flat(96, 20.0 / 24));
        return Timeline.of(Schedules.of(planned(
                item,
                course(item, month -> quantity, month -> 1),
                List.of(new PurchaseOrder(ALDER, quantity, -1, 0, 0)),
                List.of())));
    }

    private static void assertLaw(LastOrder order, IntegerDistribution scrap, double tolerance) {
        int spares = order.quantity();
        assertThat(order.outcome().runOut()).isCloseTo(1 - scrap.cumulativeProbability(spares), within(tolerance));
        assertThat(order.outcome().leftOver())
                .isCloseTo(
                        IntStream.range(0, spares)
                                .mapToDouble(count -> (spares - count) * scrap.probability(count))
                                .sum(),
                        within(spares * tolerance));
    }

    @Test
    void singleRemovalsArePoisson() {
        LastOrder order = lastOrder(SCRAPPED + "1,", 181).lastOrders().get(0);

        assertLaw(order, new PoissonDistribution(160), 1e-9);
        assertThat(order.outcome().runOut()).isLessThan(0.05);
        assertThat(order.with(180).runOut()).isGreaterThan(0.05);
        assertThat(order.around()).hasSize(9).contains(order.outcome());
    }

    /** Half of batches with a variance ratio of 3 have a ratio of 2. */
    @Test
    void batchesAreNegativeBinomial() {
        assertLaw(
                lastOrder(SCRAPPED + "0.5, 'varianceRatio': 3,", 95)
                        .lastOrders()
                        .get(0),
                new PascalDistribution(80, 0.5),
                1e-9);
    }

    /** A Poisson count with a Gamma rate of shape 16 is negative binomial too. */
    @Test
    void anUncertainRateWidensTheCount() {
        assertLaw(
                lastOrder(SCRAPPED + "1, 'rateSpread': 0.25,", 220).lastOrders().get(0),
                new PascalDistribution(16, 16.0 / 176),
                2e-5);
    }

    @Test
    void afterALastOrderScrapIsNeitherReplacedNorHeld() {
        Timeline timeline = lastOrder(SCRAPPED + "1,", 400);

        assertThat(timeline.spend().scrap()).isZero();
        assertThat(timeline.shown().month(11).spares()).isCloseTo(400 - 20 * 11.5 / 12, within(1e-6));
        assertThat(timeline.spend().totals().holding()).isCloseTo(8 * 120 * (400 - 80), within(1e-3));
        assertThat(timeline.years().get(0).spend().orders()).isEqualTo(400_000);
    }

    @Test
    void aReleaseAfterALastOrderIsOfWhatScrapHasLeft() {
        TimedItem item = timed(
                pump(SCRAPPED + "0.5,"),
                new Purchasing(OptionalDouble.of(0.25), OptionalInt.of(1), List.of()),
                flat(10, 1));
        Timeline timeline = Timeline.of(Schedules.of(planned(
                item,
                course(item, month -> month < 8 ? 9 : 0, month -> 1),
                List.of(),
                List.of(new SpareMove(ALDER, Optional.empty(), 9, 8)))));

        assertThat(timeline.moves().get(0).units()).isCloseTo(9 - meanOfAtMost(9, 6), within(1e-9));
    }

    /** One unit is scrapped a month, and the lead time is three months. */
    private static Timeline releasing(OptionalInt lastOrder, SpareMove... moves) {
        TimedItem item = timed(
                pump(SCRAPPED + "0.5,"), new Purchasing(OptionalDouble.of(0.25), lastOrder, List.of()), flat(10, 1));
        return Timeline.of(
                Schedules.of(planned(item, course(item, month -> 9, month -> 1), List.of(), List.of(moves))));
    }

    private static double meanOfAtMost(int most, double mean) {
        PoissonDistribution scrap = new PoissonDistribution(mean);
        return IntStream.range(0, most)
                .mapToDouble(count -> 1 - scrap.cumulativeProbability(count))
                .sum();
    }

    @Test
    void scrapFromALeadTimeBeforeAReleaseIsLeftUnreplaced() {
        Timeline timeline = releasing(OptionalInt.empty(), new SpareMove(ALDER, Optional.empty(), 4, 8));
        UnreplacedScrap left = timeline.unreplaced().get(0);

        assertThat(left.from()).isEqualTo(5);
        assertThat(left.units()).isCloseTo(meanOfAtMost(4, 5), within(1e-9));
        assertThat(timeline.spend().scrap()).isCloseTo(1000 * (10 - left.units()), within(1e-6));
    }

    @Test
    void onlyScrapThatCouldBeReplacedIsASaving() {
        SpareMove release = new SpareMove(ALDER, Optional.empty(), 4, 8);

        assertThat(releasing(OptionalInt.of(6), release).unreplaced().get(0).units())
                .isCloseTo(meanOfAtMost(4, 2), within(1e-9));
        assertThat(releasing(OptionalInt.of(4), release).unreplaced()).isEmpty();
        assertThat(releasing(OptionalInt.empty(), new SpareMove(ALDER, Optional.of(Site.DEPOT), 4, 8))
                        .unreplaced())
                .isEmpty();
    }

    /** The second release covers a unit of the last four months, or two if the first is still unused. */
    @Test
    void aLaterReleaseDoesNotCoverEarlierScrap() {
        double unused = Math.exp(-6);

        assertThat(releasing(
                                OptionalInt.empty(),
                                new SpareMove(ALDER, Optional.empty(), 1, 0),
                                new SpareMove(ALDER, Optional.empty(), 1, 9))
                        .unreplaced()
                        .get(0)
                        .units())
                .isCloseTo((1 - unused) * (1 + meanOfAtMost(1, 4)) + unused * meanOfAtMost(2, 4), within(1e-9));
    }
}
