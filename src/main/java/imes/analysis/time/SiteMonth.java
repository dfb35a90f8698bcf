package imes.analysis.time;

import imes.model.CostBasis;
import imes.model.Part;
import imes.model.StockPoint;
import imes.model.Terms;
import imes.result.Course;
import imes.result.ItemSchedule;
import imes.result.Schedule;
import imes.result.ServiceLevel;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** One of a part's points in one month. A figure that does not apply is NaN. */
public record SiteMonth(ItemSchedule part, int index, int month) {

    /** Month by month, each part's depot first. Refused parts have none. */
    public static List<SiteMonth> of(Schedule schedule) {
        return IntStream.range(0, schedule.scenario().horizon().months())
                .boxed()
                .flatMap(month -> schedule.items().stream()
                        .filter(part -> part.held().isPresent())
                        .flatMap(part -> of(part, month).stream()))
                .toList();
    }

    /** The depot, the bases and the stores, and then the sites that only have spares which they cannot use. */
    public static List<SiteMonth> of(ItemSchedule part, int month) {
        Part facts = part.item().part();
        return IntStream.concat(
                        IntStream.of(facts.root()),
                        IntStream.range(0, facts.size()).filter(index -> index != facts.root()))
                .mapToObj(index -> new SiteMonth(part, index, month))
                .toList();
    }

    public StockPoint point() {
        return part.item().part().point(index);
    }

    public Terms terms() {
        return part.item().item().objective().at(index);
    }

    public int operating() {
        return point().runs() ? part.item().usage(month).at(index).operating() : 0;
    }

    public double target() {
        return operating() > 0 && part.item().usage(month).at(index).demand() > 0 && terms().minFillRate() > 0
                ? terms().minFillRate()
                : Double.NaN;
    }

    /** Whether it is a base or a store. */
    public boolean isSupplied() {
        return point().runs() || point().isStore();
    }

    /** With the deliveries that have come by this month. */
    public int owned() {
        return part.item().onHand(month).level(index);
    }

    /** For one time unit, where only a {@code share} of the level is left to hold. NaN if no holding cost is stated. */
    public double cost(Stocking stocking, double share) {
        if (part.item().item().costBasis() != CostBasis.RUNNING_COST) {
            return Double.NaN;
        }
        return terms().holdingCost() * level(stocking) * share
                + (operating() == 0 ? 0 : service(stocking, service -> service.cost(terms(), 0)));
    }

    public double level(Stocking stocking) {
        return figure(stocking, state -> state.stock().level(index));
    }

    /** NaN where no fleet runs the part in this month. */
    public double service(Stocking stocking, ToDoubleFunction<ServiceLevel> measure) {
        return operating() == 0
                ? Double.NaN
                : figure(
                        stocking, state -> measure.applyAsDouble(state.service().get(index)));
    }

    public double figure(Stocking stocking, ToDoubleFunction<Course.Month> figure) {
        Optional<Course> course = stocking.of(part);
        return course.isPresent() ? figure.applyAsDouble(course.get().month(month)) : Double.NaN;
    }
}
