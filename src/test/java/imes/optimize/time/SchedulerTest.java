package imes.optimize.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import imes.model.Purchasing;
import imes.model.Scenario;
import imes.model.Site;
import imes.model.Stock;
import imes.model.TimedItem;
import imes.model.TimedScenario;
import imes.model.Usage;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.Course;
import imes.result.ItemSchedule;
import imes.result.Plan;
import imes.result.PurchaseOrder;
import imes.result.Result;
import imes.result.Schedule;
import imes.result.SpareMove;
import imes.testing.Fixtures;
import imes.testing.Horizons;
import imes.testing.Networks;
import imes.testing.TimeCases;
import imes.work.Progress;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SchedulerTest {
    @ParameterizedTest
    @EnumSource
    void meetsEveryTargetOnceNothingIsLate(TimeCases.Kind kind) {
        TimedScenario scenario = inTime(new TimeCases(2, kind).tiny());

        for (ItemSchedule schedule : Scheduler.plan(scenario, Progress.NONE).items()) {
            TimedItem item = schedule.item();
            Course course = schedule.planned().orElseThrow();
            for (int month = 0; month < course.months().size(); month++) {
                for (int base = 0; base < item.part().root(); base++) {
                    assertThat(course.month(month)
                                    .service()
                                    .get(base)
                                    .shortfall(item.item().objective().at(base)))
                            .isZero();
                }
            }
            assertActionsGiveTheLevels(schedule);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"AMPLE", "BUSY", "POOLS", "LAST_ORDER"})
    void turnsTodaysStockIntoLevelsThatRiseAndThenFall(TimeCases.Kind kind) {
        for (ItemSchedule schedule :
                Scheduler.plan(new TimeCases(1, kind).next(), Progress.NONE).items()) {
            assertActionsGiveTheLevels(schedule);
            for (int point = 0;
                    point < schedule.item().part().size()
                            && schedule.item().purchasing().due().isEmpty();
                    point++) {
                int at = point;
                int[] path = schedule.planned().orElseThrow().months().stream()
                        .mapToInt(month -> month.stock().level(at))
                        .toArray();
                assertThat(new PathRule(schedule.item().onHand(-1).level(point), PathRule.ALWAYS, PathRule.ALWAYS)
                                .covering(path))
                        .isEqualTo(path);
            }
        }
    }

    @Test
    void givesTodaysPlanWhereNothingChanges() {
        Scenario today = Networks.draft().toScenario();
        Result solved = Planner.solve(today, SolverOptions.EXACT, Progress.NONE);

        Schedule schedule = Scheduler.plan(Horizons.of(today, 6, Horizons.NONE, Purchasing.AT_ONCE), Progress.NONE);

        for (int i = 0; i < today.items().size(); i++) {
            Plan plan = solved.items().get(i).plan().orElseThrow();
            assertThat(schedule.items().get(i).planned().orElseThrow().months())
                    .hasSize(6)
                    .allMatch(month -> month.stock().equals(plan.stock()))
                    .last()
                    .satisfies(month -> assertThat(month.service()).isEqualTo(plan.service()));
        }
    }

    @Test
    void meetsAClassTargetInEveryMonthAtAboutTheCostOfItsLongRun() {
        Scenario today = Fixtures.draft("""
                {"formatVersion": 3, "defaults": {"holdingRate": 0.2, "depot": {"holdsStock": true, "turnaround": "30 days"}},
                 "classes": [{"name": "Go", "groupFillRate": 0.95}],
                 "bases": [{"name": "A", "timeFromDepot": "2 days"}, {"name": "B", "timeFromDepot": "4 days"}],
                 "fleets": [{"base": "A", "systems": 8, "hoursRun": 2000}, {"base": "B", "systems": 12, "hoursRun": 2000}],
                 "items": [{"name": "Pump", "class": "Go", "unitPrice": 1000, "mtbur": 800},
                           {"name": "Valve", "class": "Go", "unitPrice": 200, "mtbur": 1500},
                           {"name": "Gearbox", "class": "Go", "unitPrice": 9000, "mtbur": 4000}]}
                """).toScenario();
        Horizons.Change growing = (month, base, stated) ->
                month < 6 ? new Usage.Running(stated.operating() / 2, stated.failureRate()) : stated;

        Schedule schedule = Scheduler.plan(Horizons.of(today, 12, growing, Purchasing.AT_ONCE), Progress.NONE);

        double[] holding = new double[12];
        for (int month = 0; month < 12; month++) {
            double removals = 0;
            double met = 0;
            for (ItemSchedule each : schedule.items()) {
                Course.Month figures = each.planned().orElseThrow().month(month);
                holding[month] += figures.stock().total()
                        * each.item().item().objective().at(0).holdingCost();
                for (int base = 0; base < 2; base++) {
                    removals += each.item().usage(month).at(base).demand();
                    met += each.item().usage(month).at(base).demand()
                            * figures.service().get(base).demandFillRate();
                }
            }
            assertThat(met / removals).as("month %d", month).isBetween(0.95, 0.97);
        }
        assertThat(holding[11])
                .isCloseTo(
                        Planner.solve(today, SolverOptions.EXACT, Progress.NONE).totalCost(), withinPercentage(5));
        Scenario halved = today.map(item ->
                item.with(item.part().map(point -> point.withFleet(point.operating() / 2, point.failureRate()))));
        assertThat(holding[3])
                .isCloseTo(
                        Planner.solve(halved, SolverOptions.EXACT, Progress.NONE)
                                .totalCost(),
                        withinPercentage(5));
    }

    /** 160 units are scrapped on average, and the 95th percentile of that Poisson count is 181. The last month's mean needs one fewer. */
    @Test
    void sizesALastOrder() {
        Scenario today = Fixtures.draft("""
                {"formatVersion": 3, "defaults": {"minFillRate": 0.95, "targetMeasure": "protection"},
                 "fleets": [{"base": "Alder", "systems": 10, "hoursRun": 2000}],
                 "items": [{"name": "Card", "unitPrice": 900, "mtbur": 1000, "scrapRate": 1, "leadTime": "30 days"}]}
                """).toScenario();
        Purchasing ended = new Purchasing(OptionalDouble.of(30.0 / 365), OptionalInt.of(-1), List.of());

        ItemSchedule schedule = Scheduler.plan(Horizons.of(today, 96, Horizons.NONE, ended), Progress.NONE)
                .items()
                .get(0);

        assertThat(schedule.orders()).singleElement().satisfies(order -> {
            assertThat(order.quantity()).isBetween(180, 182);
            assertThat(order.isLate()).isFalse();
        });
        assertThat(schedule.moves()).isEmpty();
    }

    /** Four bases scrap 120 units between them. Pooled, 90% takes about 134 and a spare or two at each; apart, it would take 4 times 38. */
    @Test
    void keepsALastOrderAtTheDepot() {
        Scenario today = Fixtures.draft("""
                {"formatVersion": 3, "defaults": {"minFillRate": 0.9, "timeFromDepot": "2 days", "depot": {"holdsStock": true}},
                 "fleets": [{"base": "A", "systems": 10, "hoursRun": 1000}, {"base": "B", "systems": 10, "hoursRun": 1000},
                            {"base": "C", "systems": 10, "hoursRun": 1000}, {"base": "D", "systems": 10, "hoursRun": 1000}],
                 "items": [{"name": "Card", "unitPrice": 900, "mtbur": 1000, "scrapRate": 1, "leadTime": "30 days"}]}
                """).toScenario();
        Purchasing ended = new Purchasing(OptionalDouble.of(30.0 / 365), OptionalInt.of(-1), List.of());

        Stock last = Scheduler.plan(Horizons.of(today, 36, Horizons.NONE, ended), Progress.NONE)
                .items()
                .get(0)
                .planned()
                .orElseThrow()
                .month(35)
                .stock();

        assertThat(last.total()).isBetween(134, 141);
        assertThat(last.level(4)).isGreaterThan(100);
    }

    @Test
    void countsOnARetiringBasesSparesInALastOrder() {
        TimedScenario sample =
                Fixtures.draft(Path.of("sample-scenarios/growing-fleet.imes")).toTimedScenario();

        ItemSchedule ended = Scheduler.plan(sample, Progress.NONE).items().stream()
                .filter(each -> each.item().firstUnreplaced().isPresent())
                .findFirst()
                .orElseThrow();

        assertThat(ended.moves())
                .filteredOn(move -> move.from().name().equals("Lakeside"))
                .isNotEmpty()
                .hasSizeLessThan(3)
                .allMatch(move -> move.to().isPresent());
    }

    static TimedScenario inTime(TimedScenario scenario) {
        return new TimedScenario(
                scenario.info(),
                scenario.horizon(),
                scenario.items().stream()
                        .map(item -> new TimedItem(
                                item.item(),
                                item.today(),
                                item.months(),
                                List.of(),
                                new Purchasing(
                                        OptionalDouble.empty(),
                                        item.purchasing().lastOrder(),
                                        List.of())))
                        .toList());
    }

    private static void assertActionsGiveTheLevels(ItemSchedule schedule) {
        TimedItem item = schedule.item();
        List<Course.Month> months = schedule.planned().orElseThrow().months();
        for (int month = 0; month < months.size(); month++) {
            for (int point = 0; point < item.part().size(); point++) {
                Site site = item.part().point(point).site();
                int level = item.onHand(month).level(point);
                for (PurchaseOrder order : schedule.orders()) {
                    level += order.to().equals(site) && order.arrivesIn() <= month ? order.quantity() : 0;
                }
                for (SpareMove move : schedule.moves()) {
                    int sign = (move.to().equals(Optional.of(site)) ? 1 : 0)
                            - (move.from().equals(site) ? 1 : 0);
                    level += move.month() <= month ? sign * move.quantity() : 0;
                }
                assertThat(months.get(month).stock().level(point))
                        .as("%s in month %d", site.name(), month)
                        .isEqualTo(level);
            }
        }
    }
}
