package imes.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the parts that nothing needs today, and that a fleet change brings in. */
record LaterParts(Resolver today, FleetPlan fleets, List<String> bases) {
    /** A row with the fleets of the first change under which it runs. */
    static Optional<ResolvedRow> firstRunning(ResolvedRow row, FleetPlan fleets) {
        return fleets.later(row.base()).stream()
                .map(row::with)
                .filter(ResolvedRow::runs)
                .findFirst();
    }

    Set<String> of(Draft draft) {
        Breakdowns breakdowns = today.breakdowns();
        Set<String> later = new HashSet<>();
        for (ItemDraft item : draft.items()) {
            if (!breakdowns.isSubPart(item.name())
                    && rows(item).noneMatch(ResolvedRow::runs)
                    && rows(item).anyMatch(row -> firstRunning(row, fleets).isPresent())) {
                later.add(item.name());
                breakdowns.family(item.name()).ifPresent(family -> addSubParts(family, later));
            }
        }
        return later;
    }

    /** A family lists parents before their sub-parts. */
    private void addSubParts(Family family, Set<String> later) {
        for (ItemDraft member : family.members()) {
            List<ItemDraft> parents = today.breakdowns().parents(member.name());
            if (!parents.isEmpty() && parents.stream().allMatch(parent -> later.contains(parent.name()))) {
                later.add(member.name());
            }
        }
    }

    private Stream<ResolvedRow> rows(ItemDraft item) {
        return Stream.concat(item.baseNames().stream(), bases.stream()).map(base -> today.row(item, base));
    }
}
