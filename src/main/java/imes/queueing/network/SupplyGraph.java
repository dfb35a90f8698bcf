package imes.queueing.network;

import static java.util.Objects.requireNonNull;

import imes.model.Part;
import imes.model.Scrap;
import imes.model.Site;
import imes.model.Stock;
import imes.model.StockGroup;
import imes.model.StockPoint;
import imes.model.SubPart;
import imes.result.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The stock points of a family at certain rates, and the claims between them. Each node comes after all that it orders from. */
final class SupplyGraph {
    private final List<Part> parts;
    private final Method method;
    private final Map<String, Integer> members = new HashMap<>();
    private final List<Place> places = new ArrayList<>();
    private final List<Map<Site, Integer>> bySite = new ArrayList<>();
    private final List<List<Claim>> claims = new ArrayList<>();
    private final Node[] nodes;

    /** For each node, the mean number of failed units that travel up to it, counted from their removal. */
    private final double[] arriving;

    private final BitSet[] reach;
    private final List<Integer> forks;
    private int claimCount;

    private record Place(int member, List<Integer> points, StockPoint facts) {}

    /** The sub-parts' removals must be up to date. A method that knows no lending takes each base of a pool by itself. */
    SupplyGraph(List<Part> parts, Method method) {
        this.method = method;
        this.parts = parts;
        for (Part part : parts) {
            members.put(part.name(), members.size());
            bySite.add(new HashMap<>());
        }
        Set<Integer> placed = new HashSet<>();
        for (int member = 0; member < parts.size(); member++) {
            place(member, placed);
        }
        nodes = new Node[places.size()];
        reach = new BitSet[nodes.length];
        arriving = new double[nodes.length];
        for (int index = nodes.length - 1; index >= 0; index--) {
            nodes[index] = node(index);
            reach[index] = new BitSet();
            reach[index].set(index);
            for (Claim claim : nodes[index].claims()) {
                reach[index].or(reach[claim.claimant()]);
            }
        }
        forks = parts.size() == 1
                ? List.of()
                : IntStream.range(0, nodes.length).filter(this::isFork).boxed().toList();
    }

    private SupplyGraph(SupplyGraph other, Node[] nodes) {
        this.nodes = nodes;
        method = other.method;
        parts = other.parts;
        members.putAll(other.members);
        bySite.addAll(other.bySite);
        arriving = other.arriving;
        reach = other.reach;
        forks = other.forks;
        claimCount = other.claimCount;
    }

    /** The same graph, in which one depot fills its orders in turn even while it keeps no stock. */
    SupplyGraph inTurnAt(int depot) {
        Node[] changed = nodes.clone();
        changed[depot] = nodes[depot].inTurn();
        return new SupplyGraph(this, changed);
    }

    int member(String name) {
        return requireNonNull(members.get(name), () -> "The family lacks " + name);
    }

    /** Its sub-parts go first, and then its own points from the depot down. */
    private void place(int member, Set<Integer> placed) {
        if (!placed.add(member)) {
            return;
        }
        Part part = parts.get(member);
        part.breakdown().subParts().forEach(subPart -> place(member(subPart.name()), placed));
        List<Place> own = new ArrayList<>();
        for (StockGroup group : StockGroup.of(part, method.exact())) {
            own.add(new Place(member, group.members(), group.merged(part)));
        }
        for (int point = part.root(); point < part.size(); point++) {
            if (point == part.root() || part.point(point).isStore()) {
                own.add(new Place(member, List.of(point), part.point(point)));
            }
        }
        own.sort(Comparator.comparingInt(
                place -> part.point(place.points.get(0)).site().depth()));
        for (Place place : own) {
            place.points.forEach(
                    point -> bySite.get(member).put(part.point(point).site(), places.size()));
            places.add(place);
            claims.add(new ArrayList<>());
        }
    }

    /** All its claimants have been made. */
    private Node node(int index) {
        Place place = places.get(index);
        StockPoint facts = place.facts;
        double orders = facts.demand();
        double weighted = facts.demand() * (facts.varianceRatio() - 1);
        for (Claim claim : claims.get(index)) {
            orders += claim.flow();
            weighted += claim.flow() * claim.excess();
        }
        // Of a lumpy flow, any share is less lumpy by that share.
        double excessPerUnit = orders == 0 ? 0 : weighted / orders / orders;
        List<Claim> sources = new ArrayList<>();
        if (facts.orderFlow() > 0 && !facts.site().isDepot()) {
            sources.add(onSupplier(index, excessPerUnit));
        }
        for (int point : place.points) {
            sources.addAll(onSubParts(index, point, excessPerUnit));
        }
        sources.forEach(claim -> claims.get(claim.source()).add(claim));
        return new Node(
                index,
                place.member,
                parts.get(place.member),
                place.points,
                facts,
                List.copyOf(claims.get(index)),
                List.copyOf(sources),
                orders,
                facts.repairShare() * arriving[index],
                excessPerUnit * orders,
                method.exact() && facts.site().isDepot());
    }

    private Claim onSupplier(int index, double excessPerUnit) {
        Place place = places.get(index);
        StockPoint facts = place.facts;
        int point = place.points.get(0);
        int source = nodeAt(
                place.member,
                parts.get(place.member).point(point).site().supplier().orElseThrow());
        double sent = facts.upstreamFlow();
        double carried = (1 - facts.repairShare()) * arriving[index] + sent * facts.timeToSupplier();
        arriving[source] += carried;
        return new Claim(
                claimCount++,
                index,
                source,
                point,
                facts.orderFlow(),
                sent,
                sent == 0 ? 0 : carried / sent,
                facts.scrap().leadTime(),
                facts.timeFromSupplier(),
                excessPerUnit * facts.orderFlow());
    }

    private List<Claim> onSubParts(int index, int point, double excessPerUnit) {
        Part part = parts.get(places.get(index).member);
        List<Claim> placed = new ArrayList<>();
        for (SubPart subPart : part.breakdown().subParts()) {
            double flow = subPart.share() * part.repairs(point);
            if (flow > 0) {
                int source = nodeAt(member(subPart.name()), part.point(point).site());
                Scrap scrap = places.get(source).facts.scrap();
                placed.add(new Claim(
                        claimCount++,
                        index,
                        source,
                        point,
                        flow,
                        flow * (1 - scrap.share()),
                        0,
                        scrap.leadTime(),
                        0,
                        excessPerUnit * flow));
            }
        }
        return placed;
    }

    int nodeAt(int member, Site site) {
        return requireNonNull(
                bySite.get(member).get(site), () -> parts.get(member).name() + " lacks " + site.name());
    }

    List<Part> parts() {
        return parts;
    }

    int size() {
        return nodes.length;
    }

    /** Whether a claim is on a depot that keeps no stock. */
    boolean returnsUnits(Claim claim, Stock[] stocks) {
        Node source = nodes[claim.source()];
        return source.returnsUnits(stocks[source.member()]);
    }

    boolean isOnSubPart(Claim claim) {
        return nodes[claim.source()].member() != nodes[claim.claimant()].member();
    }

    /** The share of a claim's orders that one of the claimant's points places. */
    double share(Claim claim, int point) {
        if (isOnSubPart(claim)) {
            return claim.point() == point ? 1 : 0;
        }
        return nodes[claim.claimant()].part().point(point).orderFlow() / claim.flow();
    }

    Node at(int index) {
        return nodes[index];
    }

    /** The node, and all that wait for it. It must not be changed. */
    BitSet reach(int index) {
        return reach[index];
    }

    /** The depots whose backlog reaches some node by more than one way. */
    List<Integer> forks() {
        return forks;
    }

    private boolean isFork(int index) {
        Node depot = nodes[index];
        return depot.isDepot()
                && depot.part().isSubPart()
                && depot.claims().size() > 1
                && reach[index].stream()
                        .anyMatch(each -> nodes[each].sources().stream()
                                        .filter(claim -> reach[index].get(claim.source()))
                                        .count()
                                > 1);
    }

    int claimCount() {
        return claimCount;
    }

    /** Whether some node waits for several others, so that what each of them meets depends on the rest. */
    boolean hasLoops() {
        return Arrays.stream(nodes).anyMatch(node -> node.sources().size() > 1);
    }
}
