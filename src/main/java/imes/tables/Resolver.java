package imes.tables;

import imes.model.Base;
import imes.model.CalendarUnit;
import imes.model.ClassTarget;
import imes.model.CostBasis;
import imes.model.Depot;
import imes.model.Installation;
import imes.model.Item;
import imes.model.Pool;
import imes.model.Scrap;
import imes.model.Shop;
import imes.model.ShopId;
import imes.model.Surplus;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works the tables out into the model's items. It is the one place that knows how a cell follows from the facts. */
public final class Resolver {
    /** A smaller spread moves no measure by 1e-5, and is too narrow to integrate over in doubles. */
    private static final double LEAST_SPREAD = 1e-5;

    private final CalendarUnit unit;
    private final SharedTables tables;
    private final CostBasis withoutHoldingCost;
    private final List<String> baseNames;
    private final Map<String, FieldValues> bases = new HashMap<>();
    private final Map<String, FieldValues> classes = new HashMap<>();
    private final Map<String, List<TableRow>> fleets;
    private final List<CellFault> sharedFaults;
    private final ShopsAndPools sharing;
    private final Map<String, Optional<ClassTarget>> targets = new HashMap<>();

    /** An item, or else its faults. Both are empty where only the shared tables are at fault. */
    public record Resolution(Optional<Item> item, List<CellFault> faults) {}

    public Resolver(Draft draft) {
        unit = draft.info().timeUnit();
        tables = draft.tables();
        baseNames = tables.baseNames();
        tables.bases().forEach(base -> bases.put(base.name(), base.values()));
        tables.classes().forEach(each -> classes.put(each.name(), each.values()));
        fleets = tables.fleets().stream().collect(Collectors.groupingBy(TableRow::base));
        sharing = new ShopsAndPools(tables, unit);
        sharedFaults = Stream.concat(Validation.faults(tables, unit).stream(), sharing.faults(draft).stream())
                .toList();
        for (TableRow each : tables.classes()) {
            double target = each.values().number(Field.GROUP_FILL_RATE, unit);
            if (target > 0) {
                targets.put(each.name(), Optional.of(new ClassTarget(each.name(), target, (int) draft.items().stream()
                        .filter(item -> item.className().equals(each.name()))
                        .count())));
            }
        }
        withoutHoldingCost = draft.anyValues(values -> values.statesAny(Field.HOLDING_COST))
                ? CostBasis.NONE
                : draft.items().stream().allMatch(item -> item.values().number(Field.UNIT_PRICE, unit) > 0)
                        ? CostBasis.PRICE
                        : CostBasis.COUNT;
    }

    /** Whether the two give the same result for every item. */
    public boolean agreesWith(Resolver other) {
        return unit == other.unit
                && withoutHoldingCost == other.withoutHoldingCost
                && tables.equals(other.tables)
                && targets.equals(other.targets)
                && sharedFaults.equals(other.sharedFaults);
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

    public List<ResolvedRow> running(ItemDraft item) {
        return rows(item).stream().filter(ResolvedRow::runs).toList();
    }

    /** The shared shops that an item names, whether or not it has faults. */
    public Set<ShopId> shopsOf(ItemDraft item) {
        return tables.shops().isEmpty()
                ? Set.of()
                : Requirements.repairing(depot(item), running(item))
                        .flatMap(row -> sharing.shop(row, false).stream())
                        .map(Shop::id)
                        .collect(Collectors.toSet());
    }

    public Resolution resolve(ItemDraft item) {
        ResolvedRow depot = depot(item);
        List<ResolvedRow> rows = rows(item);
        List<ResolvedRow> running = rows.stream().filter(ResolvedRow::runs).toList();
        List<CellFault> faults = new ArrayList<>(Validation.faults(item, tables, unit));
        CostBasis basis = running.stream().anyMatch(row -> row.isStated(Field.HOLDING_COST))
                ? CostBasis.RUNNING_COST
                : withoutHoldingCost;
        Requirements.check(depot, running, basis, faults);
        Requirements.repairing(depot, running)
                .forEach(row -> sharing.unknownShop(row).ifPresent(faults::add));
        rows.stream()
                .filter(row -> !row.runs() && !baseNames.contains(row.base()))
                .forEach(row -> faults.addAll(Validation.misspelling(row.place(), baseNames)));
        if (!faults.isEmpty() || !sharedFaults.isEmpty()) {
            return new Resolution(Optional.empty(), faults.stream().distinct().toList());
        }
        double price = depot.value(Field.UNIT_PRICE);
        double standIn = basis == CostBasis.PRICE ? price : basis == CostBasis.COUNT ? 1 : 0;
        OptionalDouble holding = basis == CostBasis.RUNNING_COST ? OptionalDouble.empty() : OptionalDouble.of(standIn);
        double share = depot.value(Field.SCRAP_RATE);
        Scrap scrap = share == 0 ? Scrap.NONE : new Scrap(share, depot.value(Field.LEAD_TIME));
        Optional<Belief> belief = Belief.of(depot, running);
        Map<String, Pool> pools = sharing.pools(running, holding.isEmpty());
        double factor = depot.value(Field.RATE_FACTOR);
        double spread = belief.map(Belief::spread)
                .orElse(optional(depot.value(Field.RATE_SPREAD)).orElse(0));
        return new Resolution(
                Optional.of(new Item(
                        item.name(),
                        item.description(),
                        optional(price),
                        (int) depot.value(Field.PER_SYSTEM),
                        toDepot(depot, holding),
                        running.stream()
                                .map(row -> toBase(
                                        row,
                                        belief.map(known -> known.failureRate(row))
                                                .orElseGet(() -> factor * row.value(Field.FAILURE_RATE)),
                                        scrap,
                                        holding,
                                        Optional.ofNullable(pools.get(row.base()))))
                                .toList(),
                        surplus(depot, rows),
                        basis,
                        spread < LEAST_SPREAD ? 0 : spread,
                        targets.getOrDefault(item.className(), Optional.empty()))),
                List.of());
    }

    private ResolvedRow row(ItemDraft item, String base, FieldValues own) {
        FieldValues[] chain = {
            own,
            item.values(),
            classes.getOrDefault(item.className(), FieldValues.BLANK),
            bases.getOrDefault(base, FieldValues.BLANK),
            tables.defaults()
        };
        return new ResolvedRow(item, base, chain, fleets.getOrDefault(base, List.of()), sharing, unit);
    }

    /** A running cost cannot be weighed against a price or a count, so with a stand-in for holding, the others are left out. */
    private Base toBase(ResolvedRow row, double failureRate, Scrap scrap, OptionalDouble standIn, Optional<Pool> pool) {
        Optional<Shop> shop = sharing.shop(row, standIn.isEmpty());
        return new Base(
                row.base(),
                (int) row.value(Field.OPERATING),
                failureRate,
                row.value(Field.BASE_REPAIR_SHARE),
                optional(row.value(Field.REPAIR_RATE)),
                count(row.value(Field.CHANNELS)),
                row.value(Field.TIME_TO_DEPOT),
                row.value(Field.TIME_FROM_DEPOT),
                standIn.orElse(row.value(Field.HOLDING_COST)),
                standIn.isPresent() ? 0 : row.value(Field.SHORTAGE_COST),
                0,
                row.value(Field.MIN_FILL_RATE),
                (int) row.value(Field.SPARES),
                count(row.value(Field.FIXED_SPARES)),
                standIn.isPresent() || shop.isPresent()
                        ? OptionalDouble.empty()
                        : optional(row.value(Field.CHANNEL_COST)),
                scrap,
                row.tellsTypesApart()
                        ? row.carriers().stream()
                                .map(fleet ->
                                        new Installation(fleet.type(), row.systems(fleet), (int) row.fitted(fleet)))
                                .toList()
                        : List.of(),
                shop,
                pool);
    }

    private Depot toDepot(ResolvedRow row, OptionalDouble standIn) {
        Optional<Shop> shop = sharing.shop(row, standIn.isEmpty());
        boolean holds = row.value(Field.DEPOT_HOLDS_STOCK) > 0;
        return new Depot(
                optional(row.value(Field.DEPOT_REPAIR_RATE)),
                count(row.value(Field.DEPOT_CHANNELS)),
                holds && standIn.isPresent() ? standIn : optional(row.value(Field.DEPOT_HOLDING_COST)),
                holds ? (int) row.value(Field.DEPOT_SPARES) : 0,
                holds ? count(row.value(Field.DEPOT_FIXED_SPARES)) : OptionalInt.empty(),
                standIn.isPresent() || shop.isPresent()
                        ? OptionalDouble.empty()
                        : optional(row.value(Field.DEPOT_CHANNEL_COST)),
                shop);
    }

    private static List<Surplus> surplus(ResolvedRow depot, List<ResolvedRow> rows) {
        return Stream.concat(
                        rows.stream()
                                .filter(row -> !row.runs())
                                .map(row -> new Surplus(Optional.of(row.base()), (int) row.value(Field.SPARES))),
                        Stream.of(depot)
                                .filter(row -> row.value(Field.DEPOT_HOLDS_STOCK) == 0)
                                .map(row -> new Surplus(Optional.empty(), (int) row.value(Field.DEPOT_SPARES))))
                .filter(surplus -> surplus.spares() > 0)
                .toList();
    }

    private static OptionalDouble optional(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private static OptionalInt count(double value) {
        return Double.isNaN(value) ? OptionalInt.empty() : OptionalInt.of((int) value);
    }
}
