package imes.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The sites that one part's units pass through, by its rows. A bad share counts as some, so that a part with faults has routes too.
 *
 * @param stores the bases that stock it without running it: its hubs, and the sites of a sub-part
 * @param elsewhere its other rows, such as those of closed bases
 * @param removed whether any site removes its units
 * @param reached the sites that its failed units arrive at, with the depot as an empty name
 */
public record Routes(
        ResolvedRow depot,
        List<ResolvedRow> running,
        List<ResolvedRow> stores,
        List<ResolvedRow> elsewhere,
        boolean removed,
        Set<String> reached) {
    /** Follows a part's units up from where they are removed. */
    record Finder(SupplyTree tree, List<String> bases) {
        /**
         * @param rows those at which it runs or states something
         * @param removedAt the sites at which its parents are repaired
         */
        Routes of(
                ResolvedRow depot, List<ResolvedRow> rows, Set<String> removedAt, Function<String, ResolvedRow> rowAt) {
            List<ResolvedRow> running = rows.stream().filter(ResolvedRow::runs).toList();
            Map<String, ResolvedRow> stocking = new HashMap<>();
            running.forEach(row -> stocking.put(row.base(), row));
            Set<String> origins = new HashSet<>(removedAt);
            origins.addAll(stocking.keySet());
            List<ResolvedRow> stores = new ArrayList<>(0);
            if (tree.hasHubs() || !removedAt.isEmpty()) {
                Set<String> passed = new HashSet<>(origins);
                origins.forEach(base -> passed.addAll(tree.hubsAbove(base)));
                bases(removedAt)
                        .filter(base -> passed.contains(base) && !stocking.containsKey(base))
                        .forEach(base -> stores.add(rowAt.apply(base)));
                stores.forEach(row -> stocking.put(row.base(), row));
            }
            return new Routes(
                    depot,
                    running,
                    stores,
                    rows.stream()
                            .filter(row -> !stocking.containsKey(row.base()))
                            .toList(),
                    !origins.isEmpty(),
                    depot.value(Field.SCRAP_RATE) == 1 ? Set.of() : reached(origins, stocking));
        }

        /** A parent may run at a base that only its own rows name. */
        private Stream<String> bases(Set<String> removedAt) {
            return Stream.concat(bases.stream(), removedAt.stream().filter(base -> !base.isEmpty()))
                    .distinct();
        }

        private Set<String> reached(Set<String> origins, Map<String, ResolvedRow> stocking) {
            Set<String> reached = new HashSet<>();
            for (String origin : origins) {
                String at = origin;
                while (reached.add(at) && sendsOn(stocking, at)) {
                    at = tree.supplier(at);
                }
            }
            return reached;
        }

        private static boolean sendsOn(Map<String, ResolvedRow> stocking, String site) {
            ResolvedRow row = stocking.get(site);
            return row != null && row.value(Field.BASE_REPAIR_SHARE) != 1;
        }
    }

    /** The bases at which it can be stocked: those that run it, then its stores. */
    public List<ResolvedRow> stocking() {
        return stores.isEmpty()
                ? running
                : Stream.concat(running.stream(), stores.stream()).toList();
    }

    /** The bases at which a field has a meaning. */
    public List<ResolvedRow> basesWith(Field field) {
        return SubPartFields.applies(field) ? stocking() : running;
    }

    /** The rows of bases that have spares of it and no use for them. */
    List<ResolvedRow> idle() {
        return elsewhere.stream()
                .filter(row -> row.value(Field.SPARES) > 0 || row.value(Field.FIXED_SPARES) > 0)
                .toList();
    }

    public boolean isStore(String base) {
        return stores.stream().anyMatch(row -> row.base().equals(base));
    }

    boolean reaches(ResolvedRow row) {
        return reached.contains(row.base());
    }

    /** The depot and the bases, as far as they repair any of its units. */
    Stream<ResolvedRow> repairing() {
        Stream<ResolvedRow> bases = stocking().stream().filter(row -> row.value(Field.BASE_REPAIR_SHARE) != 0);
        return Stream.concat(Stream.of(depot), bases).filter(this::reaches);
    }

    boolean statesHoldingCost() {
        return stocking().stream().anyMatch(row -> row.isStated(Field.HOLDING_COST))
                || (depot.isSubPart() && (depot.isStated(Field.HOLDING_COST) || depot.depotHoldingCost() >= 0));
    }
}
