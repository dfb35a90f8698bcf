package imes.optimize.time;

import static java.util.Objects.requireNonNull;

import imes.model.ClassTarget;
import imes.model.Stock;
import imes.model.TimedItem;
import imes.queueing.model.Meter;
import imes.queueing.time.FollowedMonth;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the levels of every month for the parts of one problem. The backlogs depend on the levels, since empty positions send no work, and
 * the best levels depend on the backlogs. So the two are worked out in turn, starting from the backlogs that whole fleets would build.
 */
final class LevelSearch {
    private static final int ROUNDS = 4;

    /** After those, levels only rise, until every target is met. */
    private static final int MOST_REPAIRS = 24;

    /** The rounds end once one meets every target and moves the cost by less than this share. */
    private static final double SETTLED = 0.02;

    private static final int MOST_SWEEPS = 3;

    private final Courses courses;
    private final List<FamilyPaths> families;
    private final int months;
    private final Map<ClassTarget, double[]> allowed = new LinkedHashMap<>();
    private ClassPrices prices = ClassPrices.NONE;

    /**
     * Some levels, followed as if every purchase came in time.
     *
     * @param needs by part, point and month
     * @param shortfall the sum of all that the targets are missed by
     */
    record Attempt(
            Map<String, int[][]> needs,
            Map<String, List<Stock>> stocks,
            List<List<FollowedMonth>> followed,
            double cost,
            double shortfall,
            List<Tally.Miss> misses) {
        boolean beats(Attempt other) {
            return shortfall == other.shortfall ? cost < other.cost : shortfall < other.shortfall;
        }
    }

    LevelSearch(Courses courses) {
        this.courses = courses;
        families = courses.families().stream().map(FamilyPaths::new).toList();
        months = families.get(0).timeline.months();
        for (TimedItem item : families.stream()
                .flatMap(family -> family.timeline.members().stream())
                .toList()) {
            item.item().objective().classTarget().ifPresent(target -> {
                double[] units = allowed.computeIfAbsent(target, any -> new double[months]);
                Arrays.setAll(
                        units,
                        month -> units[month]
                                + (1 - target.fillRate()) * item.usage(month).demand());
            });
        }
    }

    Attempt best(Progress progress) {
        Map<String, List<Stock>> plenty = new HashMap<>();
        for (FamilyPaths family : families) {
            List<Stock> stocks = family.plenty();
            for (int member = 0; member < stocks.size(); member++) {
                plenty.put(
                        family.timeline.members().get(member).name(), Collections.nCopies(months, stocks.get(member)));
            }
        }
        List<List<FollowedMonth>> unhindered =
                courses.follow(item -> requireNonNull(plenty.get(item.name())), months, false, Progress.NONE);
        for (int i = 0; i < families.size(); i++) {
            families.get(i).keepLosses(unhindered.get(i));
        }
        steer(unhindered, Mode.START, progress.part(0, ROUNDS));
        Attempt last = attempt(needs());
        Attempt best = last;
        for (int round = 1; round < ROUNDS || (last.shortfall > 0 && round < ROUNDS + MOST_REPAIRS); round++) {
            steer(
                    last.followed,
                    round < ROUNDS ? Mode.IMPROVE : Mode.REPAIR,
                    round < ROUNDS ? progress.part(round, ROUNDS) : Progress.NONE);
            Map<String, int[][]> needs = needs();
            Attempt before = last;
            if (needs.entrySet().stream()
                    .allMatch(each -> Arrays.deepEquals(each.getValue(), before.needs.get(each.getKey())))) {
                break;
            }
            last = attempt(needs);
            best = last.beats(best) ? last : best;
            if (last.shortfall == 0 && Math.abs(last.cost - before.cost) < SETTLED * last.cost) {
                break;
            }
        }
        return Thinning.of(best, families, courses.states(), this::attempt);
    }

    private enum Mode {
        START,
        IMPROVE,
        REPAIR
    }

    private void steer(List<List<FollowedMonth>> followed, Mode mode, Progress progress) {
        List<Map<ClassTarget, List<ClassShelf>>> shelves = Parallel.ALL_PROCESSORS.each(
                families.size(), i -> steer(families.get(i), followed.get(i), mode), progress);
        Map<String, double[]> found = new HashMap<>(prices.byClass());
        allowed.forEach((target, units) -> {
            ClassCover cover = new ClassCover(
                    shelves.stream()
                            .flatMap(each -> each.getOrDefault(target, List.of()).stream())
                            .toList(),
                    units);
            if (mode == Mode.REPAIR) {
                cover.fill();
            } else {
                found.put(target.name(), cover.cover());
            }
        });
        prices = new ClassPrices(found);
    }

    private Map<ClassTarget, List<ClassShelf>> steer(FamilyPaths family, List<FollowedMonth> followed, Mode mode) {
        Steering steering = new Steering(
                family, followed, mode == Mode.REPAIR ? ClassPrices.NONE : prices, mode == Mode.REPAIR, new Meter());
        steering.align(mode == Mode.START ? new StartingPaths(steering)::of : holder -> family.paths[holder.node()]);
        steering.respond();
        boolean inClass = family.timeline.members().stream()
                .anyMatch(item -> item.item().objective().classTarget().isPresent());
        // Until a class has its prices, nothing would ask for stock upstream.
        if (mode == Mode.IMPROVE || (mode == Mode.START && !inClass)) {
            improveSuppliers(steering, mode);
            if (family.hasLosses()) {
                steering.respond();
            }
        }
        Map<ClassTarget, List<ClassShelf>> shelves = new HashMap<>();
        for (Holder holder : family.holders) {
            holder.item()
                    .item()
                    .objective()
                    .classTarget()
                    .filter(any -> holder.view().runs())
                    .ifPresent(target -> shelves.computeIfAbsent(target, any -> new ArrayList<>())
                            .add(new ClassShelf(family, holder, steering.curves(holder), target.fillRate())));
        }
        return shelves;
    }

    private static void improveSuppliers(Steering steering, Mode mode) {
        List<Holder> suppliers = steering.family().holders.stream()
                .filter(holder -> holder.view().supplies() && !holder.bounds().isFixed())
                .toList();
        int sweeps = suppliers.size() > 1 && mode == Mode.START ? MOST_SWEEPS : 1;
        boolean changed = true;
        for (int sweep = 0; sweep < sweeps && changed; sweep++) {
            changed = false;
            for (Holder holder : suppliers) {
                changed |= SupplierSearch.improve(
                        steering, holder, mode == Mode.START && sweep == 0 ? 2 : 1, mode != Mode.START);
            }
        }
    }

    private Map<String, int[][]> needs() {
        Map<String, int[][]> needs = new HashMap<>();
        for (FamilyPaths family : families) {
            List<int[][]> each = family.needs();
            for (int member = 0; member < each.size(); member++) {
                needs.put(family.timeline.members().get(member).name(), each.get(member));
            }
        }
        return needs;
    }

    private Attempt attempt(Map<String, int[][]> needs) {
        Map<String, List<Stock>> stocks = new HashMap<>();
        for (FamilyPaths family : families) {
            for (int member = 0; member < family.activities.size(); member++) {
                TimedItem item = family.timeline.members().get(member);
                stocks.put(
                        item.name(),
                        Provision.inTime(
                                item,
                                family.activities.get(member),
                                requireNonNull(needs.get(item.name())),
                                family.timeline.monthLength()));
            }
        }
        List<List<FollowedMonth>> followed =
                courses.follow(item -> requireNonNull(stocks.get(item.name())), months, true, Progress.NONE);
        Tally tally = new Tally(months);
        for (int i = 0; i < families.size(); i++) {
            List<TimedItem> members = families.get(i).timeline.members();
            for (int member = 0; member < members.size(); member++) {
                TimedItem item = members.get(member);
                for (int month = 0; month < item.months().size(); month++) {
                    tally.add(
                            item,
                            month,
                            requireNonNull(stocks.get(item.name())).get(month),
                            followed.get(i).get(month).service().get(member));
                }
            }
        }
        return new Attempt(needs, stocks, followed, tally.cost(), tally.shortfall(allowed), tally.misses());
    }
}
