package imes.queueing.rates;

import imes.model.Part;
import imes.model.Stock;
import imes.queueing.model.MeanService;
import imes.queueing.model.PoolCurve;
import imes.queueing.model.Recent;
import imes.queueing.model.ServiceCurve;
import imes.queueing.model.ServiceCurves;
import imes.queueing.model.StockModel;
import imes.result.Approximation;
import imes.result.ServiceLevel;
import imes.work.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * A part whose rates are uncertain: another model's measures, averaged over the Gamma factor on them.
 *
 * <p>The weights are positive, so whatever harms a base at every rate harms it here, and the box search's bounds hold.
 */
public final class RateMixture implements StockModel {
    private static final int KEPT_STOCKS = 32;

    private final Part part;
    private final RateRule<StockModel> rule;
    private final List<RateRule.Node<StockModel>> nodes;
    private final Recent<Stock, StockModel> accurate = new Recent<>(KEPT_STOCKS);

    /** It is {@code rough} where the model at each rate is itself an approximation. Ask for one that is {@link #accurateAt} a stock. */
    public RateMixture(Part part, boolean rough, Function<Part, StockModel> certain) {
        this(part, rule(part.rateSpread(), rough, factor -> certain.apply(part.withCertainRates(factor))));
    }

    private RateMixture(Part part, RateRule<StockModel> rule) {
        this.part = part;
        this.rule = rule;
        nodes = rule.nodes();
    }

    private static RateRule<StockModel> rule(double spread, boolean rough, DoubleFunction<StockModel> atFactor) {
        return rough
                ? new GaussLaguerreRule<>(spread, atFactor)
                : new RateQuadrature<>(spread, RateQuadrature.PRECISE, atFactor);
    }

    @Override
    public Part part() {
        return part;
    }

    @Override
    public Set<Approximation> approximations(Stock stock) {
        return nodes.get(0).value().approximations(stock);
    }

    @Override
    public StockModel accurateAt(Stock stock) {
        return accurate.get(stock, this::refinedFor);
    }

    private StockModel refinedFor(Stock stock) {
        boolean lumpy = part.isLumpy();
        RateRule<StockModel> finer = rule.refinedFor(node -> {
            Cancellation.check();
            List<ServiceLevel> service = node.value().measure(stock);
            double[] figures = new double[4 * service.size()];
            for (int i = 0; i < service.size(); i++) {
                figures[4 * i] = service.get(i).fillRate();
                figures[4 * i + 1] = service.get(i).expectedBackorders();
                ServiceLevel base = service.get(i);
                // With single removals, those that are met follow the fill rate, and all follow the availability.
                figures[4 * i + 2] =
                        node.factor() * (lumpy ? base.throughput() * base.demandFillRate() : base.fillRate());
                figures[4 * i + 3] = node.factor() * (lumpy ? base.throughput() : base.availability());
            }
            return figures;
        });
        return finer.equals(rule) ? this : new RateMixture(part, finer);
    }

    @Override
    public ServiceCurves at(Stock stock) {
        return new Curves(
                nodes, nodes.stream().map(node -> node.value().at(stock)).toList());
    }

    private static final class Curves implements ServiceCurves {
        private final List<RateRule.Node<StockModel>> nodes;
        private final List<ServiceCurves> curves;

        Curves(List<RateRule.Node<StockModel>> nodes, List<ServiceCurves> curves) {
            this.nodes = nodes;
            this.curves = curves;
        }

        @Override
        public ServiceCurve base(int index) {
            return mean(each -> each.base(index));
        }

        @Override
        public ServiceCurve base(int index, OptionalInt channels) {
            return mean(each -> each.base(index, channels));
        }

        @Override
        public ServiceCurves resizing(Set<Integer> bases) {
            return new Curves(
                    nodes, curves.stream().map(each -> each.resizing(bases)).toList());
        }

        @Override
        public PoolCurve pool(int group) {
            List<PoolCurve> each = new ArrayList<>(curves.size());
            for (ServiceCurves node : curves) {
                each.add(node.pool(group));
            }
            return new PoolCurve() {
                @Override
                public List<ServiceLevel> at(int[] split) {
                    List<List<ServiceLevel>> service = new ArrayList<>(each.size());
                    for (PoolCurve curve : each) {
                        service.add(curve.at(split));
                    }
                    ServiceLevel[] means = new ServiceLevel[split.length];
                    Arrays.setAll(
                            means, member -> meanService(n -> service.get(n).get(member)));
                    return List.of(means);
                }

                @Override
                public boolean isWide() {
                    return each.get(0).isWide();
                }

                @Override
                public double highestFillRate(int[] split) {
                    return meanFigure(n -> each.get(n).highestFillRate(split));
                }

                @Override
                public ServiceLevel merged(int total) {
                    return meanService(n -> each.get(n).merged(total));
                }

                @Override
                public double away(int member, int total) {
                    return meanFigure(n -> each.get(n).away(member, total));
                }
            };
        }

        private ServiceCurve mean(Function<ServiceCurves, ServiceCurve> base) {
            ServiceCurve[] each = curves.stream().map(base).toArray(ServiceCurve[]::new);
            return new ServiceCurve() {
                @Override
                public ServiceLevel at(int spares) {
                    return meanService(n -> each[n].at(spares));
                }

                @Override
                public boolean isWide() {
                    return each[0].isWide();
                }

                @Override
                public double backorderFloor() {
                    return meanFigure(n -> each[n].backorderFloor());
                }
            };
        }

        private double meanFigure(IntToDoubleFunction atNode) {
            double mean = 0;
            for (int n = 0; n < nodes.size(); n++) {
                mean += nodes.get(n).weight() * atNode.applyAsDouble(n);
            }
            return mean;
        }

        private ServiceLevel meanService(IntFunction<ServiceLevel> atNode) {
            MeanService mean = new MeanService();
            for (int n = 0; n < nodes.size(); n++) {
                mean.add(atNode.apply(n), nodes.get(n).weight(), nodes.get(n).factor());
            }
            return mean.service();
        }
    }
}
