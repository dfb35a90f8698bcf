package imes.optimize.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.model.Stock;
import imes.model.TargetMeasure;
import imes.model.TimedItem;
import imes.model.TimedScenario;
import imes.result.Course;
import imes.simulation.Estimate;
import imes.simulation.HorizonSimulator;
import imes.simulation.RepairTimes;
import imes.simulation.SimulatedCourse;
import imes.simulation.SimulationOptions;
import imes.testing.Horizons;
import imes.testing.TimeCases;
import imes.testing.TimeCases.Kind;
import imes.work.Progress;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Cases in which the long run's way of dividing a supplier's waiting orders is wrong by several points. */
class FollowedAccuracyTest {
    private static final double AIM = 0.02;

    @Test
    void letsOrdersPileUpOnceTheLastOrderIsUsedUp() {
        TimedScenario scenario = new TimeCases(201, Kind.LAST_ORDER).next();

        assertFollowsTheSimulator(scenario, Horizons.owned(scenario));
    }

    @Test
    void flattensAPeakWhileRepairsWaitForSubParts() {
        TimedScenario scenario = new TimeCases(200, Kind.SUB_PARTS).next();

        assertFollowsTheSimulator(scenario, Horizons.owned(scenario));
    }

    @Test
    void givesALongQueueTheOrdersOfEarlierFleets() {
        TimedScenario scenario = new TimeCases(222, Kind.HUBS).next();

        assertFollowsTheSimulator(scenario, Horizons.owned(scenario));
    }

    private static void assertFollowsTheSimulator(TimedScenario scenario, List<List<Stock>> levels) {
        List<Course> courses = Scheduler.follow(scenario, levels, Progress.NONE);
        List<SimulatedCourse> seen = HorizonSimulator.run(
                scenario, levels, new SimulationOptions(1, RepairTimes.EXPONENTIAL, 0.003, 20_000_000), Progress.NONE);
        for (int part = 0; part < courses.size(); part++) {
            for (int base = 0; base < seen.get(part).item().part().root(); base++) {
                assertFollows(courses.get(part), seen.get(part), base);
            }
        }
    }

    private static void assertFollows(Course course, SimulatedCourse seen, int base) {
        TimedItem item = seen.item();
        TargetMeasure measure = item.item().objective().at(base).measure();
        for (int month = 0; month < course.months().size(); month++) {
            if (item.usage(month).at(base).operating() > 0) {
                Estimate simulated = seen.month(month).bases().get(base).of(measure);
                assertThat(course.month(month).service().get(base).of(measure))
                        .as("%s at base %d in month %d", item.name(), base, month)
                        .isCloseTo(simulated.mean(), within(AIM + simulated.halfWidth()));
            }
        }
    }
}
