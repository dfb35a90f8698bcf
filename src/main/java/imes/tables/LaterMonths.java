package imes.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** What the fleet changes add to today's parts and bases, so that it can be shown and mended before a schedule is asked for. */
public final class LaterMonths {
    private final Resolver today;
    private final Resolver overTime;
    private final Map<String, List<Fleets>> unlike = new ConcurrentHashMap<>();

    public LaterMonths(Resolver today) {
        this.today = today;
        overTime = today.overTime();
    }

    /** Whether a base has no fleet until a fleet change brings one, and supplies no other. */
    public boolean opensLater(String base) {
        return today.fleetPlan().today(base).when() == Fleets.When.NOT_YET
                && !today.supplyTree().isHub(base);
    }

    /** The sites that run or stock a part in any month, or for which it has a row. Today's come first. */
    public List<Place> sites(ItemDraft item) {
        return (hasChanges() ? Stream.of(today, overTime) : Stream.of(today))
                .flatMap(resolver -> resolver.rowsAndStores(item).stream())
                .map(ResolvedRow::place)
                .distinct()
                .toList();
    }

    /** What a part lacks in any month, if the fleets change. Those that it lacks today are among them. */
    public List<CellFault> faults(ItemDraft item) {
        if (!hasChanges()) {
            return List.of();
        }
        return Stream.concat(
                        overTime.resolve(item).faults().stream(),
                        TimedAssembly.faults(overTime, item, base -> unlike.computeIfAbsent(base, this::unlikeStates))
                                .stream())
                .distinct()
                .toList();
    }

    /** States that differ only in their numbers lack the same values. Checking each would slow every edit of a long fleet plan. */
    private List<Fleets> unlikeStates(String base) {
        Set<List<Outline>> seen = new HashSet<>();
        return today.fleetPlan().later(base).stream()
                .filter(state ->
                        seen.add(state.rows().stream().map(Outline::new).toList()))
                .toList();
    }

    private record Outline(Place fleet, boolean empty, List<Field> stated) {
        Outline(TableRow fleet) {
            this(
                    fleet.place(),
                    fleet.values().get(Field.SYSTEMS).equals(Optional.of(new Cell.Amount(0))),
                    List.copyOf(fleet.values().fields()));
        }
    }

    private boolean hasChanges() {
        return !today.fleetPlan().changes().isEmpty();
    }
}
