package imes.optimize.time;

import static java.util.Objects.requireNonNull;

import imes.model.ClassTarget;
import imes.model.Stock;
import imes.model.TimedItem;
import imes.queueing.time.FollowedMonth;
import imes.result.RefusedException;
import imes.work.Progress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Follows the levels that a search proposes for one problem, and adds up their cost and their misses. */
final class Attempts {
    /** A lowered level is felt only as its units come back, so at least so many months after the horizon judge a release. */
    private static final int AFTERMATH = 9;

    final Courses courses;
    final List<FamilyPaths> families;
    final ClassAims aims;

    /** For each class with a target, the unmet removals that it allows in each month. */
    final Map<ClassTarget, double[]> allowed;

    private @Nullable Courses longer;

    /** What the months after the horizon cost, and how far they miss their targets. */
    record Aftermath(double cost, double shortfall) {}

    /** {@code passesOn} is as for {@link FamilyPaths}. */
    Attempts(Courses courses, boolean passesOn) {
        this.courses = courses;
        families = courses.families().stream()
                .map(family -> new FamilyPaths(family, passesOn))
                .toList();
        aims = ClassAims.mayDiffer(courses.items()) ? ClassAims.of(families, withPlenty(true)) : ClassAims.WHOLE;
        allowed = aims.allowed(courses.items(), months());
    }

    /** Those of the horizon, and any that follow while a season is in force. */
    int months() {
        return families.get(0).timeline.months();
    }

    double monthLength() {
        return families.get(0).timeline.monthLength();
    }

    int horizon() {
        return courses.horizon();
    }

    /** Stock points times sets of true rates: the work of following one month. */
    long statesPerMonth() {
        return courses.states() / months();
    }

    /** The months under the highest levels that are allowed, which are as whole fleets would make them. */
    List<List<FollowedMonth>> withPlenty(boolean withService) {
        Map<String, List<Stock>> plenty = new HashMap<>();
        for (FamilyPaths family : families) {
            family.timeline.members().forEach(member -> plenty.put(member.name(), family.plenty(member)));
        }
        return courses.follow(item -> requireNonNull(plenty.get(item.name())), months(), withService, Progress.NONE);
    }

    /** Followed through the horizon, as if every purchase came in time. */
    Attempt of(Needs needs) {
        return of(needs, horizon());
    }

    /** The same through so many months. Only the horizon's are added up. */
    Attempt of(Needs needs, int months) {
        Map<String, List<Stock>> stocks = new HashMap<>();
        for (FamilyPaths family : families) {
            for (int member = 0; member < family.activities.size(); member++) {
                TimedItem item = family.timeline.members().get(member);
                stocks.put(
                        item.name(),
                        Provision.inTime(item, family.activities.get(member), needs.of(item), monthLength()));
            }
        }
        return of(needs, stocks, months);
    }

    /** With the stocks that the needs really lead to, through the horizon. */
    Attempt of(Needs needs, Map<String, List<Stock>> stocks) {
        return of(needs, stocks, horizon());
    }

    private Attempt of(Needs needs, Map<String, List<Stock>> stocks, int months) {
        Function<TimedItem, List<Stock>> levels = item -> requireNonNull(stocks.get(item.name()));
        List<List<FollowedMonth>> followed = courses.follow(levels, months, true, Progress.NONE);
        Tally tally = tally(levels, followed, 0, horizon());
        return new Attempt(needs, stocks, followed, tally.cost(), tally.shortfall(allowed), tally.misses());
    }

    /** The months that {@link #after} follows, from the horizon's start. */
    int monthsWithAftermath() {
        return Math.max(months(), horizon() + AFTERMATH);
    }

    /** The last levels and fleets that are known go on. Empty if that cannot be followed. */
    Optional<Aftermath> after(Attempt attempt) {
        try {
            return Optional.of(followOn(attempt));
        } catch (RefusedException e) {
            return Optional.empty();
        }
    }

    private Aftermath followOn(Attempt attempt) {
        int end = monthsWithAftermath();
        if (longer == null) {
            longer = end == months() ? courses : new Courses(courses.items(), end, monthLength());
        }
        Function<TimedItem, List<Stock>> levels = item -> IntStream.range(0, end)
                .mapToObj(month -> attempt.stocks(item).get(Math.min(month, months() - 1)))
                .toList();
        Tally tally = tally(levels, longer.follow(levels, end, true, Progress.NONE), horizon(), end);
        return new Aftermath(tally.cost(), tally.shortfall(aims.allowed(courses.items(), end)));
    }

    private Tally tally(Function<TimedItem, List<Stock>> levels, List<List<FollowedMonth>> followed, int from, int to) {
        Tally tally = new Tally(to, aims);
        for (int i = 0; i < families.size(); i++) {
            List<TimedItem> members = families.get(i).timeline.members();
            for (int member = 0; member < members.size(); member++) {
                List<Stock> stocks = levels.apply(members.get(member));
                for (int month = from; month < to; month++) {
                    tally.add(
                            members.get(member),
                            month,
                            stocks.get(month),
                            followed.get(i).get(month).service().get(member));
                }
            }
        }
        return tally;
    }
}
