package imes.ui.grid;

import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.ItemDraft;
import imes.tables.Level;
import imes.tables.TableRow;
import imes.tables.VersionOne;
import imes.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Which fields an input table has columns for: those that nearly every planner needs there, and those that are in use. */
final class ShownFields {
    private static final Set<Field> NOT_IN_THE_PAPER = Set.of(
            Field.UNIT_PRICE,
            Field.PER_SYSTEM,
            Field.DEPOT_HOLDING_COST,
            Field.DEPOT_SPARES,
            Field.DEPOT_CHANNEL_COST,
            Field.CHANNEL_COST);

    private ShownFields() {}

    static List<Field> of(Level level, Workspace workspace, boolean all) {
        Draft draft = workspace.draft();
        Set<Field> shown = FieldValues.fieldsOf(rows(level, workspace).map(TableRow::values));
        shown.addAll(
                workspace.resolutions().isPlain() && (level == Level.ITEM || level == Level.ROW)
                        ? VersionOne.fieldsAt(level).stream()
                                .filter(field -> !NOT_IN_THE_PAPER.contains(field))
                                .toList()
                        : usual(level, workspace));
        workspace
                .resolutions()
                .faults()
                .filter(fault -> fault.place().level() == level)
                .forEach(fault -> fault.field().ifPresent(shown::add));
        shown.addAll(overTime(level, workspace));
        if (level != Level.ITEM && level != Level.ROW && draft.states(Field.MCBUR) && shown.contains(Field.HOURS_RUN)) {
            shown.add(Field.CYCLES_RUN);
        }
        return level.fields().stream()
                .filter(field -> !field.isFixedLevel())
                .filter(field -> shown.contains(field) || (all && (level == Level.ITEM || !field.isOfPeriods())))
                .toList();
    }

    private static List<Field> overTime(Level level, Workspace workspace) {
        FieldValues defaults = workspace.draft().tables().defaults();
        List<Field> fields = new ArrayList<>();
        if (workspace.draft().horizon().isPresent()) {
            fields.addAll(level == Level.ITEM ? List.of(Field.LEAD_TIME, Field.LAST_ORDER) : List.of(Field.SEASON));
        }
        if (level == Level.ITEM
                && workspace.scope().stream().anyMatch(item -> item.values().states(Field.LAST_ORDER))) {
            fields.add(Field.SCRAP_RATE);
        }
        if (defaults.states(Field.HORIZON_FROM) || defaults.states(Field.HORIZON_TO)) {
            fields.addAll(List.of(Field.HORIZON_FROM, Field.HORIZON_TO));
        }
        return fields;
    }

    private static Stream<TableRow> rows(Level level, Workspace workspace) {
        return level.isShared()
                ? workspace.draft().rows(level).stream()
                : workspace.scope().stream().flatMap(item -> item.rows(level));
    }

    private static List<Field> usual(Level level, Workspace workspace) {
        return switch (level) {
            case ROW -> atBases(workspace);
            case ITEM -> ofParts(workspace);
            case CLASS ->
                List.of(
                        Field.HOLDING_RATE,
                        Field.SHORTAGE_COST,
                        Field.MIN_FILL_RATE,
                        Field.GROUP_FILL_RATE,
                        Field.GROUNDS_SYSTEM);
            case FLEET, FLEET_CHANGE -> List.of(Field.SYSTEMS, Field.HOURS_RUN);
            case BASE -> List.of(Field.HOURS_RUN, Field.TIME_TO_DEPOT, Field.TIME_FROM_DEPOT, Field.MIN_FILL_RATE);
            case DEFAULTS ->
                List.of(
                        Field.SYSTEMS_NAME,
                        Field.DEPOT_HOLDS_STOCK,
                        Field.TIME_TO_DEPOT,
                        Field.TIME_FROM_DEPOT,
                        Field.HOLDING_RATE,
                        Field.SHORTAGE_COST,
                        Field.MIN_FILL_RATE);
            default -> level.fields();
        };
    }

    /** A planner's terms stand in for the rates, unless the parts in view are stated in rates. */
    private static List<Field> ofParts(Workspace workspace) {
        Set<Field> stated = FieldValues.fieldsOf(workspace.scope().stream().flatMap(ItemDraft::allValues));
        List<TableRow> shops = workspace.draft().tables().shops();
        List<Field> fields = new ArrayList<>(List.of(Field.UNIT_PRICE, Field.PER_SYSTEM, Field.LAST_ORDER));
        if (shops.stream().anyMatch(shop -> shop.base().isEmpty())) {
            fields.addAll(List.of(Field.DEPOT_REPAIR_TIME, Field.DEPOT_SHOP));
        }
        if (workspace.item().isEmpty()
                && shops.stream().anyMatch(shop -> !shop.base().isEmpty())) {
            fields.addAll(List.of(Field.BASE_REPAIR_SHARE, Field.REPAIR_TIME, Field.SHOP));
        }
        Stream.of(Field.MTBUR, Field.DEPOT_TURNAROUND)
                .filter(term -> term.alternatives().stream().noneMatch(stated::contains))
                .forEach(fields::add);
        return fields;
    }

    /** What the items in view come to at each base, as far as any table states it. */
    private static List<Field> atBases(Workspace workspace) {
        Set<Field> stated = FieldValues.fieldsOf(Stream.concat(
                workspace.draft().tables().inherited(),
                workspace.scope().stream().flatMap(ItemDraft::allValues)));
        boolean shop = Field.REPAIR_RATE.alternatives().stream().anyMatch(stated::contains);
        // The list of all parts needs the room for their plans. Bases and Fleets show the hours and cycles.
        boolean onePart = workspace.item().isPresent();
        return Level.ROW.fields().stream()
                .filter(field -> switch (field) {
                    case OPERATING, FAILURE_RATE, TIME_TO_DEPOT, TIME_FROM_DEPOT, MIN_FILL_RATE, SPARES -> true;
                    case HOURS_RUN -> onePart && (stated.contains(Field.MTBUR) || stated.contains(Field.MTBF));
                    case CYCLES_RUN -> onePart && stated.contains(Field.MCBUR);
                    case HOLDING_COST -> stated.contains(field) || stated.contains(Field.HOLDING_RATE);
                    case MTBUR, MTBF, MCBUR, NO_FAULT_FOUND, HOLDING_RATE -> false;
                    case BASE_REPAIR_SHARE, CHANNELS -> shop;
                    default -> stated.contains(field);
                })
                .toList();
    }
}
