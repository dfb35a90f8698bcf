package imes.tables;

import imes.model.CalendarUnit;
import imes.model.ClassTarget;
import imes.model.CostBasis;
import imes.model.Item;
import imes.model.ShopId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works the tables out into the model's items. It is the one place that knows how a cell follows from the facts. */
public final class Resolver {

    private final CalendarUnit unit;
    private final SharedTables tables;
    private final CostBasis withoutHoldingCost;
    private final List<String> baseNames;
    private final Map<String, FieldValues> bases = new HashMap<>();
    private final Map<String, FieldValues> classes = new HashMap<>();
    private final Map<String, List<TableRow>> fleets;
    private final List<CellFault> sharedFaults;
    private final ShopsAndPools sharing;
    private final Forecasts forecasts;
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
        forecasts = new Forecasts(draft);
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

    public List<ResolvedRow> running(ItemDraft item) {
        return rows(item).stream().filter(ResolvedRow::runs).toList();
    }

    /** The shared shops that an item names, whether or not it has faults. */
    public Set<ShopId> shopsOf(ItemDraft item) {
        return tables.shops().isEmpty()
                ? Set.of()
                : Requirements.repairing(depot(item), running(item))
                        .flatMap(row -> sharing.shop(row).stream())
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
        List<ResolvedRow> idle = rows.stream()
                .filter(row -> !row.runs() && (row.value(Field.SPARES) > 0 || row.value(Field.FIXED_SPARES) > 0))
                .toList();
        Optional<ClassTarget> target = targets.getOrDefault(item.className(), Optional.empty());
        return new Resolution(
                Optional.of(new ItemAssembly(depot, running, idle, sharing, basis).item(item, target)), List.of());
    }

    private ResolvedRow row(ItemDraft item, String base, FieldValues own) {
        FieldValues[] chain = {
            own,
            item.values(),
            classes.getOrDefault(item.className(), FieldValues.BLANK),
            bases.getOrDefault(base, FieldValues.BLANK),
            tables.defaults()
        };
        return new ResolvedRow(item, base, chain, fleets.getOrDefault(base, List.of()), sharing, forecasts, unit);
    }
}
