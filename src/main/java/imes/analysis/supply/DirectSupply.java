package imes.analysis.supply;

import imes.model.Bounds;
import imes.model.Item;
import imes.model.Part;
import imes.model.Scenario;
import imes.model.ShopId;
import imes.model.Site;
import imes.model.StockPoint;
import imes.model.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Takes the hubs out of a network. The depot supplies every base, over the sum of the legs that lay between them. A hub with a
 * fleet stays as a base, and repairs only its own units.
 *
 * @param fleets the names of the sites that run some part, and so stay open
 */
record DirectSupply(Set<String> fleets) {
    static DirectSupply of(Scenario scenario) {
        return new DirectSupply(scenario.all().stream()
                .flatMap(item -> item.part().bases().stream())
                .map(StockPoint::name)
                .collect(Collectors.toSet()));
    }

    /** The points keep their places. A sub-part's removals must then be linked again. */
    Item apply(Item item) {
        Part part = item.part();
        if (!part.isNetworked()) {
            return item;
        }
        List<StockPoint> points = new ArrayList<>();
        List<Terms> terms = new ArrayList<>();
        for (int i = 0; i < part.size(); i++) {
            StockPoint point = part.point(i);
            Terms stated = item.objective().at(i);
            if (point.isStore() && !(part.isSubPart() && fleets.contains(point.name()))) {
                points.add(StockPoint.idle(Site.base(point.name())));
                terms.add(stated.withLevels(Bounds.ANY).withChannelCost(OptionalDouble.empty()));
            } else {
                points.add(point.runs() || point.isStore() ? direct(part, i) : point);
                terms.add(stated);
            }
        }
        return item.with(part.withPoints(points)).with(item.objective().with(terms::get));
    }

    private static StockPoint direct(Part part, int index) {
        double up = 0;
        double down = 0;
        for (int at = index; at != part.root(); at = part.supplier(at)) {
            up += part.point(at).timeToSupplier();
            down += part.point(at).timeFromSupplier();
        }
        StockPoint point = part.point(index);
        Site site = Site.base(point.name());
        return new StockPoint(
                site,
                true,
                point.operating(),
                point.failureRate(),
                point.varianceRatio(),
                point.repairShare(),
                point.repairRate(),
                point.shop().map(shop -> new ShopId(shop.name(), site)),
                up,
                down,
                point.scrap(),
                point.installations(),
                point.pool());
    }
}
