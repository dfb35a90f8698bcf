package imes.testing;

import imes.model.Families;
import imes.model.Item;
import imes.model.Part;
import imes.model.StockPoint;
import imes.model.TimedItem;
import imes.model.TimedScenario;
import imes.model.Usage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The loads of limited shops under other fleets than the stated ones. */
public final class ShopLoads {
    private ShopLoads() {}

    /** The highest load of any shop in any month, at the stated rates and with whole fleets. */
    public static double highest(TimedScenario scenario) {
        List<TimedItem> all = scenario.all();
        List<Item> items = all.stream().map(TimedItem::item).toList();
        return IntStream.range(0, scenario.horizon().months())
                .mapToObj(month -> of(items, i -> all.get(i).usage(month)))
                .flatMap(loads -> loads.values().stream())
                .reduce(0.0, Math::max);
    }

    /** By {@link #shop}, given each item's usage. */
    static Map<Object, Double> of(List<Item> items, IntFunction<Usage> usage) {
        List<Part> parts = Families.linkedParts(IntStream.range(0, items.size())
                .mapToObj(i -> running(items.get(i).part(), usage.apply(i)))
                .toList());
        Map<Object, Double> loads = new HashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            for (int point = 0; point < part.size(); point++) {
                loads.merge(shop(part, point), part.load(point, items.get(i).owned()), Double::sum);
            }
        }
        return loads;
    }

    /** Equal for the parts that share a shop. */
    static Object shop(Part part, int point) {
        return part.point(point).shop().map(Object.class::cast).orElseGet(() -> List.of(part.name(), point));
    }

    static Part running(Part part, Usage usage) {
        List<StockPoint> points = new ArrayList<>(part.points());
        for (int base = 0; base < part.root(); base++) {
            Usage.Running fleet = usage.at(base);
            points.set(base, points.get(base).withFleet(fleet.operating(), fleet.failureRate()));
        }
        return part.withPoints(points);
    }
}
