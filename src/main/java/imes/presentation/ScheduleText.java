package imes.presentation;

import imes.analysis.time.Miss;
import imes.analysis.time.Order;
import imes.analysis.time.ServiceCourse;
import imes.analysis.time.ShopCourse;
import imes.analysis.time.Timeline;
import imes.model.ShopId;
import imes.result.Caution;
import imes.result.ItemSchedule;
import imes.result.PurchaseOrder;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.Labels;
import imes.wording.MeasuredError;
import imes.wording.MonthNames;
import imes.wording.Warnings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A schedule in sentences. Each is empty where there is nothing to say. */
public record ScheduleText(Timeline timeline) {
    private static final int MOST_NAMED = 3;

    private MonthNames months() {
        return new MonthNames(timeline.horizon());
    }

    /** The finding, short enough for a title. */
    public String headline() {
        if (timeline.isOfSubParts()) {
            return timeline.planned().isPresent()
                    ? new SpendText(timeline).headline()
                    : "Today's stock, month by month";
        }
        if (timeline.targets().isEmpty()) {
            return timeline.shown().whole().removals() == 0
                    ? "Nothing is removed in these months"
                    : (timeline.planned().isPresent() ? "The plan" : "Today's stock") + " meets "
                            + Numbers.percent(timeline.shown().whole().removalsMet()) + " of removals";
        }
        String today = timeline.held()
                .firstMiss()
                .map(miss -> "Today's stock first misses a target in " + months().name(miss.from()))
                .orElse("Today's stock meets every target");
        return today + timeline.planned().map(this::planInBrief).orElse("");
    }

    private String planInBrief(ServiceCourse plan) {
        int last = plan.misses().stream().mapToInt(Miss::to).max().orElse(-1);
        if (last < 0) {
            return timeline.held().misses().isEmpty() ? ", and so does the plan" : "; the plan meets them all";
        }
        return last + 1 < timeline.horizon().months()
                ? "; the plan meets them all from " + months().name(last + 1)
                : "; the plan misses " + Numbers.fixed((double) Miss.targets(plan.misses()), 0);
    }

    /** The answer, in one paragraph. */
    public String summary() {
        SpendText spend = new SpendText(timeline);
        return joined(Stream.of(today(), plan(), spend.orders(), spend.moves()));
    }

    /** What needs attention, the most pressing first. Each part's own warnings are in {@link #warnings}. */
    public List<String> concerns() {
        return Stream.of(Stream.of(leftOut(), late()), overloads().stream(), Stream.of(leadTimes()))
                .flatMap(each -> each)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** The summary, the concerns and the accuracy. */
    public String note() {
        return joined(Stream.of(summary(), joined(concerns().stream()), peak(), accuracy()));
    }

    static String joined(Stream<String> sentences) {
        return sentences.filter(text -> !text.isEmpty()).collect(Collectors.joining(" "));
    }

    public String today() {
        ServiceCourse held = timeline.held();
        if (!timeline.isMeasured()) {
            return "";
        }
        if (timeline.isOfSubParts()) {
            return "A sub-part has no target of its own. Its spares serve the repairs of its parents, whose schedule shows the service.";
        }
        if (held.misses().isEmpty()) {
            return timeline.targets().isEmpty()
                    ? "No target is stated."
                    : "Today's stock meets every target in every month.";
        }
        Miss first = held.misses().get(0);
        int all = timeline.horizon().months();
        long missed = IntStream.range(0, all)
                .filter(month -> held.missedIn(month) > 0)
                .count();
        return "Today's stock first misses a target in " + months().name(first.from()) + ": "
                + falls(first, first.atFirst(), "")
                + ". In all it misses " + Words.count(Miss.targets(held.misses()), "target") + ", in " + missed + " of "
                + Words.count(all, "month") + ".";
    }

    private static String falls(Miss miss, double service, String when) {
        // A near miss must not read as the target itself.
        boolean near = miss.target() - service < 0.0005;
        return miss.base().map(base -> miss.name() + " at " + base).orElse("class " + miss.name())
                + (near ? " falls just short" : " falls to " + Numbers.percent(service))
                + when
                + (near ? " of its target of " : ", against a target of ")
                + Numbers.target(miss.target());
    }

    public String plan() {
        if (timeline.planned().isEmpty() || timeline.targets().isEmpty() || timeline.isOfSubParts()) {
            return "";
        }
        List<Miss> misses = timeline.planned().get().misses();
        if (misses.isEmpty()) {
            return "The plan meets every target in every month.";
        }
        return joined(Stream.of(Miss.Cause.values())
                .map(cause ->
                        misses.stream().filter(miss -> miss.cause() == cause).toList())
                .filter(some -> !some.isEmpty())
                .map(this::missed));
    }

    /** Of misses that have one cause. */
    private String missed(List<Miss> misses) {
        Miss worst = Collections.min(misses, Comparator.comparingDouble(miss -> miss.reached() - miss.target()));
        String why = switch (worst.cause()) {
            case NOT_PLANNED -> "because some parts have no plan";
            case LATE_ORDER -> "while late orders are on their way";
            case DELIVERY_DUE -> "while spares on order are still due";
            case LEAD_TIME -> "because no order could come while it is needed";
            case FIXED_LEVEL -> "because of fixed levels";
            case SETTLING -> "while the backlog from today's stock clears";
            case OUT_OF_REACH -> "as no stock was found that is enough";
        };
        int from = misses.get(0).from();
        int to = misses.stream().mapToInt(Miss::to).max().orElseThrow();
        return "The plan misses " + Words.count(Miss.targets(misses), "target") + " "
                + months().during(from, to)
                + ", " + why + ": "
                + falls(worst, worst.reached(), from == to ? "" : " in " + months().name(worst.worstIn())) + "."
                + advice(worst.cause());
    }

    private static String advice(Miss.Cause cause) {
        return switch (cause) {
            case DELIVERY_DUE -> " Nothing is bought that is already on order, so ask for an earlier delivery.";
            case SETTLING ->
                " These levels are enough in the long run. Until then, keep or borrow more spares than they say.";
            case NOT_PLANNED, LATE_ORDER, LEAD_TIME, FIXED_LEVEL, OUT_OF_REACH -> "";
        };
    }

    public String late() {
        List<Order> late = timeline.lateOrders();
        if (late.isEmpty()) {
            return "";
        }
        Order worst = Collections.max(
                late,
                Comparator.comparingInt(
                        order -> order.purchase().arrivesIn() - order.purchase().neededIn()));
        PurchaseOrder order = worst.purchase();
        return (late.size() == 1
                        ? "1 order is already late. "
                        : Words.count(late.size(), "order") + " are already late, for "
                                + Words.list(
                                        late.stream()
                                                .map(each -> each.item().name())
                                                .distinct()
                                                .toList(),
                                        MOST_NAMED)
                                + ". ")
                + "The order of " + worst.item().name() + " for "
                + order.to().baseName().orElse("the depot") + " is needed in "
                + months().name(order.neededIn()) + ", and comes in " + months().name(order.arrivesIn())
                + " if it is placed in " + months().name(0) + ".";
    }

    public List<String> overloads() {
        List<ShopCourse> shops = timeline.overloaded();
        Stream<String> rest = shops.size() > MOST_NAMED
                ? Stream.of("In all, " + Words.count(shops.size(), "shop")
                        + " stay overloaded. The table of shops names them.")
                : Stream.empty();
        return Stream.concat(shops.stream().limit(MOST_NAMED).map(this::overload), rest)
                .toList();
    }

    private String overload(ShopCourse shop) {
        ShopCourse.Overload over = shop.overload().orElseThrow();
        return Words.capitalized(name(shop)) + " stays overloaded from " + months().name(over.from())
                + ". Over its busiest twelve months it is offered " + Numbers.percent(over.load(), 0)
                + " of its capacity, so its backlog does not drain. Give it "
                + Words.count(over.channelsNeeded(), "repair bench")
                + " in place of " + shop.channels() + " by then, or shorten the repairs by more than "
                + Numbers.percent(Math.max(1, Math.ceil(100 * (1 - 1 / over.load()) - 1e-9)) / 100, 0) + ".";
    }

    private static String name(ShopCourse course) {
        ShopCourse.Shop shop = course.shop();
        return shop.shared()
                ? Labels.shop(new ShopId(shop.name(), shop.site()))
                : "the shop for " + shop.name() + " at "
                        + shop.site().baseName().orElse("the depot");
    }

    /** Of the busiest shop, unless it stays overloaded. */
    public String peak() {
        return timeline.shops().stream()
                .limit(1)
                .filter(shop -> shop.overload().isEmpty() && shop.peak().load() > 0)
                .map(shop -> Words.capitalized(name(shop)) + " is the busiest, at "
                        + Numbers.percent(shop.peak().load(), 0)
                        + " of its capacity in " + months().name(shop.peakMonth()) + "."
                        + (shop.peak().load() >= 1 ? " It catches up after the peak." : ""))
                .collect(Collectors.joining());
    }

    public String leadTimes() {
        List<String> parts = timeline.withoutLeadTime();
        return parts.isEmpty()
                ? ""
                : "No lead time is stated for " + Words.list(parts, MOST_NAMED) + ", so "
                        + (parts.size() == 1 ? "its" : "their")
                        + " purchases are taken to come at once. State one to see when to order.";
    }

    /** The parts that are refused, or have no plan where others have. */
    public String leftOut() {
        List<String> refused = named(part -> part.held().isEmpty());
        List<String> unplanned = named(part -> timeline.planned().isPresent()
                && part.held().isPresent()
                && part.planned().isEmpty());
        return joined(Stream.of(
                refused.isEmpty()
                        ? ""
                        : "The figures leave out " + Words.list(refused, MOST_NAMED)
                                + ", which cannot be followed through time.",
                unplanned.isEmpty()
                        ? ""
                        : "There is no plan for " + Words.list(unplanned, MOST_NAMED)
                                + ", so the plan's figures keep today's stock of "
                                + (unplanned.size() == 1 ? "it." : "them.")));
    }

    private List<String> named(Predicate<ItemSchedule> test) {
        return timeline.schedule().items().stream()
                .filter(test)
                .map(part -> part.item().name())
                .toList();
    }

    /** A warning that several parts share is given once. */
    public List<String> warnings() {
        Map<String, List<String>> parts = new LinkedHashMap<>();
        timeline.schedule()
                .items()
                .forEach(part -> warnings(part)
                        .forEach(warning -> parts.computeIfAbsent(warning, key -> new ArrayList<>())
                                .add(part.item().name())));
        return parts.entrySet().stream()
                .map(each -> Words.list(each.getValue(), MOST_NAMED) + ": " + each.getKey())
                .toList();
    }

    /** Of one part, without those that only call its figures approximate, which {@link #accuracy} says once. */
    public static List<String> warnings(ItemSchedule part) {
        return part.cautions().stream()
                .filter(caution -> !Warnings.isOfApproximation(caution))
                .map(caution -> Warnings.of(caution, part.item().part())
                        + (caution instanceof Caution.NetworkTooLarge
                                        && part.item().firstUnreplaced().isPresent()
                                ? " All that is scrapped after its last order counts as away, so a shorter horizon may help."
                                : ""))
                .toList();
    }

    public String accuracy() {
        return MeasuredError.ofSchedule(
                timeline.isFollowed(), !timeline.approximations().isEmpty());
    }
}
