package imes.optimize;

import imes.model.Base;
import imes.model.Item;
import imes.model.Limits;
import imes.model.Method;
import imes.model.Numbers;
import imes.model.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** What a planner should know about a result, beyond its numbers. */
final class Cautions {
    static final String DEPOT_STOCK =
            "Approximate: with stock at the depot there is no exact formula, so nothing is proven. "
                    + "Simulate the plan to check it.";

    private Cautions() {}

    /** About the inputs, whatever the stock. */
    static List<String> about(Item item, Method method) {
        List<String> cautions = new ArrayList<>();
        overload("The depot", item.depotLoad(), cautions);
        for (Base base : item.bases()) {
            if (base.shopLoad().orElse(0) >= 1) {
                overload("The shop at " + base.name(), base.shopLoad(), cautions);
            }
        }
        if (method == Method.KIM) {
            cautions.add("Approximate: Kim's method estimates these figures.");
        } else if (!method.exact()) {
            cautions.add("Approximate: " + method.label()
                    + " assumes an endless fleet and ample repair, so it ignores waiting in the shops.");
        }
        return cautions;
    }

    /** About how the levels were chosen. */
    static List<String> aboutChoice(Item item, Method method) {
        List<String> cautions = new ArrayList<>();
        for (Base base : item.bases()) {
            if (FreeSpares.at(base)) {
                cautions.add("Spares cost nothing to hold at " + base.name() + ", so no level is the cheapest. "
                        + "The plan stops where one more would remove less than a millionth of a backorder.");
            }
            if (base.failureRate() == 0 && base.minFillRate() > 0) {
                cautions.add(
                        "Nothing fails at " + base.name() + ". Its one spare is there only because a fill rate needs "
                                + "one on the shelf; set its minimum fill rate to 0 to drop it.");
            }
        }
        if (item.depot().holdingCost().isPresent() && method.exact()) {
            cautions.add(DEPOT_STOCK);
        } else if (item.depot().holdingCost().isPresent() && method == Method.KIM) {
            cautions.add("Kim's method holds no depot stock, so the plan has none. The other methods choose it.");
        }
        return cautions;
    }

    static String unproven(double cost, double lowerBound) {
        return "The search ended before it could prove this plan the cheapest. No plan costs less than "
                + Numbers.money(lowerBound) + ", which is " + Numbers.percent(1 - lowerBound / cost, 2) + " below it.";
    }

    /** For targets that capacity allows in principle, but only just. */
    static String outOfRange(Item item, Found found) {
        String shop = "the depot";
        double load = item.depotLoad().orElse(0);
        for (Base base : item.bases()) {
            if (base.shopLoad().orElse(0) > load) {
                shop = "the shop at " + base.name();
                load = base.shopLoad().orElse(0);
            }
        }
        String cause = Double.isInfinite(found.lowerBound())
                ? "The targets need more than " + Limits.SPARES + " spares at one base. "
                : "The targets can be met in principle, but the search ended before it found a plan; one would cost at least "
                        + Numbers.money(found.lowerBound()) + ". ";
        return cause
                + (load > 0.9
                        ? Words.capitalized(shop) + " is the bottleneck, at " + Numbers.percent(load)
                                + " of its capacity. Give it one more channel, or lower the minimum fill rate."
                        : "Check that the rates and times are in the same time unit.");
    }

    private static void overload(String shop, OptionalDouble load, List<String> cautions) {
        if (load.orElse(0) >= 1) {
            cautions.add(shop + " is offered " + Numbers.percent(load.orElseThrow(), 0)
                    + " of its capacity. Extra spares mostly lengthen its queue.");
        }
    }
}
