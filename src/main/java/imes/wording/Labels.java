package imes.wording;

import static java.util.stream.Collectors.joining;

import imes.model.ShopId;
import imes.model.Site;
import imes.result.Approximation;
import imes.result.Caution;
import imes.result.ClassResult;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Result;
import imes.result.Status;
import imes.text.Numbers;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names statuses, methods and shops for people. */
public final class Labels {
    private Labels() {}

    /** The status in words. An approximation says that it is one, and an empty plan that nothing asked for more. */
    public static String status(ItemResult item) {
        if (item.cautions().contains(Caution.General.NOTHING_ASKS_FOR_STOCK)) {
            return "No target";
        }
        if (item.status() != Status.EVALUATED
                && item.inClass().filter(ClassResult::missesTarget).isPresent()) {
            return "Class target missed";
        }
        if (isBoundedInClass(item)) {
            return "Within "
                    + Numbers.percent(Math.max(
                                    1,
                                    Math.ceil(
                                            1000 * item.inClass().orElseThrow().gap()))
                            / 1000) + " of best";
        }
        if (item.approximate()
                || (item.status() == Status.FEASIBLE && item.lowerBound().isEmpty())) {
            return "Approximate";
        }
        return switch (item.status()) {
            case OPTIMAL -> item.fixedLevels().isPresent() ? "Best with fixed levels" : "Proven optimal";
            case FEASIBLE -> "Not proven";
            case UNREACHABLE -> "Target unreachable";
            case EVALUATED -> "Evaluated";
            case REFUSED ->
                item.cautions().stream()
                                .anyMatch(caution -> caution instanceof Caution.OutOfRange
                                        || caution instanceof Caution.MayOverload
                                        || caution instanceof Caution.SharedOverload
                                        || caution instanceof Caution.ClassOutOfReach)
                        ? "No plan found"
                        : "Method refused";
        };
    }

    /** The status of all items together, such as "Proven optimal" or "28 proven optimal, 2 target unreachable". */
    public static String status(Result result) {
        return status(result.items());
    }

    /** Its counts are bare digits, as JSON and CSV have them. */
    public static String status(List<ItemResult> items) {
        return status(items, Long::toString);
    }

    /** With its counts written as the window writes every number. */
    public static String statusToRead(List<ItemResult> items) {
        return status(items, count -> Numbers.fixed((double) count, 0));
    }

    /** Where every item is proven or nearly so, the weakest claim stands for them all. */
    private static String status(List<ItemResult> items, LongFunction<String> count) {
        Predicate<ItemResult> bounded = item -> item.item().objective().asksForStock()
                && item.inClass().filter(ClassResult::missesTarget).isEmpty()
                && (item.status() == Status.OPTIMAL || isBoundedInClass(item));
        return items.isEmpty() || !items.stream().allMatch(bounded)
                ? together(items.stream().map(Labels::status), count)
                : status(Collections.max(
                        items,
                        Comparator.<ItemResult>comparingDouble(item -> isBoundedInClass(item)
                                        ? item.inClass().orElseThrow().gap()
                                        : -1)
                                .thenComparing(item -> item.fixedLevels().isPresent())));
    }

    private static boolean isBoundedInClass(ItemResult item) {
        return !item.approximate()
                && item.status() == Status.FEASIBLE
                && item.inClass()
                        .filter(whole -> whole.lowerBound().isPresent())
                        .isPresent();
    }

    /** What makes the exact method's figures for these items approximate. */
    public static List<String> approximations(List<ItemResult> items) {
        return items.stream()
                .flatMap(item -> item.plan().stream())
                .flatMap(plan -> plan.approximations().stream())
                .distinct()
                .sorted()
                .map(Labels::of)
                .toList();
    }

    static String of(Approximation cause) {
        return switch (cause) {
            case METHOD -> "this method";
            case DEPOT_STOCK -> "depot stock";
            case SHARED_SHOP -> "shared shops";
            case LENDING -> "lending";
            case BATCHES -> "batches of removals";
            case NETWORK -> "hubs or sub-parts";
        };
    }

    private static String together(Stream<String> statuses, LongFunction<String> count) {
        Map<String, Long> counts =
                statuses.collect(Collectors.groupingBy(status -> status, LinkedHashMap::new, Collectors.counting()));
        return counts.size() == 1
                ? counts.keySet().iterator().next()
                : counts.entrySet().stream()
                        .map(entry -> count.apply(entry.getValue()) + " "
                                + entry.getKey().toLowerCase(Locale.ROOT))
                        .collect(joining(", "));
    }

    public static String shop(Site site) {
        return site.isDepot() ? "the depot" : "the shop at " + site.name();
    }

    /** Such as "shop Avionics at Bergen", or "Engine shop at Bergen" where the name says what it is. */
    public static String shop(ShopId id) {
        boolean saysShop = id.name().matches("(?is).*\\b(work)?shops?\\b.*");
        return (saysShop ? "" : "shop ") + id.name() + " at "
                + id.site().baseName().orElse("the depot");
    }
    /** For a row of a table or a chart, such as "Avionics, depot". */
    public static String brief(ShopId id) {
        return id.name() + ", " + id.site().baseName().orElse("depot");
    }
    /** How a method arrives at a plan, in a sentence. */
    public static String description(Method method) {
        return switch (method) {
            case EXACT ->
                "Finite fleets and finite shops, solved exactly. A search over all bases together proves the plan the cheapest. With depot stock, shared shops, lending, batches, hubs or sub-parts it is approximate.";
            case KIM -> "Tai-Young Kim's approximation of finite fleets and shops, with a descent one spare at a time.";
            case ENUMERATION ->
                "Every plan in a range is measured on the exact model, and the cheapest is kept. For small parts only.";
            case METRIC ->
                "Sherbrooke's approximation: an endless fleet and shops with no limit, so no repair ever waits.";
            case VARI_METRIC ->
                "METRIC, with the variance of the depot's backorders as well as their mean. An approximation.";
        };
    }
}
