package imes.analysis.supply;

import imes.model.SubPart;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import imes.result.Supply;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One sub-part inside one parent, with the results of both.
 *
 * @param share of the parent's repairs, those that need the sub-part
 */
public record Containment(ItemResult parent, ItemResult subPart, double share) {
    /** Every pair of which either is one of the result's items, in the order of the parents. */
    public static List<Containment> in(Result result) {
        Map<String, ItemResult> byName = new HashMap<>();
        result.all().forEach(item -> byName.put(item.item().name(), item));
        Set<String> chosen =
                result.items().stream().map(item -> item.item().name()).collect(Collectors.toSet());
        List<Containment> pairs = new ArrayList<>();
        for (ItemResult parent : result.all()) {
            for (SubPart inside : parent.part().breakdown().subParts()) {
                ItemResult subPart = byName.get(inside.name());
                if (subPart != null && (chosen.contains(parent.item().name()) || chosen.contains(inside.name()))) {
                    pairs.add(new Containment(parent, subPart, inside.share()));
                }
            }
        }
        return pairs;
    }

    /** The mean wait for the sub-part of a repair that needs it, over all sites; NaN with no plan or no such repair. */
    public static double waitFor(ItemResult parent, SubPart inside) {
        double waiting = 0;
        double repairs = 0;
        for (Supply supply : parent.plan().map(Plan::supply).orElse(List.of())) {
            waiting += supply.awaitingSubParts().getOrDefault(inside.name(), 0.0);
            repairs += supply.repairs();
        }
        return inside.share() * repairs > 0 ? waiting / (inside.share() * repairs) : Double.NaN;
    }

    public double meanWait() {
        return waitFor(parent, new SubPart(subPart.item().name(), share));
    }
}
