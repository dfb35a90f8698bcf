package imes.wording;

import imes.model.Limits;
import imes.result.Caution;
import imes.result.Method;
import imes.result.ShopLoad;
import imes.text.Numbers;
import imes.text.Words;

/** Words the reasons why a part with hubs or sub-parts, or one that is followed through time, has no result. */
final class NetworkWarnings {
    private NetworkWarnings() {}

    static String of(Caution.NetworkCaution caution) {
        if (caution instanceof Caution.NetworkRefused by) {
            return (by.method() == Method.KIM ? "Kim's method" : by.method().label())
                    + " cannot take hubs or sub-parts. Use the exact method, METRIC or VARI-METRIC.";
        }
        if (caution instanceof Caution.HubInPool at) {
            return at.hub() + " supplies other bases and also lends in pool " + at.pool()
                    + ", and a hub that lends cannot be planned. Take " + at.hub() + " out of the pool.";
        }
        if (caution instanceof Caution.NetworkTooLarge at) {
            return "More than " + Limits.NETWORK_QUEUE + " units of " + at.part() + " could be away from "
                    + (at.site().isDepot() ? "the depot" : at.site().name())
                    + " at once, which is past the limit for hubs, sub-parts and schedules. Check that its rates and times are in"
                    + " the same time unit, and that its shops can keep up.";
        }
        if (caution instanceof Caution.NoPlanFound search) {
            return noPlan(search);
        }
        return "It is planned together with " + ((Caution.RelativeUnplanned) caution).part()
                + ", which has no plan. That part's warning gives the cause and the remedy.";
    }

    private static String noPlan(Caution.NoPlanFound search) {
        ShopLoad shop = search.busiest();
        if (shop.load() == 0) {
            return "No stock was found that meets the targets. Lower the minimum fill rate, or release a fixed level.";
        }
        String offered = "No stock was found that meets the targets. " + Words.capitalized(Labels.shop(shop.site()))
                + " is offered " + Numbers.percent(shop.load(), 0) + " of its capacity";
        // One more bench at most doubles a shop.
        if (shop.load() >= 2) {
            return offered
                    + ". Check that the rates and repair times are in the same time unit. If they are, add repair benches.";
        }
        return offered
                + (search.uncertain() ? ", and the uncertain rates may overload it" : "")
                + ". Give it one more repair bench, or lower the minimum fill rate.";
    }
}
