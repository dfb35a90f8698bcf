package imes.queueing.network;

import imes.model.Stock;
import imes.queueing.model.MeanService;
import imes.result.ServiceLevel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * A family under one stock, and a quick view of the stocks around it.
 *
 * <p>As it is made, its figures are the model's. A copy can be given other levels and channels, and then be brought up to date node
 * by node. It keeps the first stock's {@link Feedback}, so its figures are estimates, which are good enough to steer a search.
 */
public final class Outlook {
    private final Pass[] passes;

    /** They add up to 1. */
    private final double[] weights;

    private final Stock[] stocks;

    static Outlook settled(List<RateCase> cases, List<Stock> stocks) {
        Stock[] levels = stocks.toArray(Stock[]::new);
        return new Outlook(
                cases.stream().map(rates -> Rounds.settled(rates, levels)).toList(), levels);
    }

    /** From one pass for each case. */
    Outlook(List<Pass> first, Stock[] stocks) {
        this.stocks = stocks;
        if (first.size() == 1 && first.get(0).rates().graph().forks().isEmpty()) {
            passes = new Pass[] {first.get(0)};
            weights = new double[] {first.get(0).rates().weight()};
            return;
        }
        List<RateCase> cases = first.stream().map(Pass::rates).toList();
        List<Pass> all = new ArrayList<>(first);
        List<Double> chances =
                new ArrayList<>(cases.stream().map(RateCase::weight).toList());
        // Uncertain rates tie the waits together far more than a backlog does, and the cases cover that.
        boolean certain = cases.stream().map(RateCase::factors).distinct().count() == 1;
        for (int i = 0; certain && i < cases.size() && cases.get(i).law().knowsQueues(); i++) {
            // Each depot's slices correct the case's first pass by their difference from it.
            RateCase rates = cases.get(i);
            for (List<Slice> slices : Slice.of(rates.graph(), all.get(i), this.stocks)) {
                chances.set(i, chances.get(i) - rates.weight());
                for (Slice slice : slices) {
                    all.add(all.get(i).within(slice, this.stocks));
                    chances.add(rates.weight() * slice.chance());
                }
            }
        }
        passes = all.toArray(Pass[]::new);
        weights = chances.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private Outlook(Outlook other) {
        weights = other.weights;
        stocks = other.stocks.clone();
        passes = new Pass[other.passes.length];
        Arrays.setAll(passes, i -> other.passes[i].copy());
    }

    public Outlook copy() {
        passes[0].rates().meter().add(20L + (long) passes.length * graph().size());
        return new Outlook(this);
    }

    public Stock stock(int member) {
        return stocks[member];
    }

    public List<Stock> stocks() {
        return List.of(stocks);
    }

    public void set(int member, Stock stock) {
        stocks[member] = stock;
    }

    /** To be called once a node's channels, a depot's level, or anything at one of its sources has changed. */
    public void gather(int node) {
        for (Pass pass : passes) {
            pass.gather(node, stocks);
        }
    }

    /** To be called once a node has been gathered or its level has changed. */
    public void passOn(int node) {
        for (Pass pass : passes) {
            pass.passOn(node, stocks);
        }
    }

    /** Of a node with a fleet: one for each of its points. */
    public List<ServiceLevel> serviceAt(int node) {
        if (passes.length == 1) {
            return passes[0].service(node, stocks);
        }
        int member = graph().at(node).member();
        List<List<ServiceLevel>> each =
                Arrays.stream(passes).map(pass -> pass.service(node, stocks)).toList();
        List<ServiceLevel> means = new ArrayList<>();
        for (int point = 0; point < each.get(0).size(); point++) {
            MeanService mean = new MeanService();
            for (int i = 0; i < passes.length; i++) {
                mean.add(
                        each.get(i).get(point),
                        weights[i],
                        passes[i].rates().factors().get(member));
            }
            means.add(mean.service());
        }
        return means;
    }

    /** For each member, the service at each of its bases. */
    public List<List<ServiceLevel>> service() {
        List<ServiceLevel[]> service = graph().parts().stream()
                .map(part -> new ServiceLevel[part.root()])
                .toList();
        for (int index = 0; index < graph().size(); index++) {
            Node node = graph().at(index);
            List<ServiceLevel> own = node.facts().runs() ? serviceAt(index) : List.of();
            for (int i = 0; i < own.size(); i++) {
                service.get(node.member())[node.points().get(i)] = own.get(i);
            }
        }
        return service.stream().map(List::of).toList();
    }

    /** Roughly the chance that some order would wait at a node with this level. */
    public double chanceShort(int node, int level) {
        return mean(pass -> pass.chanceAbove(node, level));
    }

    double mean(ToDoubleFunction<Pass> figure) {
        double mean = 0;
        for (int i = 0; i < passes.length; i++) {
            mean += weights[i] * figure.applyAsDouble(passes[i]);
        }
        return mean;
    }

    /** The mean of a function of a node's units away. */
    double meanAway(int node, IntToDoubleFunction function) {
        return mean(pass -> pass.mean(node, stocks, function));
    }

    boolean returnsUnits(Claim claim) {
        return graph().returnsUnits(claim, stocks);
    }

    /** All cases have the same nodes and claims. */
    SupplyGraph graph() {
        return passes[0].rates().graph();
    }
}
