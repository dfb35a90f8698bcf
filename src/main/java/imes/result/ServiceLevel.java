package imes.result;

import imes.model.Part;
import imes.model.TargetMeasure;
import imes.model.Terms;
import java.util.List;

/**
 * What a stock level delivers at one base, where z counts its units in repair or travelling.
 *
 * @param fillRate P(z &lt; r): the share of time with a spare on the shelf
 * @param demandFillRate the share of failures that are met from the shelf
 * @param protection P(z ≤ r): the share of time with no position empty
 * @param expectedBackorders E[max(z − r, 0)]
 * @param availability the share of the fleet's positions that are filled
 * @param throughput its removals, as a share of a whole fleet's
 * @param ownFillRate the share of time with a spare on its own shelf. In a pool, the other fill rates count every shelf
 * @param loans the units that it borrows in one time unit
 */
public record ServiceLevel(
        double fillRate,
        double demandFillRate,
        double protection,
        double expectedBackorders,
        double availability,
        double throughput,
        double ownFillRate,
        double loans) {
    /** For a base in no pool. At a certain rate, removals follow the positions that are filled. */
    public ServiceLevel(
            double fillRate, double demandFillRate, double protection, double expectedBackorders, double availability) {
        this(fillRate, demandFillRate, protection, expectedBackorders, availability, availability, fillRate, 0);
    }

    /** The same in a pool. */
    public ServiceLevel withLending(double own, double borrowed) {
        return new ServiceLevel(
                fillRate, demandFillRate, protection, expectedBackorders, availability, throughput, own, borrowed);
    }

    /** Holding, shortage, loans and any price on unmet demand. */
    public double cost(Terms terms, int spares) {
        return terms.cost(spares, expectedBackorders)
                + terms.loanCost() * loans
                + terms.unmetCost() * (1 - demandFillRate);
    }

    /** The figure that a target of this kind constrains. */
    public double of(TargetMeasure measure) {
        return switch (measure) {
            case SHELF -> fillRate;
            case REMOVALS -> demandFillRate;
            case PROTECTION -> protection;
        };
    }

    /** How far it is below what a plan must reach; 0 if it is not. */
    public double shortfall(Terms terms) {
        return Math.max(0, terms.requiredFillRate() - of(terms.measure()));
    }

    /** Whether a plan may leave the base with this service. */
    public boolean satisfies(Terms terms) {
        return of(terms.measure()) >= terms.requiredFillRate();
    }

    /** Of several bases together, each with its service, its terms and its spares. */
    public static double cost(List<ServiceLevel> service, int[] spares, List<Terms> terms) {
        double cost = 0;
        for (int i = 0; i < spares.length; i++) {
            cost += service.get(i).cost(terms.get(i), spares[i]);
        }
        return cost;
    }

    /** The channels that a part keeps busy at one of its points, given the service at each base. Idle positions send no work. */
    public static double workSent(Part part, int point, List<ServiceLevel> service) {
        double flow = 0;
        for (int base = 0; base < service.size(); base++) {
            flow += part.flow(base, point) * service.get(base).throughput();
        }
        return part.point(point).work(flow);
    }
}
