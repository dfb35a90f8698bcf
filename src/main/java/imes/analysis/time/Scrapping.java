package imes.analysis.time;

import static java.util.Objects.requireNonNull;

import imes.model.Part;
import imes.model.Site;
import imes.model.Succession;
import imes.model.TimedItem;
import imes.result.Course;
import imes.result.ItemSchedule;
import imes.result.Schedule;
import imes.result.SpareMove;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The scrap of one part through a horizon. */
record Scrapping(ItemSchedule part, ScrapCount count, double monthLength) {

    /** One for each of the schedule's items. */
    static List<Scrapping> of(Schedule schedule) {
        Map<String, Part> parts =
                schedule.scenario().all().stream().collect(Collectors.toMap(TimedItem::name, TimedItem::part));
        return schedule.items().stream()
                .map(each -> new Scrapping(
                        each,
                        ScrapCount.of(each.item().part(), name -> requireNonNull(parts.get(name))),
                        schedule.scenario().monthLength()))
                .toList();
    }

    /** The months from the first on whose scrap can be replaced. */
    int monthsReplaced() {
        return part.item().firstUnreplaced().orElse(part.item().months().size());
    }

    /**
     * For each month and for the horizon's end, the mean scrap between the last order and then. Fleets count as whole, as they are
     * until the spares run out.
     */
    double[] sinceLastOrder(Course course) {
        double[] lost = new double[course.months().size() + 1];
        for (int month = monthsReplaced(); month < course.months().size(); month++) {
            lost[month + 1] = lost[month]
                    + (part.item().part().isSubPart() ? course.month(month).scrapped() : ofWholeFleets(month));
        }
        return lost;
    }

    private double ofWholeFleets(int month) {
        Part facts = part.item().part();
        double flow = 0;
        for (int base = 0; base < facts.root(); base++) {
            flow += part.item().usage(month).at(base).demand()
                    * facts.point(base).scrap().share();
        }
        return flow * monthLength;
    }

    /** The mean number of spares in the middle of each month. Levels still count those that were scrapped after a last order. */
    double[] spares(Course course) {
        double[] lost = sinceLastOrder(course);
        double[] spares = new double[course.months().size()];
        Arrays.setAll(
                spares,
                month -> count.leftOf(course.month(month).stock().total(), (lost[month] + lost[month + 1]) / 2));
        return spares;
    }

    /** A base that has a successor makes its other moves and releases in full. That successor then gives what scrap has taken. */
    Optional<Site> madeUpBy(SpareMove move) {
        Part facts = part.item().part();
        return Succession.of(part.item()).stream()
                .filter(each -> each.month() == move.month()
                        && facts.point(each.base()).site().equals(move.from()))
                .map(each -> facts.point(each.successor()).site())
                .filter(successor -> !move.to().equals(Optional.of(successor)))
                .findAny();
    }

    /** The mean number of spares that a release gives up. The releases of one month share what scrap has left. */
    double released(SpareMove release) {
        if (release.month() <= monthsReplaced() || madeUpBy(release).isPresent()) {
            return release.quantity();
        }
        Course course = part.planned().orElseThrow();
        double lost = sinceLastOrder(course)[release.month()];
        int kept = course.month(release.month()).stock().total();
        int together = part.moves().stream()
                .filter(move -> move.to().isEmpty() && move.month() == release.month())
                .mapToInt(SpareMove::quantity)
                .sum();
        return (count.leftOf(kept + together, lost) - count.leftOf(kept, lost)) * release.quantity() / together;
    }
}
