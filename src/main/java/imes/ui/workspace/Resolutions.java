package imes.ui.workspace;

import imes.model.Item;
import imes.model.Limits;
import imes.model.Problem;
import imes.model.ScenarioInfo;
import imes.model.ShopId;
import imes.tables.CellFault;
import imes.tables.Draft;
import imes.tables.Family;
import imes.tables.Field;
import imes.tables.Horizons;
import imes.tables.ItemDraft;
import imes.tables.LaterMonths;
import imes.tables.Place;
import imes.tables.Resolver;
import imes.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One draft, worked out item by item, with its faults by place. An edit works out again only the items and families that it reaches. */
public final class Resolutions {
    private final Draft draft;
    private final Resolver resolver;
    private final LaterMonths later;
    private final boolean plain;
    private final boolean awaitsLearning;
    private final Set<Field> stated;
    private final Map<String, Entry> entries = new HashMap<>();
    private final Map<Place, Set<CellFault>> faults = new HashMap<>();

    /** Those that stop only a schedule. They are marked in their cells, and hold up nothing else. */
    private final Map<Place, Set<CellFault>> faultsOfTime = new HashMap<>();

    private List<Item> valid = List.of();
    private List<Problem> problems = List.of();

    private record Entry(ItemDraft draft, Resolver.Resolution resolution, List<CellFault> ofTime, boolean lacksTarget) {
        Entry(ItemDraft draft, Resolver.Resolution resolution, List<CellFault> ofTime) {
            this(
                    draft,
                    resolution,
                    ofTime,
                    resolution
                            .item()
                            .filter(item -> !item.objective().asksForStock()
                                    && !item.part().isSubPart())
                            .isPresent());
        }
    }

    private Resolutions(
            Draft draft,
            Resolver resolver,
            Map<String, Entry> known,
            Predicate<ItemDraft> sameFamily,
            boolean awaitsLearning) {
        this.awaitsLearning = awaitsLearning;
        this.draft = draft;
        this.resolver = resolver;
        stated = draft.statedFields();
        plain = draft.isPlain(stated);
        later = new LaterMonths(resolver);
        if (!draft.tables().fleetChanges().isEmpty() || stated.stream().anyMatch(Field::isOfTime)) {
            Horizons.faults(draft).forEach(this::noteOfTime);
        }
        resolver.sharedFaults().forEach(this::note);
        long rows = 0;
        for (ItemDraft item : draft.items()) {
            Entry entry = known.get(item.name());
            if (rows > Limits.ROWS) {
                entry = new Entry(
                        item,
                        new Resolver.Resolution(
                                Optional.empty(),
                                List.of(new CellFault(
                                        Place.item(item.name()),
                                        Optional.empty(),
                                        "the parts before it run at " + Limits.ROWS
                                                + " bases in all, which is the limit. Split the scenario.",
                                        false))),
                        List.of());
            } else if (entry == null || !entry.draft.equals(item) || !sameFamily.test(item)) {
                entry = new Entry(item, resolver.resolve(item), later.faults(item));
            }
            entries.put(item.name(), entry);

            entry.resolution.faults().forEach(this::note);
            entry.ofTime.forEach(this::noteOfTime);
            rows += entry.resolution
                    .item()
                    .map(resolved -> resolved.part().depotFirst().length - 1)
                    .orElse(0);
        }
    }

    /** Groups the items into problems as well, since a draft that has just been opened is solved whole. */
    public static Resolutions of(Draft draft) {
        Resolutions whole = new Resolutions(draft, new Resolver(draft), Map.of(), item -> false, false);
        whole.valid = draft.items().stream()
                .flatMap(item -> whole.item(item).stream())
                .toList();
        whole.problems = Problem.of(whole.valid);
        return whole;
    }

    List<Problem> problems(List<Item> items) {
        return items.equals(valid) ? problems : Problem.of(items);
    }

    @SuppressWarnings("ReferenceEquality") // Comparing two large drafts by value costs as much as it would save.
    Resolutions next(Draft draft) {
        if (draft == this.draft) {
            return this;
        }
        Resolver now = resolver.withoutLearning(draft);
        return new Resolutions(
                draft,
                now,
                now.agreesWith(resolver) ? entries : Map.of(),
                sameFamily(now),
                awaitsLearning || !resolver.learnsTheSameAs(draft));
    }

    /** Whether an edit has changed what the histories teach. Its cells can then be shown, but nothing may be planned from it. */
    boolean awaitsLearning() {
        return awaitsLearning;
    }

    /** Whether an item's family, if it has one, is as it was. Each family is compared once. */
    private Predicate<ItemDraft> sameFamily(Resolver now) {
        IdentityHashMap<Family, Boolean> compared = new IdentityHashMap<>();
        return item -> {
            Optional<Family> before = resolver.breakdowns().family(item.name());
            return now.breakdowns()
                    .family(item.name())
                    .map(family -> compared.computeIfAbsent(family, key -> before.equals(Optional.of(key))))
                    .orElse(before.isEmpty());
        };
    }

    private void note(CellFault fault) {
        faults.computeIfAbsent(fault.place(), place -> new LinkedHashSet<>()).add(fault);
    }

    private void noteOfTime(CellFault fault) {
        faultsOfTime
                .computeIfAbsent(fault.place(), place -> new LinkedHashSet<>())
                .add(fault);
    }

    public LaterMonths later() {
        return later;
    }

    ScenarioInfo info() {
        return draft.info();
    }

    public Resolver resolver() {
        return resolver;
    }

    /** See {@link Draft#isPlain}. */
    public boolean isPlain() {
        return plain;
    }

    /** Whether any table states a field. */
    public boolean states(Field field) {
        return stated.contains(field);
    }

    public Optional<ItemDraft> draft(String name) {
        return Optional.ofNullable(entries.get(name)).map(Entry::draft);
    }

    public Optional<Item> item(ItemDraft item) {
        return Optional.ofNullable(entries.get(item.name())).flatMap(entry -> entry.resolution.item());
    }

    /** One item with its parents and sub-parts. Several stay as they are. */
    public List<ItemDraft> withFamily(List<ItemDraft> items) {
        if (items.size() != 1) {
            return items;
        }
        return resolver.breakdowns()
                .family(items.get(0).name())
                .map(Family::members)
                .orElse(items);
    }

    /** Whether it is valid, but has neither a target nor a shortage cost. A sub-part needs neither. */
    public boolean lacksTarget(ItemDraft item) {
        Entry entry = entries.get(item.name());
        return entry != null && entry.lacksTarget;
    }

    boolean isCurrent(Item item) {
        return Optional.ofNullable(entries.get(item.name()))
                .flatMap(entry -> entry.resolution.item())
                .equals(Optional.of(item));
    }

    /** Whether both give every item the same values. */
    public boolean givesTheSameAs(Resolutions other) {
        return entries.size() == other.entries.size()
                && entries.values().stream()
                        .allMatch(entry ->
                                entry.resolution.item().filter(other::isCurrent).isPresent());
    }

    /** All that keeps an item from being solved, wherever it stands. */
    List<CellFault> faults(ItemDraft item) {
        return Stream.concat(
                        resolver.sharedFaults().stream(),
                        Stream.ofNullable(entries.get(item.name()))
                                .flatMap(entry -> entry.resolution.faults().stream()))
                .toList();
    }

    /** The shops that items with faults send work to, with those faults. */
    Map<ShopId, List<CellFault>> faultsByShop() {
        Map<ShopId, List<CellFault>> faulty = new HashMap<>();
        entries.values().stream()
                .filter(entry -> !entry.resolution.faults().isEmpty())
                .forEach(entry -> resolver.shopsOf(entry.draft)
                        .forEach(shop -> faulty.computeIfAbsent(shop, id -> new ArrayList<>())
                                .addAll(entry.resolution.faults())));
        return faulty;
    }

    /** The cause and remedy if a cell is bad. With no field, that of the row as a whole. */
    public Optional<String> fault(Place place, Optional<Field> field) {
        return Stream.concat(
                        faults.getOrDefault(place, Set.of()).stream(),
                        faultsOfTime.getOrDefault(place, Set.of()).stream())
                .filter(fault -> fault.field().equals(field))
                .map(fault -> Words.capitalized(fault.advice()))
                .findFirst();
    }

    public Stream<CellFault> faults() {
        return faults.values().stream().flatMap(Set::stream);
    }
}
