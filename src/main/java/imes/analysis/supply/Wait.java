package imes.analysis.supply;

import imes.analysis.SiteResult;
import imes.model.Part;
import imes.model.SubPart;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Supply;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The mean time until a spare that a site has used is replaced, split by where that time goes. By Little's law it is the site's
 * units away over its orders.
 *
 * <p>The time that an order waits at a supplier is shared among the supplier's own causes, in proportion to the units that each
 * keeps away from it.
 *
 * @param causes the longest first. Their times add up to the total
 */
public record Wait(SiteResult site, List<Cause> causes) {
    public Wait {
        causes = List.copyOf(causes);
    }

    /** Where time goes. */
    public enum Kind {
        OWN_SHOP,
        /** This holds the lead time of new units too, at the depot or, if that has no stock, at the sites that it supplies. */
        TRAVEL,
        HUB,
        DEPOT,
        SUB_PART;

        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** {@code name} is that of a hub or a sub-part, and otherwise empty. */
    public record Cause(Kind kind, String name, double time) {}

    private record Source(Kind kind, String name) {}

    /** Of each base of a part. A part with no hubs or sub-parts, or with no plan, has none. */
    public static List<Wait> atBases(ItemResult result) {
        return SiteResult.bases(result).flatMap(site -> at(site).stream()).toList();
    }

    /** Empty where nothing is asked of the site, where it only returns units, or the plan has no account of its supply. */
    public static Optional<Wait> at(SiteResult site) {
        double orders = site.supply(Supply::orders);
        if (!(orders > 0) || site.returnsUnits()) {
            return Optional.empty();
        }
        Plan plan = site.result().plan().orElseThrow();
        Supply own = plan.supply().get(site.index());
        Map<Source, Double> units = new LinkedHashMap<>();
        units.put(new Source(Kind.OWN_SHOP, ""), own.inShop());
        units.put(new Source(Kind.TRAVEL, ""), own.travelling());
        addSubParts(plan.part(), own, 1, units);
        addSuppliers(plan, site.index(), own.owedBySupplier(), units);
        return Optional.of(new Wait(
                site,
                units.entrySet().stream()
                        .filter(each -> each.getValue() > 0)
                        .map(each -> new Cause(each.getKey().kind, each.getKey().name, each.getValue() / orders))
                        .sorted(Comparator.comparingDouble(cause -> -cause.time))
                        .toList()));
    }

    private static void addSuppliers(Plan plan, int point, double owed, Map<Source, Double> units) {
        Part part = plan.part();
        if (owed <= 0 || part.point(point).site().isDepot()) {
            return;
        }
        int index = part.supplier(point);
        Supply supplier = plan.supply().get(index);
        Source source = index == part.root()
                ? new Source(Kind.DEPOT, "")
                : new Source(Kind.HUB, part.point(index).name());
        double atSupplier = supplier.inShop() + supplier.travelling();
        double away = atSupplier + supplier.owedBySupplier() + awaiting(part, supplier);
        if (away == 0) {
            units.put(source, owed);
            return;
        }
        units.put(source, owed * atSupplier / away);
        addSubParts(part, supplier, owed / away, units);
        addSuppliers(plan, index, owed * supplier.owedBySupplier() / away, units);
    }

    private static void addSubParts(Part part, Supply supply, double share, Map<Source, Double> units) {
        for (SubPart inside : part.breakdown().subParts()) {
            units.merge(
                    new Source(Kind.SUB_PART, inside.name()),
                    share * supply.awaitingSubParts().getOrDefault(inside.name(), 0.0),
                    Double::sum);
        }
    }

    /** In the breakdown's order, so that the sum is the same in every run. */
    private static double awaiting(Part part, Supply supply) {
        return part.breakdown().subParts().stream()
                .mapToDouble(inside -> supply.awaitingSubParts().getOrDefault(inside.name(), 0.0))
                .sum();
    }

    public double total() {
        return causes.stream().mapToDouble(Cause::time).sum();
    }

    public double time(Kind kind) {
        return causes.stream()
                .filter(cause -> cause.kind == kind)
                .mapToDouble(Cause::time)
                .sum();
    }
}
