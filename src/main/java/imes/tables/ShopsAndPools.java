package imes.tables;

import imes.model.CalendarUnit;
import imes.model.Pool;
import imes.model.ShopId;
import imes.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The Shops and Pools tables, for looking up, with their rules. */
final class ShopsAndPools {
    private final SharedTables tables;
    private final SupplyTree tree;
    private final CalendarUnit unit;
    private final Map<Place, FieldValues> shops = new HashMap<>();
    private final Map<String, TableRow> poolOfBase = new HashMap<>();

    ShopsAndPools(SharedTables tables, SupplyTree tree, CalendarUnit unit) {
        this.tree = tree;
        this.tables = tables;
        this.unit = unit;
        tables.shops().forEach(shop -> shops.put(shop.place(), shop.values()));
        tables.pools().forEach(pool -> pool.bases().forEach(base -> poolOfBase.putIfAbsent(base, pool)));
    }

    /** NaN where the shop does not exist or state it. */
    double value(Place shop, Field field) {
        return shops.getOrDefault(shop, FieldValues.BLANK).number(field, unit);
    }

    boolean has(Place shop) {
        return shops.containsKey(shop);
    }

    Optional<TableRow> poolOf(String base) {
        return Optional.ofNullable(poolOfBase.get(base));
    }

    /** Empty where the row names none that exists. */
    Optional<ShopId> shop(ResolvedRow row) {
        return row.shop().filter(shops::containsKey).map(place -> new ShopId(place.name(), tree.site(place.base())));
    }

    /** NaN where the shop states none. */
    double channelCost(ShopId shop) {
        return value(Place.of(shop), Field.CHANNEL_COST);
    }

    double loanCost(Pool pool) {
        double cost = poolOf(pool.bases().get(0)).orElseThrow().values().number(Field.LOAN_COST, unit);
        return cost > 0 ? cost : 0;
    }

    /** By base, the pools in which an item runs at two bases or more. */
    Map<String, Pool> pools(List<ResolvedRow> running) {
        if (poolOfBase.isEmpty()) {
            return Map.of();
        }
        Set<String> bases = running.stream().map(ResolvedRow::base).collect(Collectors.toSet());
        Map<String, Pool> pools = new HashMap<>();
        for (TableRow row : tables.pools()) {
            List<String> members = row.bases().stream().filter(bases::contains).toList();
            if (members.size() > 1) {
                Pool pool = new Pool(row.name(), members, row.values().number(Field.POOL_TIME, unit));
                members.forEach(base -> pools.put(base, pool));
            }
        }
        return pools;
    }

    /** The faults against the two tables' own rules. */
    List<CellFault> faults(Draft draft) {
        if (shops.isEmpty() && tables.pools().isEmpty()) {
            return List.of();
        }
        List<String> bases = draft.baseNames();
        List<CellFault> faults = new ArrayList<>();
        for (TableRow shop : tables.shops()) {

            if (shop.values()
                            .get(Field.CHANNELS)
                            .filter(cell -> !(cell instanceof Cell.None))
                            .isEmpty()
                    && isNamed(shop, draft)) {
                faults.add(CellFault.missing(shop.place(), Field.CHANNELS, ", and a shared shop needs a limit", ""));
            }
            if (!shop.base().isEmpty() && !bases.contains(shop.base())) {
                faults.add(CellFault.of(
                        shop.place(),
                        Validation.unknown("base", shop.base(), bases) + " A shop at the depot has no base."));
            }
        }
        for (TableRow pool : tables.pools()) {

            if (pool.bases().size() > 1 && !pool.values().states(Field.POOL_TIME)) {
                faults.add(CellFault.missing(pool.place(), Field.POOL_TIME, "", ", or a time such as 12 hours"));
            }
            for (String base : pool.bases()) {
                TableRow first = poolOf(base).orElseThrow();
                if (!bases.contains(base)) {
                    faults.add(CellFault.of(pool.place(), Validation.unknown("base", base, bases)));
                } else if (!first.equals(pool)) {
                    faults.add(CellFault.of(
                            pool.place(),
                            Words.quote(base) + " is in pool " + Words.quote(first.name())
                                    + " too. A base can be in one pool only; take it out of either."));
                }
            }
            mixedSuppliers(pool).ifPresent(faults::add);
        }
        return faults;
    }

    private Optional<CellFault> mixedSuppliers(TableRow pool) {
        List<String> members = tree.faults().isEmpty() ? pool.bases() : List.of();
        return members.stream()
                .filter(base -> !tree.supplier(base).equals(tree.supplier(members.get(0))))
                .findFirst()
                .map(other -> CellFault.of(
                        pool.place(),
                        "the bases of a pool must have the same supplier, but " + supplied(members.get(0)) + " and "
                                + supplied(other) + ". Give them the same supplier, or take one out of the pool."));
    }

    private String supplied(String base) {
        String supplier = tree.supplier(base);
        return Words.quote(base) + " is supplied by " + (supplier.isEmpty() ? "the depot" : Words.quote(supplier));
    }

    /** A shop that is still being typed in must not stop the plan, as long as no part uses it. */
    private static boolean isNamed(TableRow shop, Draft draft) {
        Field field = shop.base().isEmpty() ? Field.DEPOT_SHOP : Field.SHOP;
        Optional<Cell> name = Optional.of(new Cell.Name(shop.name()));
        return draft.anyValues(values -> values.get(field).equals(name));
    }

    /** Of a row that sends work to the shop that it names. */
    Optional<CellFault> unknownShop(ResolvedRow row) {
        Field field = row.base().isEmpty() ? Field.DEPOT_SHOP : Field.SHOP;
        return row.shop().filter(shop -> !shops.containsKey(shop)).map(shop -> {
            List<String> there = tables.shops().stream()
                    .filter(other -> other.base().equals(row.base()))
                    .map(TableRow::name)
                    .toList();
            return CellFault.of(
                    row.source(field).orElseThrow().place(),
                    field,
                    "there is no " + shop.describe() + ". "
                            + Words.suggestion(shop.name(), there)
                            + "Correct the name, or add it to the Shops table.");
        });
    }
}
