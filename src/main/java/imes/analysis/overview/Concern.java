package imes.analysis.overview;

import imes.analysis.SiteResult;
import imes.model.CalendarUnit;
import imes.model.ShopUse;
import imes.result.Caution;
import imes.result.ClassResult;
import imes.result.Result;
import imes.tables.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Something that needs the planner's attention.
 *
 * @param site the depot, where it is about the item as a whole; for a shared shop, where one of its items uses it
 * @param oddity for an odd input
 */
public record Concern(Kind kind, SiteResult site, Optional<Oddity> oddity) {
    /** From here on, a little more work makes the wait grow fast. */
    private static final double BUSY = 0.85;

    /** A wrong unit, such as hours for days, is off by at least this much. */
    private static final double ODD_TIME = 20;

    /** Sound failure rates differ far more than times do. */
    private static final double ODD_RATE = 100;

    /** A spare that waits this many years for a removal outlasts most fleets. */
    private static final double SELDOM = 50;

    private static final int FEWEST_COMPARED = 3;

    /** In order of urgency. */
    public enum Kind {
        OVERLOADED_SHOP,
        NO_PLAN,
        ODD_INPUT,
        MISSED_TARGET,
        MISSED_CLASS,
        NO_TARGET,
        UNPROVEN,
        CUT_SHORT,
        SELDOM_USED,
        BUSY_SHOP
    }

    /** An input that is {@code ratio} times the median of its like. */
    public record Oddity(Field field, double ratio) {}

    /** The item that it is about; none for a shared shop, a class or a search, which is named once for all its items. */
    public Optional<String> item() {
        boolean ofMany = switch (kind) {
            case OVERLOADED_SHOP, MISSED_CLASS, CUT_SHORT -> true;
            case BUSY_SHOP -> site.shop().isPresent();
            default -> false;
        };
        return ofMany ? Optional.empty() : Optional.of(site.itemName());
    }

    static List<Concern> in(Result result) {
        Set<Object> named = new HashSet<>();
        Predicate<SiteResult> isNewShop =
                site -> site.shop().map(use -> named.add(use.id())).orElse(true);
        List<SiteResult> depots = result.items().stream().map(SiteResult::depot).toList();
        List<SiteResult> bases =
                result.items().stream().flatMap(SiteResult::bases).toList();
        List<SiteResult> supplied =
                result.items().stream().flatMap(SiteResult::supplied).toList();
        List<SiteResult> shops =
                Stream.concat(depots.stream(), supplied.stream()).toList();
        List<Concern> found = new ArrayList<>(
                where(Kind.OVERLOADED_SHOP, shops, site -> overload(site).isPresent() && isNewShop.test(site)));
        found.addAll(where(
                Kind.NO_PLAN,
                depots,
                site -> site.result().plan().isEmpty()
                        && site.result().overloads().isEmpty()));
        oddInputs(depots, supplied).forEach(found::add);
        found.addAll(where(Kind.MISSED_TARGET, bases, SiteResult::missesTarget));
        found.addAll(where(
                Kind.MISSED_CLASS,
                depots,
                site -> site.result()
                        .inClass()
                        .filter(ClassResult::missesTarget)
                        .map(named::add)
                        .orElse(false)));
        found.addAll(where(
                Kind.NO_TARGET,
                depots,
                site -> site.result().cautions().contains(Caution.General.NOTHING_ASKS_FOR_STOCK)));
        found.addAll(where(
                Kind.UNPROVEN,
                depots,
                site -> !site.result().cautions(Caution.Unproven.class).isEmpty()));
        found.addAll(where(
                Kind.CUT_SHORT,
                depots,
                site -> site.result().cautions().contains(Caution.General.WORK_LIMIT) && named.add(Kind.CUT_SHORT)));
        found.addAll(where(
                Kind.SELDOM_USED,
                bases,
                site -> isSeldomUsed(site, result.info().timeUnit())));
        where(
                        Kind.BUSY_SHOP,
                        shops,
                        site -> site.load() >= BUSY && site.result().plan().isPresent() && isNewShop.test(site))
                .stream()
                .sorted(Comparator.comparingDouble(concern -> -concern.site.load()))
                .forEach(found::add);
        return found;
    }

    public static double yearsBetweenRemovals(SiteResult base, CalendarUnit unit) {
        return unit.in(CalendarUnit.YEAR) / base.point().demand();
    }

    /** A base that gets its one spare for its target alone. One where nothing fails at all has a caution of its own. */
    private static boolean isSeldomUsed(SiteResult base, CalendarUnit unit) {
        if (base.spares() != 1
                || base.owned() > 0
                || base.pool().isPresent()
                || base.terms().requiredFillRate() == 0
                || base.point().demand() == 0) {
            return false;
        }
        double shortageWithoutIt =
                base.terms().shortageCost() * base.result().part().unitsAway(base.index(), 1);
        return yearsBetweenRemovals(base, unit) > SELDOM
                && shortageWithoutIt < base.terms().holdingCost();
    }

    /** Why the site's shared shop cannot keep up, if it cannot. */
    public static Optional<Caution.SharedOverload> overload(SiteResult site) {
        return site.result().overloads().stream()
                .filter(overload -> site.shop().map(ShopUse::id).equals(Optional.of(overload.shop())))
                .findFirst();
    }

    private static List<Concern> where(Kind kind, List<SiteResult> sites, Predicate<SiteResult> test) {
        return sites.stream()
                .filter(test)
                .map(site -> new Concern(kind, site, Optional.empty()))
                .toList();
    }

    private static Stream<Concern> oddInputs(List<SiteResult> depots, List<SiteResult> bases) {
        return Stream.of(
                        odd(
                                Field.DEPOT_TURNAROUND,
                                depots,
                                site -> 1 / site.point().repairRate().orElse(Double.NaN)),
                        odd(
                                Field.LEAD_TIME,
                                depots,
                                site -> site.result().part().point(0).scrap().leadTime()),
                        odd(
                                Field.TURNAROUND,
                                bases,
                                site -> 1 / site.point().repairRate().orElse(Double.NaN)),
                        odd(Field.FAILURE_RATE, bases, site -> site.point().failureRate()),
                        odd(Field.TIME_TO_DEPOT, bases, site -> site.point().timeToSupplier()),
                        odd(Field.TIME_FROM_DEPOT, bases, site -> site.point().timeFromSupplier()))
                .flatMap(part -> part);
    }

    private static Stream<Concern> odd(Field field, List<SiteResult> sites, ToDoubleFunction<SiteResult> figure) {
        double[] values = sites.stream()
                .mapToDouble(figure)
                .filter(value -> value > 0)
                .sorted()
                .toArray();
        if (values.length < FEWEST_COMPARED) {
            return Stream.empty();
        }
        double median = values[values.length / 2];
        double limit = field == Field.FAILURE_RATE ? ODD_RATE : ODD_TIME;
        boolean ofBase = field == Field.TIME_TO_DEPOT || field == Field.TIME_FROM_DEPOT;
        // A value is mostly stated once for its part or its base, so it is named once.
        Map<String, Concern> found = new LinkedHashMap<>();
        for (SiteResult site : sites) {
            double ratio = figure.applyAsDouble(site) / median;
            if (ratio >= limit || (ratio > 0 && ratio <= 1 / limit && !ofBase)) {
                found.putIfAbsent(
                        ofBase ? site.name() : site.itemName(),
                        new Concern(Kind.ODD_INPUT, site, Optional.of(new Oddity(field, ratio))));
            }
        }
        return found.values().stream();
    }
}
