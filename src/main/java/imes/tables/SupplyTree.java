package imes.tables;

import imes.model.Limits;
import imes.model.Site;
import imes.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Who supplies each base, as the Bases table states it. A base whose supplier is at fault counts as the depot's. */
public final class SupplyTree {
    /** How the depot is named among the bases. */
    static final String DEPOT = "";

    private final List<String> bases;
    private final Map<String, String> suppliers = new HashMap<>();
    private final Map<String, Site> sites = new HashMap<>();
    private final List<CellFault> faults = new ArrayList<>();

    public SupplyTree(SharedTables tables) {
        bases = tables.baseNames();
        readSuppliers(tables);
        cutLoops();
        cutLongChains();
        bases.forEach(base -> sites.put(base, built(base)));
    }

    /** What a row of Bases names as its supplier, whether or not there is such a base. */
    static Optional<String> stated(FieldValues values) {
        return values.get(Field.SUPPLIER).map(cell -> CellText.editable(Field.SUPPLIER, cell));
    }

    static boolean namesTheDepot(String name) {
        return name.equalsIgnoreCase(Site.DEPOT.name());
    }

    public boolean hasHubs() {
        return !suppliers.isEmpty();
    }

    public boolean isHub(String base) {
        return suppliers.containsValue(base);
    }

    /** Empty for a base that the depot supplies. */
    public String supplier(String base) {
        return suppliers.getOrDefault(base, DEPOT);
    }

    /** The hubs between a base and the depot, nearest first. */
    public List<String> hubsAbove(String base) {
        List<String> hubs = new ArrayList<>(0);
        for (String hub = supplier(base); !hub.isEmpty(); hub = supplier(hub)) {
            hubs.add(hub);
        }
        return hubs;
    }

    /** The bases that a hub supplies directly. */
    public List<String> suppliedBy(String hub) {
        return bases.stream().filter(base -> supplier(base).equals(hub)).toList();
    }

    /** The bases that could supply one without making a loop. */
    public List<String> possibleSuppliers(String base) {
        return bases.stream()
                .filter(other -> !other.equals(base) && !hubsAbove(other).contains(base))
                .toList();
    }

    Site site(String base) {
        Site known = sites.get(base);
        return known == null ? built(base) : known;
    }

    List<CellFault> faults() {
        return faults;
    }

    private Site built(String base) {
        if (base.isEmpty()) {
            return Site.DEPOT;
        }
        return supplier(base).isEmpty() ? Site.base(base) : site(supplier(base)).supplying(base);
    }

    private void readSuppliers(SharedTables tables) {
        KnownNames known = new KnownNames(bases);
        for (TableRow row : tables.bases()) {
            String supplier = stated(row.values()).orElse(DEPOT);
            if (known.has(supplier)) {
                suppliers.put(row.name(), supplier);
            } else if (!supplier.isEmpty() && !namesTheDepot(supplier)) {
                cut(
                        row.name(),
                        "there is no base " + Words.quote(supplier) + ". " + known.suggestion(supplier, row.name())
                                + "Correct the name, add it to the Bases table, or leave the supplier empty for the depot.");
            }
        }
    }

    private void cutLoops() {
        Set<String> seen = new HashSet<>();
        for (String base : bases) {
            Set<String> path = new LinkedHashSet<>();
            String at = base;
            for (; !at.isEmpty() && seen.add(at); at = supplier(at)) {
                path.add(at);
            }
            if (path.contains(at)) {
                List<String> walked = List.copyOf(path);
                List<String> loop = walked.subList(walked.indexOf(at), walked.size());
                cut(at, loop.size() == 1 ? suppliesItself(at) : goesRound(loop));
            }
        }
    }

    private static String suppliesItself(String base) {
        return Words.quote(base)
                + " cannot supply itself. Choose another base, or leave the supplier empty for the depot.";
    }

    private static String goesRound(List<String> loop) {
        return "the suppliers form a loop that never reaches the depot: " + Chains.loop(loop, "is supplied by")
                + ". Clear the supplier of one of these bases, so that the depot supplies it.";
    }

    private void cutLongChains() {
        List<String> tooDeep = new ArrayList<>();
        for (String base : bases) {
            List<String> hubs = hubsAbove(base);
            if (hubs.size() > Limits.HUB_LEVELS) {
                tooDeep.add(base);
            }
            if (hubs.size() == Limits.HUB_LEVELS + 1) {
                hubs.add(0, base);
                faults.add(CellFault.of(
                        Place.base(base),
                        Field.SUPPLIER,
                        "more than " + Limits.HUB_LEVELS
                                + " hubs stand between this base and the depot, which is the limit: "
                                + Chains.of(hubs, "is supplied by") + ". Give it a supplier nearer to the depot."));
            }
        }
        tooDeep.forEach(suppliers::remove);
    }

    private void cut(String base, String advice) {
        suppliers.remove(base);
        faults.add(CellFault.of(Place.base(base), Field.SUPPLIER, advice));
    }
}
