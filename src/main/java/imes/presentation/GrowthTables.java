package imes.presentation;

import imes.analysis.network.FleetGrowth;
import imes.model.ShopId;
import imes.result.Result;
import imes.result.ShopResult;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.Labels;
import imes.wording.Units;
import java.util.List;
import java.util.stream.Stream;

/** Fleet growth as a table and a summary. */
public record GrowthTables(FleetGrowth growth, List<ShopId> shops, Units units) {
    private static final int MOST_SHOPS = 6;

    /** With the busiest few shops. */
    public GrowthTables(FleetGrowth growth, Result result) {
        this(
                growth,
                Stream.concat(
                                Stream.of(growth.busiest().id()),
                                new ShopTables(result).all().stream().map(ShopResult::id))
                        .distinct()
                        .limit(MOST_SHOPS)
                        .toList(),
                Units.of(result));
    }

    public double days(FleetGrowth.Point point, ShopId shop) {
        return units.days(point.turnarounds().getOrDefault(shop, Double.NaN));
    }

    public Table table() {
        Table.Builder<FleetGrowth.Point> table = Table.of("Fleet growth", growth.points())
                .number("growth", "Growth", NumberStyle.GROWTH, FleetGrowth.Point::growth)
                .number(
                        "load",
                        "Highest load",
                        NumberStyle.PERCENT,
                        point -> growth.busiest().load() * (1 + point.growth()))
                .number("spares", "Spares", NumberStyle.COUNT, FleetGrowth.Point::spares)
                .cost("cost", units.costLabel(), units, FleetGrowth.Point::cost);
        shops.forEach(shop -> table.value(
                "turnaroundDays " + Labels.brief(shop),
                Labels.brief(shop),
                "days",
                point -> Value.of(days(point, shop), NumberStyle.ROUGH)));
        return table.build();
    }

    public String summary() {
        String shop = Words.capitalized(Labels.shop(growth.busiest().id()));
        if (growth.cliff() <= 0) {
            return shop + " is full already. The fleets would have to shrink by more than "
                    + Numbers.percent(-growth.cliff(), 0) + ".";
        }
        FleetGrowth.Point now = growth.points().stream()
                .filter(point -> point.growth() == 0)
                .findFirst()
                .orElseThrow();
        return shop + " is full once the fleets have grown by " + Numbers.percent(growth.cliff(), 0) + "."
                + growth.points().stream()
                        .filter(point -> point.growth() > 0 && point.cost() / now.cost() > 0)
                        .reduce((earlier, later) -> later)
                        .map(last -> " At " + Numbers.percent(last.growth(), 1) + ", its turnaround is "
                                + NumberStyle.ROUGH.show(days(last, shops.get(0))) + " days against "
                                + NumberStyle.ROUGH.show(days(now, shops.get(0)))
                                + " with today's fleets, and the best plan costs "
                                + Numbers.percent(last.cost() / now.cost() - 1, 0) + " more.")
                        .orElse("")
                + growth.points().stream()
                        .filter(point -> point.growth() > 0 && Double.isNaN(point.spares()))
                        .findFirst()
                        .map(first -> " The rows with no cost, from " + Numbers.percent(first.growth(), 1)
                                + ", are those where some part has no plan.")
                        .orElse("")
                + (growth.sized()
                        ? " The repair benches stay as the plan chose them, and their cost is left out."
                        : "");
    }
}
