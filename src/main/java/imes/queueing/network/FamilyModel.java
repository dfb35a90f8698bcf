package imes.queueing.network;

import imes.model.Item;
import imes.model.Limits;
import imes.model.Part;
import imes.model.Stock;
import imes.model.Traffic;
import imes.queueing.model.Meter;
import imes.result.Approximation;
import imes.result.Caution;
import imes.result.Method;
import imes.result.Plan;
import imes.result.RefusedException;
import imes.result.ServiceLevel;
import imes.result.Supply;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Measures any stock of a family: a part with hubs, or the parts that sub-parts join. One thread uses it at a time. */
public final class FamilyModel {
    /** A point whose mean units away pass this share of the longest queue is refused at once. */
    private static final double LONGEST_PIPELINE = 0.7;

    private final Method method;
    private final List<Traffic.Member> family;
    private final List<RateCase> cases;

    /**
     * One stock of one part: at a site, or in a pool.
     *
     * @param points its places in the member's part
     * @param supplies whether other nodes order from it
     * @param reach itself and all that wait for it. They all come after it
     */
    public record NodeView(int member, List<Integer> points, boolean runs, boolean supplies, List<Integer> reach) {}

    /** The members' stocks play no part. Throws {@link RefusedException} if the method cannot take the family. */
    public FamilyModel(Method method, List<Traffic.Member> family, Meter meter) {
        this.method = method;
        this.family = family;
        checkFeatures();
        cases = RateCase.of(method, family, meter);
        checkSize(cases.get(cases.size() / 2).graph());
    }

    private void checkFeatures() {
        if (method == Method.KIM || method == Method.ENUMERATION) {
            throw new RefusedException(new Caution.NetworkRefused(method));
        }
        List<Part> lending =
                method.exact() ? parts().stream().filter(Part::lends).toList() : List.of();
        if (!lending.isEmpty() && parts().stream().anyMatch(Part::isLumpy)) {
            throw new RefusedException(Caution.General.POOLED_BATCHES_IN_NETWORK);
        }
        for (Part part : lending) {
            for (int base = 0; base < part.root(); base++) {
                if (part.point(base).pool().isPresent() && part.isHub(base)) {
                    throw new RefusedException(new Caution.HubInPool(
                            part.point(base).name(),
                            part.point(base).pool().get().name()));
                }
            }
        }
    }

    private static void checkSize(SupplyGraph graph) {
        for (int index = 0; index < graph.size(); index++) {
            Node node = graph.at(index);
            if (node.unitsAway() > LONGEST_PIPELINE * Limits.NETWORK_QUEUE) {
                throw node.tooLarge();
            }
        }
    }

    private List<Part> parts() {
        return family.stream().map(Traffic.Member::part).toList();
    }

    public List<NodeView> nodes() {
        SupplyGraph graph = cases.get(0).graph();
        return IntStream.range(0, graph.size())
                .mapToObj(graph::at)
                .map(node -> new NodeView(
                        node.member(),
                        node.points(),
                        node.facts().runs(),
                        !node.claims().isEmpty(),
                        graph.reach(node.index()).stream().boxed().toList()))
                .toList();
    }

    /** With a stock for each member. */
    public Outlook at(List<Stock> stocks) {
        return Outlook.settled(cases, stocks);
    }

    /** For each member, the supply at each of its points. */
    public List<List<Supply>> supply(Outlook outlook) {
        return new Supplies(outlook, parts(), outlook.service(), method).all();
    }

    /** A plan for each member's item, with the outlook's stocks. The shared shops keep the traffic that they had. */
    public List<Plan> plans(Outlook outlook, List<Item> items, IntPredicate paysForChannels) {
        List<Traffic> traffic = Traffic.inFamilies(
                parts(),
                outlook.stocks(),
                family.stream().map(Traffic.Member::traffic).toList());
        List<List<ServiceLevel>> service = outlook.service();
        List<List<Supply>> supply = new Supplies(outlook, parts(), service, method).all();
        return IntStream.range(0, items.size())
                .mapToObj(i -> new Plan(
                        items.get(i),
                        outlook.stock(i),
                        traffic.get(i),
                        service.get(i),
                        approximations(),
                        paysForChannels.test(i),
                        supply.get(i)))
                .toList();
    }

    /** The most by which it takes any true rate to exceed the one believed, as a factor. It is 1 where all are certain. */
    public double highestRateFactor() {
        return cases.stream().flatMap(rates -> rates.factors().stream()).reduce(1.0, Math::max);
    }

    /** They are the same for every member and every stock. */
    public Set<Approximation> approximations() {
        if (!method.exact()) {
            return Set.of(Approximation.METHOD);
        }
        Set<Approximation> causes = EnumSet.of(Approximation.NETWORK);
        for (Traffic.Member member : family) {
            if (member.traffic().isShared()) {
                causes.add(Approximation.SHARED_SHOP);
            }
            if (member.part().lends()) {
                causes.add(Approximation.LENDING);
            }
            if (member.part().isLumpy()) {
                causes.add(Approximation.BATCHES);
            }
        }
        return causes;
    }
}
