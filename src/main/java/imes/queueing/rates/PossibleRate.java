package imes.queueing.rates;

import imes.model.Part;
import imes.model.Stock;
import imes.queueing.model.StockModel;
import imes.result.ServiceLevel;
import imes.work.Cancellation;
import java.util.List;
import java.util.function.Function;

/** The model of a part at one of the rates that it may have, with that rate's chance. */
public record PossibleRate<M extends StockModel>(M model, double chance) {
    /** The cases over which a stock's backorders are averaged. A part with certain rates has one. */
    public static <M extends StockModel> List<PossibleRate<M>> of(Part part, Stock stock, Function<Part, M> certain) {
        if (!part.isUncertain()) {
            return List.of(new PossibleRate<>(certain.apply(part), 1));
        }
        return new RateQuadrature<>(
                        part.rateSpread(),
                        RateQuadrature.PRECISE,
                        factor -> certain.apply(part.withCertainRates(factor)))
                        .refinedFor(node -> {
                            Cancellation.check();
                            return node.value().measure(stock).stream()
                                    .mapToDouble(ServiceLevel::expectedBackorders)
                                    .toArray();
                        })
                        .nodes()
                        .stream()
                        .map(node -> new PossibleRate<>(node.value(), node.weight()))
                        .toList();
    }
}
