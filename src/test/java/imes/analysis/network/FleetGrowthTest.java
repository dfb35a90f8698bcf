package imes.analysis.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.io.scenario.Sample;
import imes.result.Result;
import imes.testing.Fixtures;
import imes.testing.SmallSharing;
import imes.work.Progress;
import java.util.List;
import org.junit.jupiter.api.Test;

class FleetGrowthTest {
    @Test
    void theCurveStartsFromThePlanAndSteepensUpToTheCliff() {
        Result plan = Fixtures.solve(Sample.SHARED_SHOPS.read());

        FleetGrowth growth = FleetGrowth.of(plan, Progress.NONE);

        List<FleetGrowth.Point> points = growth.points();
        FleetGrowth.Point last = points.get(points.size() - 1);
        assertThat(points)
                .filteredOn(point -> point.growth() == 0)
                .singleElement()
                .satisfies(now -> Fixtures.assertExact(now.cost(), plan.totalCost(), "cost"));
        assertThat(points.stream().map(FleetGrowth.Point::cost)).isSorted();
        assertThat(last.growth()).isBetween(growth.cliff() - 0.04, growth.cliff());
        assertThat(last.turnarounds().get(growth.busiest().id()))
                .isGreaterThan(5 * growth.busiest().turnaround());
    }

    @Test
    void aFullShopIsDrawnForSmallerFleets() {
        FleetGrowth growth = FleetGrowth.of(Fixtures.solve(SmallSharing.shop(2, 1.3, 2)), Progress.NONE);

        assertThat(growth.cliff()).isCloseTo(1 / 1.3 - 1, within(1e-9));
        assertThat(growth.points())
                .allMatch(point -> Double.isNaN(point.cost()) == point.growth() > growth.cliff())
                .hasSizeGreaterThan(4);
    }
}
