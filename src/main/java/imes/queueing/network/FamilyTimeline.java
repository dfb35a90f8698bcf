package imes.queueing.network;

import imes.model.Families;
import imes.model.Part;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.model.Succession;
import imes.model.TimedItem;
import imes.model.Traffic;
import imes.model.Usage;
import imes.queueing.model.Meter;
import imes.result.Method;
import imes.result.RefusedException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The facts of a family through a horizon: its fleets, and the flows that they would make if they stayed whole. */
public final class FamilyTimeline {
    /** A base with no fleet keeps this share of its highest flow, so that every month has the same stock points and claims. */
    private static final double TRICKLE = 1e-9;

    private final List<TimedItem> members;
    private final int months;
    private final double monthLength;
    private final List<Part> atPeak;
    private final List<FamilyModel.NodeView> nodes;
    private final List<List<Fleet>> fleets = new ArrayList<>();
    private final List<Cause> causes = new ArrayList<>();
    private final int[] firstUnreplaced;
    private final double[] swings;
    private final List<Succession> successions;

    /** {@code routeTime} is the mean time, in months, that one of its units is away if nothing waits. */
    private record Fleet(Monthly operating, Monthly demand, double trickle, double routeTime) {}

    /** What one parent's fleets send through each point of each member. */
    private record Cause(
            int parent, List<List<Monthly>> repairs, List<List<Monthly>> orders, List<List<Monthly>> ordersOn) {}

    /** Throws {@link RefusedException} if no model can take the family. */
    public FamilyTimeline(List<TimedItem> members, int months, double monthLength) {
        this.members = members;
        this.months = months;
        this.monthLength = monthLength;
        atPeak = Families.linkedParts(
                members.stream().map(member -> member.atPeak().part()).toList());
        nodes = new FamilyModel(
                        Method.EXACT,
                        asMembers(atPeak.stream()
                                .map(part -> part.withCertainRates(1))
                                .toList()),
                        new Meter())
                .nodes();
        for (int member = 0; member < members.size(); member++) {
            fleets.add(fleetsOf(members.get(member), atPeak.get(member)));
            if (!atPeak.get(member).isSubPart()) {
                causes.add(cause(member));
            }
        }
        firstUnreplaced = members.stream()
                .mapToInt(member -> member.firstUnreplaced().orElse(Monthly.NO_END))
                .toArray();
        successions = members.size() == 1 ? Succession.of(members.get(0)) : List.of();
        swings = IntStream.range(0, months).mapToDouble(this::swingIn).toArray();
    }

    private List<Fleet> fleetsOf(TimedItem member, Part peak) {
        List<Fleet> own = new ArrayList<>();
        for (int i = 0; i < peak.root(); i++) {
            int base = i;
            double most = peak.point(base).demand();
            own.add(new Fleet(
                    new Monthly(months, month -> member.usage(month).at(base).operating()),
                    new Monthly(months, month -> member.usage(month).at(base).demand()),
                    TRICKLE * most,
                    most == 0
                            ? 0
                            : peak.unitsAway(base, 1)
                                    / (most + peak.point(base).inflow().failed())
                                    / monthLength));
        }
        return own;
    }

    private Cause cause(int parent) {
        List<List<Part>> byMonth = new ArrayList<>();
        for (int month = -1; month < months; month++) {
            Usage usage = members.get(parent).usage(month);
            boolean same = month >= 0 && usage.equals(members.get(parent).usage(month - 1));
            byMonth.add(
                    same
                            ? byMonth.get(month)
                            : parts((member, base) -> member == parent ? usage.at(base) : Usage.Running.NONE));
        }
        return new Cause(
                parent,
                series(byMonth, Part::repairs),
                series(byMonth, (part, point) -> part.point(point).orderFlow()),
                series(byMonth, FamilyTimeline::ordersOn));
    }

    private static double ordersOn(Part part, int point) {
        StockPoint facts = part.point(point);
        return facts.removals()
                + (facts.site().isDepot()
                        ? part.sum(each -> each.site().depth() == 1 ? each.orderFlow() : 0)
                        : facts.inflow().failed() + facts.inflow().replacements());
    }

    private List<List<Monthly>> series(List<List<Part>> byMonth, ToDoubleBiFunction<Part, Integer> flow) {
        return IntStream.range(0, members.size())
                .mapToObj(member -> IntStream.range(0, atPeak.get(member).size())
                        .mapToObj(point -> new Monthly(
                                months,
                                month -> flow.applyAsDouble(
                                        byMonth.get(month + 1).get(member), point)))
                        .toList())
                .toList();
    }

    public List<TimedItem> members() {
        return members;
    }

    public int months() {
        return months;
    }

    /** In time units. */
    public double monthLength() {
        return monthLength;
    }

    /** Only a family of one part has any. */
    public List<Succession> successions() {
        return successions;
    }

    /** They are the same in every month. */
    public List<FamilyModel.NodeView> nodes() {
        return nodes;
    }

    /** The members with every base at its highest removals. */
    public List<Part> atPeak() {
        return atPeak;
    }

    /** The members with other fleets. A base with nothing running keeps one unit that never fails, so that it stays a base. */
    public List<Part> parts(BiFunction<Integer, Integer, Usage.Running> atBase) {
        List<Part> parts = new ArrayList<>();
        for (Part part : atPeak) {
            List<StockPoint> points = new ArrayList<>(part.points());
            for (int base = 0; base < part.root(); base++) {
                Usage.Running running = atBase.apply(parts.size(), base);
                points.set(
                        base,
                        part.point(base)
                                .withFleet(
                                        Math.max(1, running.operating()),
                                        running.operating() == 0 ? 0 : running.failureRate()));
            }
            parts.add(part.withPoints(points));
        }
        return Families.linkedParts(parts);
    }

    /**
     * The members as the orders that wait in a span were placed, up to {@code wait} months earlier. A fleet that has shrunk keeps its
     * former size while its units are away, or they would count as more empty positions than there are. With batches it does not, since
     * a batch ends at the last unit that runs now.
     */
    List<Traffic.Member> seenFrom(Span span, double wait) {
        return asMembers(parts((member, base) -> {
            Fleet fleet = fleets.get(member).get(base);
            double lately = fleet.operating.lagged(span, wait + fleet.routeTime, Monthly.NO_END);
            double now = fleet.operating.at(span.from());
            boolean capsBatches = now > 0 && atPeak.get(member).isLumpy();
            int units = (int) (capsBatches ? now : Math.max(Math.max(1, Math.rint(lately)), now));
            return new Usage.Running(
                    units, Math.max(fleet.trickle, fleet.demand.lagged(span, wait, Monthly.NO_END)) / units);
        }));
    }

    private static List<Traffic.Member> asMembers(List<Part> parts) {
        return parts.stream()
                .map(part -> new Traffic.Member(part, Stock.empty(part.size()), Traffic.NONE))
                .toList();
    }

    /** A figure of the units that a point repairs, where each member's rates have a factor. */
    double repairs(int member, int point, List<Double> factors, ToDoubleFunction<Monthly> figure) {
        return sum(Cause::repairs, member, point, factors, figure);
    }

    /** The same for a claim's orders. */
    double ordersOf(Claim claim, RateCase rates, ToDoubleFunction<Monthly> figure) {
        Node claimant = rates.graph().at(claim.claimant());
        if (rates.graph().isOnSubPart(claim)) {
            return repairs(claimant.member(), claim.point(), rates.factors(), figure)
                    * claim.flow()
                    / claimant.part().repairs(claim.point());
        }
        double sum = 0;
        for (int point : claimant.points()) {
            sum += sum(Cause::orders, claimant.member(), point, rates.factors(), figure);
        }
        return sum;
    }

    /** The same for the orders that are placed on a point, with its own removals. */
    double ordersOn(int member, int point, List<Double> factors, ToDoubleFunction<Monthly> figure) {
        return sum(Cause::ordersOn, member, point, factors, figure);
    }

    private double sum(
            Function<Cause, List<List<Monthly>>> flows,
            int member,
            int point,
            List<Double> factors,
            ToDoubleFunction<Monthly> figure) {
        double sum = 0;
        for (Cause cause : causes) {
            sum += factors.get(cause.parent)
                    * figure.applyAsDouble(flows.apply(cause).get(member).get(point));
        }
        return sum;
    }

    /** Of a base's own fleet. */
    Monthly removals(int member, int base) {
        return fleets.get(member).get(base).demand;
    }

    /** The units that run at a point in a span. */
    int fleet(int member, int point, Span span) {
        List<Fleet> own = fleets.get(member);
        return point < own.size() ? (int) own.get(point).operating.at(span.from()) : 0;
    }

    /** The month from which a member's scrap is not replaced, or {@link Monthly#NO_END}. */
    int firstUnreplaced(int member) {
        return firstUnreplaced[member];
    }

    /** How far the mean units away move within a month, as a variance over that mean. It is the highest of any base or part. */
    public double swing(int month) {
        return swings[month];
    }

    private double swingIn(int month) {
        double highest = 0;
        for (int member = 0; member < members.size(); member++) {
            List<Fleet> own = fleets.get(member);
            double allBefore = 0;
            double allAfter = 0;
            for (Fleet fleet : own) {
                double before = away(fleet, month);
                double after = away(fleet, month + 1);
                highest = Math.max(highest, swing(before, after));
                allBefore += before;
                allAfter += after;
            }
            highest = Math.max(
                    highest,
                    Math.max(swing(allBefore, allAfter), swing(allBefore, allBefore + draining(member, month))));
        }
        return highest;
    }

    /** The units that leave the maker's pipeline in a month, while those that are scrapped no longer enter it. */
    private double draining(int member, int month) {
        Part part = atPeak.get(member);
        double leadTime = part.points().stream()
                .mapToDouble(point -> point.scrap().leadTime())
                .max()
                .orElse(0);
        int first = members.get(member).firstUnreplaced().orElse(months);
        return month >= first && month < first + leadTime / monthLength
                ? monthLength * part.sum(StockPoint::scrapFlow)
                : 0;
    }

    private double away(Fleet fleet, double time) {
        return monthLength * (fleet.demand.sumTo(time) - fleet.demand.sumTo(time - fleet.routeTime));
    }

    private static double swing(double before, double after) {
        return (after - before) * (after - before) / 12 / Math.max(1, (before + after) / 2);
    }
}
