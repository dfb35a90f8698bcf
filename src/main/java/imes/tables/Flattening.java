package imes.tables;

import imes.model.Base;
import imes.model.CostBasis;
import imes.model.Depot;
import imes.model.Item;
import imes.model.OldShopUse;
import imes.model.Scenario;
import imes.model.Surplus;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Writes the model back as tables: every cell worked out, on each item's own rows, as version 1 and CSV hold it. */
public final class Flattening {
    private Flattening() {}

    public static Draft of(Scenario scenario) {
        DraftEditor editor = new DraftEditor(new Draft(
                scenario.info(), scenario.items().stream().map(Flattening::of).toList()));
        scenario.items()
                .forEach(item -> item.classTarget()
                        .ifPresent(target -> editor.setClass(item.name(), target.name())
                                .change(
                                        Place.ofClass(target.name()),
                                        values -> values.with(Field.GROUP_FILL_RATE, target.fillRate()))));
        scenario.items().forEach(item -> addSharing(item, editor));
        return editor.build();
    }

    private static void addSharing(Item item, DraftEditor editor) {
        for (OldShopUse use : item.shopUses()) {
            editor.change(
                    Place.of(use.id()),
                    values -> use.shop().channelCost().isPresent()
                            ? values.with(Field.CHANNELS, use.channels())
                                    .with(
                                            Field.CHANNEL_COST,
                                            use.shop().channelCost().getAsDouble())
                            : values.with(Field.CHANNELS, use.channels()));
        }
        item.bases().stream()
                .flatMap(base -> base.pool().stream())
                .distinct()
                .forEach(pool -> editor.setPoolBases(
                                pool.name(),
                                merged(editor.row(Place.pool(pool.name())).bases(), pool.bases()))
                        .change(
                                Place.pool(pool.name()),
                                values -> values.with(Field.POOL_TIME, pool.time())
                                        .with(Field.LOAN_COST, pool.loanCost())));
    }

    /** Each item knows only the members where it runs. A new one goes before the first known one that follows it. */
    private static List<String> merged(List<String> known, List<String> more) {
        List<String> all = new ArrayList<>(known);
        int next = all.size();
        for (int i = more.size() - 1; i >= 0; i--) {
            if (!all.contains(more.get(i))) {
                all.add(next, more.get(i));
            }
            next = all.indexOf(more.get(i));
        }
        return all;
    }

    public static ItemDraft of(Item item) {
        FieldValues own = ofItem(item);
        List<NamedRow> rows = new ArrayList<>();
        item.bases().forEach(base -> rows.add(new NamedRow(base.name(), ofBase(item, base))));
        for (Surplus surplus : item.surplus()) {
            if (surplus.base().isPresent()) {
                rows.add(new NamedRow(
                        surplus.base().get(),
                        FieldValues.BLANK.with(Field.OPERATING, 0).with(Field.SPARES, surplus.spares())));
            } else {
                own = own.with(Field.DEPOT_HOLDS_STOCK, 0).with(Field.DEPOT_SPARES, surplus.spares());
            }
        }
        return new ItemDraft(item.name(), item.description(), "", own, List.of(), rows);
    }

    /** The item's own fields, and its depot's. */
    public static FieldValues ofItem(Item item) {
        return values(item, item.bases().get(0), false);
    }

    public static FieldValues ofBase(Item item, Base base) {
        return values(item, base, true);
    }

    private static FieldValues values(Item item, Base base, boolean perBase) {
        FieldValues.Builder values = FieldValues.BLANK.edit();
        for (Field field : Field.ALL) {
            double value = field.perBase() == perBase ? value(field, item, base) : Double.NaN;
            if (!Double.isNaN(value) && !VersionOne.isImplied(field, value)) {
                values.set(field, value);
            }
        }
        item.shopUses().stream()
                .map(OldShopUse::id)
                .filter(shop -> shop.base().equals(Optional.of(base.name()).filter(any -> perBase)))
                .forEach(shop -> {
                    Field field = perBase ? Field.SHOP : Field.DEPOT_SHOP;
                    values.clearAlternatives(field).put(field, new Cell.Name(shop.name()));
                });
        return values.build();
    }

    /** NaN for a field that has no value here, and for a term that the model has worked out into another. */
    private static double value(Field field, Item item, Base base) {
        Depot depot = item.depot();
        boolean costed = item.costBasis() == CostBasis.RUNNING_COST;
        return switch (field) {
            case UNIT_PRICE -> item.unitPrice().orElse(Double.NaN);
            case PER_SYSTEM -> item.perSystem();
            case RATE_SPREAD -> item.isUncertain() ? item.rateSpread() : Double.NaN;
            case SCRAP_RATE -> item.scraps() ? base.scrap().share() : Double.NaN;
            case LEAD_TIME -> item.scraps() ? base.scrap().leadTime() : Double.NaN;
            case DEPOT_REPAIR_RATE -> depot.repairRate().orElse(Double.NaN);
            case DEPOT_CHANNELS -> count(depot.channels());
            case DEPOT_HOLDS_STOCK -> !costed && depot.holdingCost().isPresent() ? 1 : Double.NaN;
            case DEPOT_HOLDING_COST -> costed ? depot.holdingCost().orElse(Double.NaN) : Double.NaN;
            case DEPOT_SPARES -> depot.spares();
            case DEPOT_CHANNEL_COST -> depot.channelCost().orElse(Double.NaN);
            case OPERATING -> base.operating();
            case FAILURE_RATE -> base.failureRate();
            case BASE_REPAIR_SHARE -> base.baseRepairShare();
            case REPAIR_RATE -> base.repairRate().orElse(Double.NaN);
            case CHANNELS -> count(base.channels());
            case TIME_TO_DEPOT -> base.timeToDepot();
            case TIME_FROM_DEPOT -> base.timeFromDepot();
            case HOLDING_COST -> costed ? base.holdingCost() : Double.NaN;
            case SHORTAGE_COST -> costed ? base.shortageCost() : Double.NaN;
            case MIN_FILL_RATE -> base.minFillRate();
            case SPARES -> base.spares();
            case FIXED_SPARES -> count(base.fixedSpares());
            case DEPOT_FIXED_SPARES -> count(depot.fixedSpares());
            case CHANNEL_COST -> base.channelCost().orElse(Double.NaN);
            default -> Double.NaN;
        };
    }

    private static double count(OptionalInt count) {
        return count.isPresent() ? count.getAsInt() : Double.NaN;
    }
}
