package imes.tables;

import static java.util.Objects.requireNonNull;

import imes.model.CalendarUnit;
import imes.model.Horizon;
import imes.model.Item;
import imes.model.Problem;
import imes.model.Scenario;
import imes.model.ShopId;
import imes.model.ShopUse;
import imes.model.TimedItem;
import imes.model.TimedScenario;
import imes.text.Fault;
import imes.text.InputException;
import imes.text.Words;
import imes.work.Cancellation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Some or all items of a draft, with the tables that they draw on.
 *
 * @param names of the items that are meant; empty for all
 */
public record Inputs(Draft draft, Optional<Set<String>> names) {
    private static final int MOST_FAULTS = 10_000;

    public static Inputs of(Draft draft) {
        return new Inputs(draft, Optional.empty());
    }

    public Inputs only(Collection<String> wanted) {
        Set<String> chosen = Set.copyOf(wanted);
        return new Inputs(
                draft,
                draft.items().stream().allMatch(item -> chosen.contains(item.name()))
                        ? Optional.empty()
                        : Optional.of(chosen));
    }

    public List<ItemDraft> items() {
        return names.map(chosen -> draft.items().stream()
                        .filter(item -> chosen.contains(item.name()))
                        .toList())
                .orElse(draft.items());
    }

    /** The rows of Sub-parts that name any of the items, as the part or as the sub-part. */
    List<TableRow> subPartRows() {
        return draft.rows(Level.SUB_PART).stream()
                .filter(row -> names.map(chosen ->
                                !Collections.disjoint(chosen, row.place().names()))
                        .orElse(true))
                .toList();
    }

    public Inputs withDraft(Draft replacement) {
        return new Inputs(replacement, names);
    }

    public Inputs adjusted(List<Adjustment> adjustments) {
        Inputs changed = this;
        for (Adjustment adjustment : adjustments) {
            changed = changed.withDraft(Adjuster.apply(changed, adjustment));
        }
        return changed;
    }

    /** Throws {@link InputException} with every fault of today's scenario. It passes one whose parts all run only later. */
    public void check() {
        resolved(new Resolver(draft), List.of());
    }

    /** The same, for a caller that wants today's scenario next. It is empty if all the parts run only later. */
    public Optional<Scenario> checked() {
        return Optional.of(resolved(new Resolver(draft), List.of()))
                .filter(today -> !today.items().isEmpty());
    }

    /** The valid scenario as it is today. Throws {@link InputException} with every fault if there is none. */
    public Scenario toScenario() {
        Scenario today = resolved(new Resolver(draft), List.of());
        if (today.items().isEmpty() && !items().isEmpty()) {
            throw new InputException(
                    "",
                    "no fleet is fitted with "
                            + Words.list(items().stream().map(ItemDraft::name).toList(), 5)
                            + " yet, so there is nothing to plan for today. Make a schedule, which follows the fleet changes.");
        }
        return today;
    }

    /** The valid scenario through its horizon. Throws {@link InputException} with every fault if there is none. */
    public TimedScenario toTimedScenario() {
        List<Fault> faults = new ArrayList<>(
                Horizons.faults(draft).stream().map(CellFault::toFault).toList());
        if (!draft.states(Field.HORIZON_FROM) && !draft.states(Field.HORIZON_TO)) {
            faults.add(
                    0,
                    new Fault(
                            "horizon",
                            "Horizon",
                            "it is missing, and a schedule needs it. State its first and last month: in the window under Fleets, or in the file as \"horizon\": {\"from\": \"2027-01\", \"to\": \"2029-12\"}."));
        }
        Resolver resolver = new Resolver(draft).overTime();
        Scenario whole = resolved(resolver, faults);
        Horizon horizon = draft.horizon().orElseThrow();
        TimedAssembly assembly = new TimedAssembly(resolver, draft.tables(), horizon);
        Map<String, ItemDraft> drafts = new HashMap<>();
        draft.items().forEach(item -> drafts.put(item.name(), item));
        InputException.throwIfAny(whole.all().stream()
                .flatMap(
                        item -> TimedAssembly.faults(
                                resolver, requireNonNull(drafts.get(item.name())), resolver.fleetPlan()::later)
                                .stream())
                .map(CellFault::toFault)
                .distinct()
                .limit(MOST_FAULTS)
                .toList());
        Function<Item, TimedItem> timed = item -> {
            Cancellation.check();
            return assembly.item(requireNonNull(drafts.get(item.name())), item);
        };
        return new TimedScenario(
                draft.info(),
                horizon,
                whole.items().stream().map(timed).toList(),
                whole.others().stream().map(timed).toList());
    }

    private Scenario resolved(Resolver resolver, List<Fault> earlier) {
        Set<Fault> faults = new LinkedHashSet<>(names.isEmpty() ? Validation.nameFaults(draft) : List.of());
        faults.addAll(earlier);
        if (draft.items().isEmpty()) {
            faults.add(new Fault("", "there are no parts. Add at least one."));
        }
        resolver.sharedFaults().forEach(fault -> faults.add(fault.toFault()));
        List<Item> items = new ArrayList<>();
        long rows = 0;
        for (ItemDraft item : items()) {
            Cancellation.check();
            Resolver.Resolution resolution = resolver.resolve(item);
            resolution.item().ifPresent(items::add);
            resolution.faults().stream()
                    .limit(Math.max(0, MOST_FAULTS - faults.size()))
                    .forEach(fault -> faults.add(fault.toFault()));
            rows += resolution
                    .item()
                    .map(known -> known.part().depotFirst().length - 1)
                    .orElse(0);
            Validation.checkRows(rows);
        }
        InputException.throwIfAny(List.copyOf(faults));
        return new Scenario(draft.info(), items, names.isEmpty() ? List.of() : companions(items, resolver));
    }

    /**
     * The items that are not meant, but must be planned with those that are. One with a fault is left out of its class, but
     * a shop's load would be wrong without it.
     */
    private List<Item> companions(List<Item> meant, Resolver resolver) {
        if (meant.stream().noneMatch(Problem::isTied)) {
            return List.of();
        }
        Map<ItemDraft, Resolver.Resolution> all = new LinkedHashMap<>();
        draft.items().forEach(item -> all.put(item, resolver.resolve(item)));
        List<Item> others = Problem.companions(
                meant,
                all.values().stream().flatMap(each -> each.item().stream()).toList());
        Set<ShopId> shops = Stream.concat(meant.stream(), others.stream())
                .flatMap(item -> item.part().shopUses().stream())
                .map(ShopUse::id)
                .collect(Collectors.toSet());
        InputException.throwIfAny(all.entrySet().stream()
                .filter(each -> each.getValue().item().isEmpty()
                        && !Collections.disjoint(shops, resolver.shopsOf(each.getKey())))
                .flatMap(each -> each.getValue().faults().stream())
                .map(CellFault::toFault)
                .toList());
        return others;
    }

    /** What the tables state and the plan does not use. */
    public List<String> notices() {
        // Version 1 has every figure on every row, whether it is used or not.
        if (VersionOne.canHold(draft) && draft.anyValues(values -> values.statesAny(Field.HOLDING_COST))) {
            return List.of();
        }
        Resolver today = new Resolver(draft);
        Resolver resolver = today.overTime();
        List<String> notices = new ArrayList<>(TimeNotices.of(this, today));
        notices.addAll(Unused.notices(items(), resolver));
        notices.addAll(UnusedInNetwork.notices(this, resolver));
        List<String> ample = items().stream()
                .filter(item -> ignoresChannels(resolver.depot(item), Field.DEPOT_TURNAROUND, Field.DEPOT_CHANNELS))
                .map(ItemDraft::name)
                .toList();
        if (!ample.isEmpty()) {
            notices.add("A turnaround includes queueing, so the benches"
                    + (draft.tables().shops().isEmpty() ? "" : " and shops") + " of " + Words.list(ample, 5)
                    + " play no part. To have them count, state a repair time in its place.");
        }
        List<String> outlived = items().stream()
                .filter(item -> outlivesItsLimit(item, resolver))
                .map(ItemDraft::name)
                .toList();
        if (!outlived.isEmpty()) {
            notices.add(
                    "The history of " + Words.list(outlived, 5)
                            + " has far fewer removals than the life limit alone would bring, and the plan follows the history. "
                            + "If the limit is new, or the history leaves out scheduled removals, clear the history and state an MTBUR.");
        }
        if (!draft.anyValues(values -> values.statesAny(Field.HOLDING_COST))) {
            CalendarUnit unit = draft.info().timeUnit();
            boolean shortage = draft.anyValues(values -> values.number(Field.SHORTAGE_COST, unit) > 0);
            notices.add(
                    "No holding cost or rate is stated, so the plan has the fewest spares that meet the targets, and no yearly cost."
                            + (shortage ? " The shortage cost plays no part until there is one." : ""));
        }
        return notices;
    }

    private static boolean outlivesItsLimit(ItemDraft item, Resolver resolver) {
        ResolvedRow depot = resolver.depot(item);
        List<ResolvedRow> running = depot.hasHistory() ? resolver.running(item) : List.of();
        return running.stream().anyMatch(row -> Double.isFinite(row.lifeLimit()))
                && Belief.of(depot, running)
                        .filter(belief ->
                                running.stream().anyMatch(row -> belief.failureRate(row) * row.lifeLimit() < 0.5))
                        .isPresent();
    }

    /** Of channels that a part inherits. Those that are stated further off than the turnaround are meant for other parts. */
    private static boolean ignoresChannels(ResolvedRow row, Field turnaround, Field channels) {
        if (row.term(turnaround) != turnaround) {
            return false;
        }
        Level stated = row.source(turnaround).orElseThrow().place().level();
        return row.source(channels)
                .filter(source ->
                        source.cell() instanceof Cell.Amount || source.field().isName())
                .filter(source -> source.place().level().isShared()
                        && source.place().level().compareTo(stated) <= 0)
                .isPresent();
    }
}
