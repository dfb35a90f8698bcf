package imes.presentation;

import imes.analysis.SiteResult;
import imes.analysis.supply.StockReason;
import imes.analysis.supply.Wait;
import imes.model.CostBasis;
import imes.model.Part;
import imes.model.StockPoint;
import imes.result.Result;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Says in plain sentences where a wait comes from, and why a hub, the depot or a sub-part holds stock. */
public record SupplyText(Units units) {
    private static final int MOST_NAMED = 3;

    /** A smaller change in a fill rate does not show in its figure. */
    private static final double VISIBLE = 0.0005;

    /** All that there is to say of one site. It must have a plan, and {@code result} must hold its family. */
    public String of(SiteResult site, Result result) {
        String reason = StockReason.servesOthers(site) ? of(StockReason.of(site, result)) : "";
        if (site.isBase()) {
            return (Explanation.of(site.result(), site.index(), units) + " " + reason).strip();
        }
        return (reason + " " + Wait.at(site).map(this::of).orElse("")).strip();
    }

    /** The times that it gives add up to the total that it gives. */
    public String of(Wait wait) {
        String start = "A spare that " + place(wait.site()) + " " + verb(wait.site()) + " is replaced ";
        double scale = units.days(wait.total()) < 1 ? 100 : 10;
        long[] steps = apportioned(wait.causes().stream()
                .mapToDouble(cause -> scale * units.days(cause.time()))
                .toArray());
        long total = Arrays.stream(steps).sum();
        if (total == 0) {
            return start + "almost at once.";
        }
        List<String> causes = new ArrayList<>();
        for (int i = 0; i < steps.length; i++) {
            if (steps[i] > 0) {
                causes.add((steps[i] == total ? "all of it" : days(steps[i], scale)) + " "
                        + cause(wait.causes().get(i), wait.site()));
            }
        }
        return start + "after " + days(total, scale) + " on average: " + Words.list(causes, causes.size()) + ".";
    }

    private static String verb(SiteResult site) {
        boolean uses = site.point().removals() > 0;
        boolean sends = site.isDepot()
                ? site.result().part().sum(StockPoint::orderFlow) > 0
                : site.result().part().isHub(site.index());
        if (uses && sends) {
            return "uses or sends out";
        }
        return uses ? "uses" : "sends out";
    }

    /** Whole numbers near the values, whose sum is the rounded sum. The largest remainders are rounded up. */
    private static long[] apportioned(double[] values) {
        long[] whole = Arrays.stream(values).mapToLong(value -> (long) value).toArray();
        IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -(values[i] % 1)))
                .limit(Math.max(
                        0,
                        Math.round(Arrays.stream(values).sum())
                                - Arrays.stream(whole).sum()))
                .forEach(i -> whole[i]++);
        return whole;
    }

    private static String days(long steps, double scale) {
        return Numbers.fixed(steps / scale, scale == 100 ? 2 : 1) + " days";
    }

    private static String cause(Wait.Cause cause, SiteResult site) {
        return switch (cause.kind()) {
            case OWN_SHOP -> "in its own shop";
            case TRAVEL -> ordersForItself(site) ? "in travel or on order" : "in travel";
            case HUB -> "waiting for the hub " + cause.name();
            case DEPOT -> "waiting for the depot";
            case SUB_PART -> "waiting for the sub-part " + cause.name();
        };
    }

    /** A depot with no stock passes each new unit on, so its lead time falls on the site that ordered it. */
    private static boolean ordersForItself(SiteResult site) {
        return site.result().part().scraps()
                && (site.isDepot()
                        || (site.site().depth() == 1
                                && SiteResult.depot(site.result()).returnsUnits()));
    }

    public String of(StockReason reason) {
        SiteResult site = reason.site();
        boolean none = site.spares() == 0;
        String start = (site.isDepot() ? "The depot" : site.name())
                + (site.isFixed() ? " is fixed at " : " holds ")
                + (none ? "no spares" : Words.count((long) site.spares(), "spare")) + " of " + site.itemName()
                + (none ? "" : " " + purpose(site)) + ". ";
        return start + (none ? "With one, " : "With one fewer, ") + effects(reason) + "." + misses(reason)
                + cost(reason);
    }

    private static String purpose(SiteResult site) {
        Part part = site.result().part();
        if (part.isSubPart()) {
            return "so that repairs of " + Words.list(part.breakdown().parents(), MOST_NAMED) + " wait less for it";
        }
        return site.isBase() ? "for its own fleet and the sites that it supplies" : "for the sites that it supplies";
    }

    private static String effects(StockReason reason) {
        List<StockReason.Effect> all = reason.effects().stream()
                .filter(effect -> effect.losesTarget() || Math.abs(effect.change()) >= VISIBLE)
                .toList();
        if (all.isEmpty()) {
            return "no base's fill rate would change by as much as a tenth of a point";
        }
        List<StockReason.Effect> named = all.subList(0, Math.min(MOST_NAMED, all.size()));
        String part = named.get(0).base().itemName();
        boolean onePart =
                named.stream().allMatch(effect -> effect.base().itemName().equals(part));
        return "the fill rate" + (onePart && !part.equals(reason.site().itemName()) ? " of " + part : "") + " would go "
                + Words.list(
                        named.stream().map(effect -> change(effect, !onePart)).toList(), MOST_NAMED)
                + (all.size() > MOST_NAMED
                        ? ", and change at " + Words.count(all.size() - MOST_NAMED, "other place")
                        : "");
    }

    private static String change(StockReason.Effect effect, boolean withPart) {
        SiteResult base = effect.base();
        int decimals = Math.abs(effect.change()) < 2 * VISIBLE ? 2 : 1;
        return "from " + Numbers.percent(base.served(), decimals) + " to " + Numbers.percent(effect.served(), decimals)
                + (withPart ? " for " + base.itemName() : "") + " at " + base.name();
    }

    private static String misses(StockReason reason) {
        List<String> bases = reason.effects().stream()
                .filter(StockReason.Effect::losesTarget)
                .map(effect -> effect.base().name())
                .distinct()
                .toList();
        List<String> missing = new ArrayList<>(bases);
        reason.missedClasses().forEach(name -> missing.add("the class " + name));
        if (missing.isEmpty()) {
            return "";
        }
        return " That would miss the " + (missing.size() == 1 ? "target" : "targets") + " of "
                + Words.list(missing, MOST_NAMED) + ".";
    }

    private String cost(StockReason reason) {
        if (reason.site().result().item().costBasis() != CostBasis.RUNNING_COST) {
            return "";
        }
        return " The total cost would " + (reason.costChange() < 0 ? "fall" : "rise") + " by "
                + units.roughRunning(Math.abs(reason.costChange())) + ".";
    }

    private static String place(SiteResult site) {
        return site.isDepot() ? "the depot" : site.name();
    }
}
