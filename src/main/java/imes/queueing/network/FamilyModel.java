package imes.queueing.network;

import imes.model.Limits;
import imes.model.Part;
import imes.model.Stock;
import imes.model.Traffic;
import imes.queueing.model.Meter;
import imes.result.Approximation;
import imes.result.Caution;
import imes.result.Method;
import imes.result.RefusedException;
import imes.result.Supply;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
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
        return new Outlook(cases, stocks);
    }

    /** For each member, the supply at each of its points. */
    public List<List<Supply>> supply(Outlook outlook) {
        return new Supplies(outlook, parts(), outlook.service(), method).all();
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
