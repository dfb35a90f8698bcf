package imes.tables;

import imes.model.CostBasis;
import imes.model.Item;
import imes.model.Part;
import imes.model.Scenario;
import imes.model.ShopUse;
import imes.model.Site;
import imes.model.StockPoint;
import imes.model.TargetMeasure;
import imes.model.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** Writes the model back as tables: every cell worked out, on each item's own rows, as version 1 and CSV hold it. */
public final class Flattening {
    private static final Set<Field> OF_IDLE_SITE =
            Set.of(Field.OPERATING, Field.HOLDING_COST, Field.SPARES, Field.FIXED_SPARES);

    private Flattening() {}

    public static Draft of(Scenario scenario) {
        DraftEditor editor = new DraftEditor(new Draft(
                scenario.info(), scenario.items().stream().map(Flattening::of).toList()));
        scenario.items()
                .forEach(item -> item.objective()
                        .classTarget()
                        .ifPresent(target -> editor.setClass(item.name(), target.name())
                                .change(
                                        Place.ofClass(target.name()),
                                        values -> values.with(Field.GROUP_FILL_RATE, target.fillRate()))));
        scenario.items().forEach(item -> addSharing(item, editor));
        scenario.items().forEach(item -> addSuppliers(item.part(), editor));
        return editor.build();
    }

    private static void addSuppliers(Part part, DraftEditor editor) {
        for (StockPoint point : part.points()) {
            Optional<String> hub = point.site().supplier().flatMap(Site::baseName);
            if (hub.isPresent() && point.holdsStock()) {
                editor.add(Place.base(hub.get()))
                        .change(
                                Place.base(point.name()),
                                values -> values.with(Field.SUPPLIER, new Cell.Name(hub.get())));
            }
        }
    }

    private static void addSharing(Item item, DraftEditor editor) {
        for (ShopUse use : item.part().shopUses()) {
            editor.change(
                    Place.of(use.id()),
                    values -> values.with(
                            Field.CHANNELS, item.owned().channels(use.point()).orElseThrow()));
            item.channelCost(use.point())
                    .ifPresent(
                            cost -> editor.change(Place.of(use.id()), values -> values.with(Field.CHANNEL_COST, cost)));
        }
        for (int base = 0; base < item.part().root(); base++) {
            double loanCost = item.objective().at(base).loanCost();
            item.part()
                    .point(base)
                    .pool()
                    .ifPresent(pool -> editor.setPoolBases(
                                    pool.name(),
                                    merged(editor.row(Place.pool(pool.name())).bases(), pool.bases()))
                            .change(
                                    Place.pool(pool.name()),
                                    values -> values.with(Field.POOL_TIME, pool.time())
                                            .with(Field.LOAN_COST, loanCost)));
        }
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
        Part part = item.part();
        List<NamedRow> rows = IntStream.range(0, part.size())
                .filter(point -> point != part.root())
                .mapToObj(point -> new NamedRow(part.point(point).name(), at(item, point)))
                .toList();
        List<NamedRow> subParts = part.breakdown().subParts().stream()
                .map(each -> new NamedRow(each.name(), FieldValues.BLANK.with(Field.SUB_PART_SHARE, each.share())))
                .toList();
        return new ItemDraft(
                item.name(), item.description(), "", List.of(), at(item, part.root()), List.of(), rows, subParts);
    }

    /** The fields of one stock point. The depot's come with the part's own. */
    public static FieldValues at(Item item, int index) {
        StockPoint point = item.part().point(index);
        boolean depot = point.site().isDepot();

        FieldValues.Builder values = FieldValues.BLANK.edit();
        for (Field field : Field.ALL) {
            double value = isOf(point, field) ? value(field, item, index) : Double.NaN;
            if (!Double.isNaN(value) && !VersionOne.isImplied(field, value)) {
                values.set(field, value);
            }
        }
        item.part().shopUse(index).ifPresent(use -> {
            Field field = depot ? Field.DEPOT_SHOP : Field.SHOP;
            values.clearAlternatives(field).put(field, new Cell.Name(use.id().name()));
        });
        return values.build();
    }

    private static boolean isOf(StockPoint point, Field field) {
        if (point.site().isDepot()) {
            return !field.perBase();
        }
        return field.perBase()
                && (point.runs() || OF_IDLE_SITE.contains(field) || (point.isStore() && SubPartFields.applies(field)));
    }

    /** NaN for a field that has no value here, and for a term that the model has worked out into another. */
    private static double value(Field field, Item item, int index) {
        Part part = item.part();
        StockPoint point = part.point(index);
        Terms terms = item.objective().at(index);
        boolean costed = item.costBasis() == CostBasis.RUNNING_COST;
        boolean hasSpares = point.holdsStock()
                || item.owned().level(index) > 0
                || terms.levels().min() > 0;
        return switch (field) {
            case UNIT_PRICE -> part.unitPrice().orElse(Double.NaN);
            case PER_SYSTEM -> part.perSystem();
            case GROUNDS_SYSTEM -> part.groundsSystem() ? 1 : 0;
            case RATE_SPREAD -> only(part.isUncertain(), part.rateSpread());
            case SCRAP_RATE -> only(part.scraps(), part.point(0).scrap().share());
            case LEAD_TIME -> only(part.scraps(), part.point(0).scrap().leadTime());
            case DEPOT_HOLDS_STOCK -> point.holdsStock() ? only(!costed, 1) : only(hasSpares || part.isSubPart(), 0);
            case OPERATING -> point.operating();
            case FAILURE_RATE -> point.failureRate();
            case VARIANCE_RATIO -> point.varianceRatio();
            case BASE_REPAIR_SHARE -> point.repairShare();
            case REPAIR_RATE, DEPOT_REPAIR_RATE -> point.repairRate().orElse(Double.NaN);
            case CHANNELS, DEPOT_CHANNELS -> count(item.owned().channels(index));
            case TIME_TO_DEPOT -> point.timeToSupplier();
            case TIME_FROM_DEPOT -> point.timeFromSupplier();
            case HOLDING_COST, DEPOT_HOLDING_COST -> only(costed && hasSpares, terms.holdingCost());
            case SHORTAGE_COST -> only(costed, terms.shortageCost());
            case MIN_FILL_RATE -> terms.minFillRate();
            case TARGET_MEASURE ->
                only(
                        terms.measure() != TargetMeasure.usual(point.varianceRatio()),
                        field.range().placeOf(terms.measure().key()));
            case SPARES, DEPOT_SPARES -> item.owned().level(index);
            case FIXED_SPARES, DEPOT_FIXED_SPARES ->
                only(terms.levels().isFixed(), terms.levels().min());
            case CHANNEL_COST, DEPOT_CHANNEL_COST ->
                only(point.shop().isEmpty(), terms.channelCost().orElse(Double.NaN));
            default -> Double.NaN;
        };
    }

    private static double only(boolean applies, double value) {
        return applies ? value : Double.NaN;
    }

    private static double count(OptionalInt count) {
        return count.isPresent() ? count.getAsInt() : Double.NaN;
    }
}
