package imes.ui.grid;

import static java.util.stream.Collectors.joining;

import imes.model.StockPoint;
import imes.tables.Belief;
import imes.tables.Cell;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.FleetPlan;
import imes.tables.ItemDraft;
import imes.tables.Level;
import imes.tables.Place;
import imes.tables.Range;
import imes.tables.ResolvedRow;
import imes.tables.Resolver;
import imes.tables.SharedTables;
import imes.tables.SubPartFields;
import imes.tables.TableRow;
import imes.tables.Unused;
import imes.text.Numbers;
import imes.ui.workspace.Workspace;
import imes.wording.Derivation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What an input cell shows: the value stated there, or the one that it inherits and from where. */
final class CellContents {
    private static final String DASH = "–";

    private final Workspace workspace;

    CellContents(Workspace workspace) {
        this.workspace = workspace;
    }

    GridColumn.Content ofFleets(CellNotation notation, Place base) {
        List<TableRow> fleets = workspace.draft().tables().fleetsAt(base.name());
        if (fleets.size() < 2) {
            return at(notation, fleets.isEmpty() ? base : fleets.get(0).place());
        }
        String each = fleets.stream()
                        .map(fleet -> fleet.type() + ": "
                                + at(notation, fleet.place()).text())
                        .collect(joining(", "))
                + ". Change them under Fleets.";
        return (notation.field() == Field.SYSTEMS
                        ? notation.show(fleets.stream()
                                .mapToDouble(fleet -> fleet.values()
                                        .number(Field.SYSTEMS, notation.info().timeUnit()))
                                .sum())
                        : GridColumn.Content.prompt("by type"))
                .from(each);
    }

    GridColumn.Content at(CellNotation notation, Place place) {
        if (place.level() == Level.SUB_PART) {
            return workspace
                    .resolutions()
                    .draft(place.item())
                    .flatMap(item -> item.ofSubPart(place.subPart()).get(notation.field()))
                    .map(notation::show)
                    .orElse(GridColumn.Content.NONE)
                    .with(workspace.resolutions().fault(place, Optional.of(notation.field())));
        }
        GridColumn.Content content = place.level() == Level.ROW || place.level() == Level.ITEM
                ? workspace
                        .resolutions()
                        .draft(place.item())
                        .map(item -> ofItem(notation, item, place))
                        .orElse(GridColumn.Content.NONE)
                : shared(notation, place);
        return content.with(workspace.resolutions().fault(place, Optional.of(notation.field())));
    }

    GridColumn.Content fitted(CellNotation notation, ItemDraft item, String type) {
        Optional<Cell> stated = item.on(type).get(Field.UNITS_FITTED);
        if (stated.isPresent()) {
            return notation.show(stated.get())
                    .with(workspace
                            .resolutions()
                            .fault(Place.fitment(item.name(), type), Optional.of(Field.UNITS_FITTED)));
        }
        if (workspace.resolutions().resolver().breakdowns().isSubPart(item.name())) {
            return notOfSubPart(notation, FieldValues.BLANK);
        }
        double perSystem = workspace.resolutions().resolver().depot(item).value(Field.PER_SYSTEM);
        return item.fittedTo().isEmpty()
                ? notation.show(perSystem).from("The units per system, on every type.")
                : notation.show(0).from("It is fitted only to the types that have a number.");
    }

    private GridColumn.Content ofItem(CellNotation notation, ItemDraft item, Place place) {
        Field field = notation.field();
        Resolver resolver = workspace.resolutions().resolver();
        ResolvedRow row = place.level() == Level.ROW ? resolver.row(item, place.name()) : resolver.depot(item);
        if (row.isSubPart() && !SubPartFields.applies(field)) {
            return notOfSubPart(notation, place.level() == Level.ROW ? row.own() : item.values());
        }
        Optional<ResolvedRow.Source> source = row.source(field).filter(stated -> stated.field() == field);
        if (source.isPresent() && source.get().place().equals(place)) {
            return own(notation, item, row, notation.show(source.get().cell()));
        }
        return inherited(notation, item, place, row);
    }

    private GridColumn.Content inherited(CellNotation notation, ItemDraft item, Place place, ResolvedRow row) {
        Field field = notation.field();
        Optional<ResolvedRow.Source> source = row.source(field).filter(stated -> stated.field() == field);
        boolean unused = source.isPresent() && isUnused(source.get(), row);
        if (isStore(item, row) && !SubPartFields.applies(field) && field != Field.OPERATING) {
            return GridColumn.Content.prompt(DASH).from("No units run at this hub.");
        }
        if (isUnsettled(field, place, row) && !isStore(item, row)) {
            return source.filter(stated -> stated.place().level() == Level.CLASS)
                    .map(stated -> notation.show(stated.cell()).from("From " + Derivation.of(stated.place()) + "."))
                    .orElse(GridColumn.Content.prompt(""));
        }
        if (isBelieved(field, row)) {
            return believed(notation, item, row);
        }
        if (field == Field.PER_SYSTEM && !item.fittedTo().isEmpty()) {
            return GridColumn.Content.prompt("by type");
        }
        GridColumn.Content shown = source.isEmpty() || unused
                ? notation.show(row.value(field))
                : notation.show(source.get().cell());
        return shown.from(new Derivation(row, notation.info()).of(field));
    }

    private GridColumn.Content own(CellNotation notation, ItemDraft item, ResolvedRow row, GridColumn.Content shown) {
        Field field = notation.field();
        Resolver resolver = workspace.resolutions().resolver();
        boolean corrected = field.workedOut() == Field.FAILURE_RATE && row.hasHistory();
        if (!corrected && !Unused.isPossible(field, row)) {
            return shown;
        }
        if (corrected) {
            return Belief.of(resolver.depot(item), resolver.running(item))
                    .map(belief -> belief.correction() * belief.baseFactor(row))
                    .filter(factor -> Math.abs(factor - 1) > 1e-3)
                    .map(factor -> notation.show(
                                    Numbers.rounded(row.value(field) * (field.isInverse() ? 1 / factor : factor), 3))
                            .text())
                    .map(used -> shown.noted(
                            shown.text() + " → " + used,
                            "The history corrects the stated " + shown.text() + ", so the plan uses " + used + "."))
                    .orElse(shown);
        }
        return Unused.why(field, resolver.routes(item), row.base())
                .map(shown::unused)
                .orElse(shown);
    }

    private static GridColumn.Content notOfSubPart(CellNotation notation, FieldValues stated) {
        String why = SubPartFields.whyNot(notation.field());
        return stated.get(notation.field())
                .map(cell -> notation.show(cell).unused(why))
                .orElse(GridColumn.Content.prompt(DASH).from("This does not apply to a sub-part. " + why));
    }

    private boolean isStore(ItemDraft item, ResolvedRow row) {
        Resolver resolver = workspace.resolutions().resolver();
        return !row.runs()
                && (row.isSubPart() || resolver.supplyTree().isHub(row.base()))
                && resolver.routes(item).isStore(row.base());
    }

    /** What the bases may yet override is not shown for the part, nor anything for a base where it does not run. */
    private static boolean isUnsettled(Field field, Place place, ResolvedRow row) {
        return place.level() == Level.ITEM
                ? field.perBase()
                : !row.runs() && !field.isStock() && field != Field.OPERATING;
    }

    /** Channels play no part beside a turnaround. */
    private static boolean isUnused(ResolvedRow.Source stated, ResolvedRow row) {
        return stated.field().range() == Range.CHANNELS
                && stated.cell() instanceof Cell.Amount
                && Double.isNaN(row.value(stated.field()));
    }

    private static boolean isBelieved(Field field, ResolvedRow row) {
        return field == Field.FAILURE_RATE && (row.hasHistory() || row.value(Field.RATE_FACTOR) != 1);
    }

    private GridColumn.Content believed(CellNotation notation, ItemDraft item, ResolvedRow row) {
        return notation.show(workspace.resolutions().item(item).stream()
                        .flatMap(known -> known.part().bases().stream())
                        .filter(base -> base.name().equals(row.base()))
                        .mapToDouble(StockPoint::failureRate)
                        .findFirst()
                        .orElse(Double.NaN))
                .from(("The believed rate, after the " + (row.hasHistory() ? "history. " : "rate factor. ")
                                + new Derivation(row, notation.info()).of(Field.FAILURE_RATE))
                        .strip());
    }

    /** What a row of Fleet changes leaves out, and an earlier row of its fleet states. */
    private Optional<Cell> carried(Field field, Place place) {
        if (place.level() != Level.FLEET_CHANGE
                || workspace.draft().tables().values(place).states(field)) {
            return Optional.empty();
        }
        FleetPlan plan = workspace.resolutions().resolver().fleetPlan();
        return FleetPlan.monthOf(place)
                .flatMap(month -> plan.values(place.base(), place.type(), month).get(field));
    }

    /** Left empty, it is decided for each part. */
    private GridColumn.Content depotStock(CellNotation notation) {
        Resolver resolver = workspace.resolutions().resolver();
        boolean some = workspace.draft().items().stream()
                .anyMatch(item -> resolver.depot(item).value(Field.DEPOT_HOLDS_STOCK) > 0);
        return (some ? GridColumn.Content.prompt("by part") : notation.show(0))
                .from("The depot holds only sub-parts, and parts that have spares or a holding cost there.");
    }

    private GridColumn.Content shared(CellNotation notation, Place place) {
        SharedTables tables = workspace.draft().tables();
        Optional<Cell> carried = carried(notation.field(), place);
        if (carried.isPresent()) {
            return notation.show(carried.get()).from("It carries on from this fleet's earlier rows.");
        }
        List<Place> chain = new ArrayList<>(List.of(place));
        if (place.level().page() == Level.FLEET) {
            chain.add(Place.base(place.base()));
        }
        if (place.level().page().isInherited()) {
            chain.add(Place.DEFAULTS);
        }
        for (Place each : chain) {
            FieldValues values = tables.values(each);
            if (values.states(notation.field())) {
                GridColumn.Content shown =
                        notation.show(values.get(notation.field()).orElseThrow());
                return each.equals(place) ? shown : shown.from("From " + Derivation.of(each) + ".");
            }
            if (values.statesAny(notation.field())) {
                return GridColumn.Content.prompt("");
            }
        }
        if (notation.field() == Field.DEPOT_HOLDS_STOCK) {
            return depotStock(notation);
        }
        if (place.level() == Level.SHOP && notation.field() == Field.CHANNELS) {
            return GridColumn.Content.prompt("needed");
        }
        return notation.show(notation.field().whenAbsent().value().orElse(Double.NaN))
                .from("");
    }
}
