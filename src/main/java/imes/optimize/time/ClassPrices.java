package imes.optimize.time;

import imes.model.TimedItem;
import java.util.Map;

/** For each class with a target, what one removal that finds no spare is taken to cost in each month. */
record ClassPrices(Map<String, double[]> byClass) {
    static final ClassPrices NONE = new ClassPrices(Map.of());

    double of(TimedItem item, int month) {
        return byClass.isEmpty()
                ? 0
                : item.item()
                        .objective()
                        .classTarget()
                        .map(target -> byClass.get(target.name()))
                        .map(prices -> prices[month])
                        .orElse(0.0);
    }
}
