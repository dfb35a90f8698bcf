package imes.tables;

import imes.text.Words;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Tells why a value that a part or one of its rows states has no effect on its plan, and what would give it one. */
public final class Unused {
    /** The fields that can be left with no effect by the others. */
    private static final Set<Field> FIELDS = Collections.unmodifiableSet(EnumSet.of(
            Field.SHOP,
            Field.DEPOT_SHOP,
            Field.CHANNELS,
            Field.DEPOT_CHANNELS,
            Field.CHANNEL_COST,
            Field.DEPOT_CHANNEL_COST,
            Field.TURNAROUND,
            Field.REPAIR_TIME,
            Field.REPAIR_RATE,
            Field.NO_FAULT_FOUND,
            Field.LEAD_TIME,
            Field.SHORTAGE_COST,
            Field.TARGET_MEASURE,
            Field.LIFE_LIMIT,
            Field.CALENDAR_LIMIT,
            Field.RATE_FACTOR));

    private Unused() {}

    /** Whether {@link #why} can have anything to say, which spares most cells the work of finding the part's routes. */
    public static boolean isPossible(Field field, ResolvedRow row) {
        return FIELDS.contains(field) || row.isSubPart() || (!row.base().isEmpty() && !row.runs());
    }

    /** Of a value that the part states for a base, or for itself where the base is empty. Empty if it has some effect. */
    public static Optional<String> why(Field field, Routes routes, String base) {
        return UnusedInNetwork.why(field, routes, base).or(() -> atEvery(field, routes, base));
    }

    private static Optional<String> atEvery(Field field, Routes routes, String base) {
        if (!FIELDS.contains(field) || !routes.removed()) {
            return Optional.empty();
        }
        List<ResolvedRow> bases = routes.basesWith(field).stream()
                .filter(row -> base.isEmpty() || row.base().equals(base))
                .toList();
        List<ResolvedRow> rows = field.perBase() ? bases : List.of(routes.depot());
        List<Optional<String>> reasons = rows.stream()
                .map(row -> row.term(field) == field && row.isStated(field)
                        ? at(field, row, bases, routes)
                        : Optional.<String>empty())
                .toList();
        return !reasons.isEmpty() && reasons.stream().allMatch(Optional::isPresent) ? reasons.get(0) : Optional.empty();
    }

    private static Optional<String> at(Field field, ResolvedRow row, List<ResolvedRow> bases, Routes routes) {
        return switch (field) {
            case SHOP, CHANNELS, CHANNEL_COST, TURNAROUND, REPAIR_TIME, REPAIR_RATE ->
                row.value(Field.BASE_REPAIR_SHARE) == 0
                        ? Optional.of(
                                "The base repairs none of these units. To have it count, state the share that is repaired at the base."
                                        + unknownShop(field, row))
                        : ofShop(field, row, Field.TURNAROUND, Field.REPAIR_TIME);
            case DEPOT_SHOP, DEPOT_CHANNELS, DEPOT_CHANNEL_COST ->
                !routes.reaches(row) && row.value(Field.SCRAP_RATE) != 1
                        ? Optional.of("The bases repair all these units themselves." + unknownShop(field, row))
                        : ofShop(field, row, Field.DEPOT_TURNAROUND, Field.DEPOT_REPAIR_TIME);
            case NO_FAULT_FOUND ->
                when(
                        row.term(Field.FAILURE_RATE) != Field.MTBF,
                        "It counts only with an MTBF. Any other rate holds those removals already.");
            case LEAD_TIME ->
                when(
                        row.value(Field.SCRAP_RATE) == 0 && !row.isStated(Field.HORIZON_FROM),
                        "No unit is scrapped, so none is ordered. To have it count, state a scrap rate.");
            case SHORTAGE_COST ->
                when(
                        row.value(field) > 0 && bases.stream().noneMatch(base -> base.isStated(Field.HOLDING_COST)),
                        "There is no holding cost to weigh it against. To have it count, state a holding rate.");
            case TARGET_MEASURE ->
                when(row.value(Field.MIN_FILL_RATE) == 0, "There is no minimum fill rate for it to measure.");
            default ->
                when(
                        row.hasHistory() && bases.stream().noneMatch(base -> base.isStated(Field.FAILURE_RATE)),
                        "The part's rate comes from its history alone.");
        };
    }

    private static Optional<String> ofShop(Field field, ResolvedRow row, Field turnaround, Field repairTime) {
        boolean limits = field.isName() || row.source(field).orElseThrow().cell() instanceof Cell.Amount;
        if (field.workedOut() == repairTime.workedOut() || !limits) {
            return Optional.empty();
        }
        if (row.term(turnaround) == turnaround) {
            return Optional.of(
                    "A turnaround includes queueing already. To have this count, state the hands-on time as the "
                            + repairTime.noun() + ", in place of the turnaround." + unknownShop(field, row));
        }
        return when(
                field.atBase() == Field.CHANNEL_COST && row.shop().isPresent(),
                "The shared shop's own bench cost counts instead.");
    }

    private static String unknownShop(Field field, ResolvedRow row) {
        return row.source(field)
                .filter(source -> field.isName())
                .map(source -> Place.shop(CellText.editable(field, source.cell()), row.base()))
                .filter(shop -> !row.sharing().has(shop))
                .map(shop -> " There is no " + shop.describe() + " either; add it to the Shops table.")
                .orElse("");
    }

    private static Optional<String> when(boolean unused, String reason) {
        return unused ? Optional.of(reason) : Optional.empty();
    }

    /** The label of a yes-or-no field is a clause. */
    private static String noun(Field field) {
        if (field.quantity() == Quantity.FLAG) {
            return "value of \"" + field.label() + "\"";
        }
        return field.range() == Range.CHANNELS ? "number of " + field.noun() : field.noun();
    }

    /** A notice for each kind of unused value that some parts state themselves. A value that they only inherit is meant for others. */
    static List<String> notices(List<ItemDraft> items, Resolver resolver) {
        Map<List<String>, Set<String>> parts = new LinkedHashMap<>();
        for (ItemDraft item : items) {
            boolean networked =
                    resolver.supplyTree().hasHubs() || resolver.breakdowns().isSubPart(item.name());
            if (!networked && Collections.disjoint(FieldValues.fieldsOf(item.allValues()), FIELDS)) {
                continue;
            }
            Routes routes = resolver.routes(item);
            List<TableRow> rows = Stream.of(Level.ITEM, Level.FITMENT, Level.ROW)
                    .flatMap(item::rows)
                    .toList();
            for (Field field : FieldValues.fieldsOf(rows.stream().map(TableRow::values))) {
                rows.stream()
                        .filter(row -> row.values().states(field))
                        .forEach(row -> why(field, routes, row.base())
                                .ifPresent(why -> parts.computeIfAbsent(
                                                List.of(noun(field), why), key -> new LinkedHashSet<>())
                                        .add(row.base().isEmpty() ? item.name() : item.name() + " at " + row.base())));
            }
        }
        return parts.entrySet().stream()
                .map(each ->
                        "The " + each.getKey().get(0) + " stated for " + Words.list(List.copyOf(each.getValue()), 5)
                                + " has no effect. " + each.getKey().get(1))
                .toList();
    }
}
