package imes.tables;

import static java.util.Objects.requireNonNull;

import imes.model.CalendarUnit;
import imes.model.ClassTarget;
import imes.model.CostBasis;
import imes.model.Families;
import imes.model.Item;
import imes.model.ShopId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works the tables out into the model's items. It is the one place that knows how a cell follows from the facts. */
public final class Resolver {
    /** Of the faults of a part's relatives, enough to say why it is not planned. */
    private static final int MOST_OF_RELATIVES = 20;

    private final Draft draft;
    private final CalendarUnit unit;
    private final SharedTables tables;
    private final CostBasis withoutHoldingCost;
    private final List<String> baseNames;
    private final Map<String, FieldValues> bases = new HashMap<>();
    private final Map<String, FieldValues> classes = new HashMap<>();
    private final FleetPlan fleets;
    private final boolean overTime;
    private final Set<String> later;
    private final List<CellFault> sharedFaults;
    private final ShopsAndPools sharing;
    private final Forecasts forecasts;
    private final SupplyTree tree;
    private final Breakdowns breakdowns;
    private final ResolvedRow.Context context;
    private final Map<String, Routes> familyRoutes = new HashMap<>();
    private final Map<String, Resolution> familyResolutions = new HashMap<>();
    private final Map<String, Optional<ClassTarget>> targets = new HashMap<>();
    private @Nullable Resolver withoutLater;

    /** An item, or else its faults. Both are empty where only the shared tables are at fault, or the part runs only later. */
    public record Resolution(Optional<Item> item, List<CellFault> faults) {}

    public Resolver(Draft draft) {
        this(draft, new Forecasts(draft), false);
    }

    private Resolver(Draft draft, Forecasts forecasts, boolean overTime) {
        this.draft = draft;
        this.overTime = overTime;
        unit = draft.info().timeUnit();
        tables = draft.tables();
        baseNames = tables.baseNames();
        tables.bases().forEach(base -> bases.put(base.name(), base.values()));
        tables.classes().forEach(each -> classes.put(each.name(), each.values()));
        fleets = new FleetPlan(tables);
        tree = new SupplyTree(tables);
        breakdowns = new Breakdowns(draft);
        sharing = new ShopsAndPools(tables, tree, unit);
        this.forecasts = forecasts;
        context = new ResolvedRow.Context(sharing, forecasts, breakdowns, unit);
        sharedFaults = Stream.of(Validation.faults(tables, unit), tree.faults(), sharing.faults(draft))
                .flatMap(List::stream)
                .toList();
        later = overTime || fleets.changes().isEmpty() ? Set.of() : new LaterParts(this, fleets, baseNames).of(draft);
        Draft planned = later.isEmpty() ? draft : NetworkEdits.withoutParts(draft, later);
        for (TableRow each : tables.classes()) {
            double target = each.values().number(Field.GROUP_FILL_RATE, unit);
            if (target > 0) {
                targets.put(each.name(), Optional.of(new ClassTarget(each.name(), target, (int) planned.items().stream()
                        .filter(item -> item.className().equals(each.name()) && !breakdowns.isSubPart(item.name()))
                        .count())));
            }
        }
        withoutHoldingCost = planned.anyValues(values -> values.statesAny(Field.HOLDING_COST))
                ? CostBasis.NONE
                : planned.items().stream().allMatch(item -> item.values().number(Field.UNIT_PRICE, unit) > 0)
                        ? CostBasis.PRICE
                        : CostBasis.COUNT;
    }

    /** For another draft, with what this one's histories taught. It fits nothing, so it is right only if {@link #learnsTheSameAs} holds. */
    public Resolver withoutLearning(Draft other) {
        return new Resolver(other, new Forecasts(other, forecasts.learning()), overTime);
    }

    /** One that has each part at every base where it runs in any month, with the fleets of the first such month. */
    Resolver overTime() {
        return fleets.changes().isEmpty() ? this : new Resolver(draft, forecasts, true);
    }

    /** Whether today's plan leaves a part out, because only a fleet that is still to come needs it. */
    public boolean runsOnlyLater(String item) {
        return later.contains(item);
    }

    public boolean learnsTheSameAs(Draft other) {
        return forecasts.learnsTheSameAs(other);
    }

    /** Whether the two give the same result for every item whose own rows and whose family are the same in both. */
    public boolean agreesWith(Resolver other) {
        return unit == other.unit
                && withoutHoldingCost == other.withoutHoldingCost
                && tables.equals(other.tables)
                && targets.equals(other.targets)
                && sharedFaults.equals(other.sharedFaults)
                && forecasts.learning().equals(other.forecasts.learning());
    }

    /** The faults in the tables that all items share. While there is one, no item resolves. */
    public List<CellFault> sharedFaults() {
        return sharedFaults;
    }

    /** The item's own fields, and its depot's. */
    public ResolvedRow depot(ItemDraft item) {
        return row(item, "", FieldValues.BLANK);
    }

    public ResolvedRow row(ItemDraft item, String base) {
        return row(item, base, item.at(base));
    }

    /** The bases where the item runs or has a row: in its rows' order if they name all, and else in the tables'. */
    public List<ResolvedRow> rows(ItemDraft item) {
        Map<String, ResolvedRow> stated = new LinkedHashMap<>();
        item.bases().forEach(row -> stated.put(row.name(), row(item, row.name(), row.values())));
        Map<String, ResolvedRow> all = new LinkedHashMap<>();
        for (String base : baseNames) {
            ResolvedRow row = stated.containsKey(base) ? stated.get(base) : row(item, base, FieldValues.BLANK);
            if (stated.containsKey(base) || row.runs()) {
                all.put(base, row);
            }
        }
        all.putAll(stated);
        return List.copyOf((all.size() == stated.size() ? stated : all).values());
    }

    /** Its {@link #rows}, with the stores for which it states nothing. */
    public List<ResolvedRow> rowsAndStores(ItemDraft item) {
        if (!tree.hasHubs() && !breakdowns.isSubPart(item.name())) {
            return rows(item);
        }
        Routes routes = routes(item);
        return Stream.concat(routes.stocking().stream(), routes.elsewhere().stream())
                .toList();
    }

    public List<ResolvedRow> running(ItemDraft item) {
        return rows(item).stream().filter(ResolvedRow::runs).toList();
    }

    public FleetPlan fleetPlan() {
        return fleets;
    }

    public SupplyTree supplyTree() {
        return tree;
    }

    public Breakdowns breakdowns() {
        return breakdowns;
    }

    /** Where an item's units go, whether or not it has faults. */
    public Routes routes(ItemDraft item) {
        return breakdowns.isSubPart(item.name()) ? routesInFamily(item) : routes(item, Set.of());
    }

    /** The shared shops that an item names, whether or not it has faults. */
    public Set<ShopId> shopsOf(ItemDraft item) {
        return tables.shops().isEmpty()
                ? Set.of()
                : routes(item)
                        .repairing()
                        .flatMap(row -> sharing.shop(row).stream())
                        .collect(Collectors.toSet());
    }

    /** A part of a family is resolved as the draft has it, and has its relatives' faults after its own. */
    public Resolution resolve(ItemDraft item) {
        Optional<Family> family = breakdowns.family(item.name());
        if (later.contains(item.name())) {
            return new Resolution(Optional.empty(), Validation.faults(item, tables, unit));
        }
        if (family.isPresent()) {
            boolean partly = !later.isEmpty()
                    && family.get().members().stream().anyMatch(member -> later.contains(member.name()));
            return partly ? withoutLater().resolve(item) : inFamily(item, family.get());
        }
        Routes routes = routes(item);
        CostBasis basis = basis(List.of(routes));
        List<CellFault> faults = faults(item, routes, basis);
        return faults.isEmpty() && sharedFaults.isEmpty()
                ? new Resolution(Optional.of(assembled(item, routes, basis)), List.of())
                : new Resolution(Optional.empty(), faults);
    }

    private synchronized Resolver withoutLater() {
        if (withoutLater == null) {
            withoutLater = new Resolver(NetworkEdits.withoutParts(draft, later), forecasts, false);
        }
        return withoutLater;
    }

    private Routes routes(ItemDraft item, Set<String> removedAt) {
        return new Routes.Finder(tree, baseNames).of(depot(item), rows(item), removedAt, base -> row(item, base));
    }

    /** A family with a loop has no order to follow, so its sub-parts are removed nowhere. */
    private synchronized Routes routesInFamily(ItemDraft item) {
        Routes known = familyRoutes.get(item.name());
        if (known != null) {
            return known;
        }
        Set<String> removedAt = new LinkedHashSet<>();
        if (breakdowns.family(item.name()).orElseThrow().faults().isEmpty()) {
            breakdowns.parents(item.name()).stream()
                    .filter(parent -> Breakdowns.share(parent.ofSubPart(item.name())) != 0)
                    .forEach(parent -> routesInFamily(parent).repairing().forEach(row -> removedAt.add(row.base())));
        }
        Routes routes = routes(item, removedAt);
        familyRoutes.put(item.name(), routes);
        return routes;
    }

    private synchronized Resolution inFamily(ItemDraft item, Family family) {
        if (!familyResolutions.containsKey(item.name())) {
            List<Resolution> all = resolve(family);
            for (int i = 0; i < all.size(); i++) {
                familyResolutions.put(family.members().get(i).name(), all.get(i));
            }
            familyRoutes.clear();
        }
        return requireNonNull(familyResolutions.get(item.name()));
    }

    private List<Resolution> resolve(Family family) {
        List<ItemDraft> members = family.members();
        if (!family.faults().isEmpty()) {
            Map<String, List<CellFault>> byItem = family.faults().stream()
                    .collect(Collectors.groupingBy(fault -> fault.place().item()));
            return stopped(members.stream()
                    .map(item -> Stream.concat(
                                    byItem.getOrDefault(item.name(), List.of()).stream(),
                                    Validation.faults(item, tables, unit).stream())
                            .toList())
                    .toList());
        }
        CostBasis basis = basis(members.stream().map(this::routesInFamily).toList());
        List<List<CellFault>> faults = members.stream()
                .map(item -> faults(item, routesInFamily(item), basis))
                .toList();
        if (!sharedFaults.isEmpty() || !faults.stream().allMatch(List::isEmpty)) {
            return stopped(faults);
        }
        List<Item> items = members.stream()
                .map(item -> assembled(item, routesInFamily(item), basis))
                .toList();
        return Families.linked(items).stream()
                .map(item -> new Resolution(Optional.of(item), List.of()))
                .toList();
    }

    private static List<Resolution> stopped(List<List<CellFault>> byMember) {
        List<CellFault> first =
                byMember.stream().flatMap(List::stream).limit(MOST_OF_RELATIVES).toList();
        return byMember.stream()
                .map(own -> new Resolution(
                        Optional.empty(),
                        Stream.concat(own.stream(), first.stream()).distinct().toList()))
                .toList();
    }

    /** The parts of a family are weighed against one another, so all have the same basis. */
    private CostBasis basis(List<Routes> family) {
        return family.stream().anyMatch(Routes::statesHoldingCost) ? CostBasis.RUNNING_COST : withoutHoldingCost;
    }

    private List<CellFault> faults(ItemDraft item, Routes routes, CostBasis basis) {
        List<CellFault> faults = new ArrayList<>(Validation.faults(item, tables, unit));
        if (routes.depot().isSubPart()) {
            faults.addAll(SubPartFields.faults(item, breakdowns.parents(item.name())));
        }
        Requirements.check(routes, basis, faults);
        routes.repairing().forEach(row -> sharing.unknownShop(row).ifPresent(faults::add));
        routes.elsewhere().stream()
                .filter(row -> !baseNames.contains(row.base()))
                .forEach(row -> faults.addAll(Validation.misspelling(row.place(), baseNames)));
        return faults.stream().distinct().toList();
    }

    private Item assembled(ItemDraft item, Routes routes, CostBasis basis) {
        Optional<ClassTarget> target = routes.depot().isSubPart()
                ? Optional.empty()
                : targets.getOrDefault(item.className(), Optional.empty());
        return new ItemAssembly(routes, tree, sharing, basis).item(item, target, breakdowns.of(item));
    }

    private ResolvedRow row(ItemDraft item, String base, FieldValues own) {
        FieldValues[] chain = {
            own,
            item.values(),
            classes.getOrDefault(item.className(), FieldValues.BLANK),
            bases.getOrDefault(base, FieldValues.BLANK),
            tables.defaults()
        };
        ResolvedRow today = new ResolvedRow(item, base, chain, fleets.today(base), context);
        return overTime && !today.runs()
                ? LaterParts.firstRunning(today, fleets).orElse(today)
                : today;
    }
}
