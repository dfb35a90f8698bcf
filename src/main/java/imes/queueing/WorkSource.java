package imes.queueing;

import imes.model.Part;
import imes.model.ShopUse;
import imes.model.Stock;
import imes.model.Traffic;
import imes.queueing.model.Meter;
import imes.queueing.network.FamilyResponses;
import imes.queueing.shops.ShopResponse;
import imes.result.Method;
import imes.result.RefusedException;
import imes.result.ServiceLevel;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** A part, or a whole family, that sends work to shared shops under one stock. Its members are known by their places in it. */
interface WorkSource {
    ShopResponse response(int member, ShopUse use);

    /** What each member really sends to each of its points, in this traffic. Empty where the model refuses it. */
    Optional<List<IntToDoubleFunction>> workSent(List<Traffic> traffic, Meter meter);

    static WorkSource of(List<Part> family, List<Stock> stocks) {
        return family.get(0).isNetworked()
                ? new Family(new FamilyResponses(family, stocks))
                : new Single(family.get(0), stocks.get(0));
    }

    /** A part with just a depot and its bases. */
    record Single(Part part, Stock stock) implements WorkSource {
        @Override
        public ShopResponse response(int member, ShopUse use) {
            return new WorkResponse(part, stock, use);
        }

        /** Only the flows are wanted, so a mean over uncertain rates is not refined. */
        @Override
        public Optional<List<IntToDoubleFunction>> workSent(List<Traffic> traffic, Meter meter) {
            try {
                List<ServiceLevel> service = StockModels.of(Method.EXACT, part, traffic.get(0), meter)
                        .measure(stock);
                return Optional.of(List.of(point -> ServiceLevel.workSent(part, point, service)));
            } catch (RefusedException e) {
                return Optional.empty();
            }
        }
    }

    /** Parts with hubs or sub-parts. */
    record Family(FamilyResponses responses) implements WorkSource {
        @Override
        public ShopResponse response(int member, ShopUse use) {
            return responses.of(member, use);
        }

        @Override
        public Optional<List<IntToDoubleFunction>> workSent(List<Traffic> traffic, Meter meter) {
            return responses
                    .atActualRemovals(traffic, meter)
                    .map(actual -> actual.stream()
                            .<IntToDoubleFunction>map(part -> part::work)
                            .toList());
        }
    }
}
