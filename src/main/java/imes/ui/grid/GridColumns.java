package imes.ui.grid;

import imes.analysis.Site;
import imes.model.Depot;
import imes.model.Item;
import imes.presentation.NumberStyle;
import imes.presentation.Value;
import imes.result.ServiceLevel;
import imes.tables.Cell;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.tables.Level;
import imes.tables.NamedRow;
import imes.tables.Place;
import imes.text.InputException;
import imes.text.Words;
import imes.ui.support.ColumnTitle;
import imes.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The columns of the input tables: names, then inputs, then results. */
final class GridColumns {
    private final Workspace workspace;
    private final CellContents contents;
    private final ShopAndPoolColumns sharing;

    GridColumns(Workspace workspace) {
        this.workspace = workspace;
        contents = new CellContents(workspace);
        sharing = new ShopAndPoolColumns(workspace);
    }

    List<GridColumn> of(Level level) {
        Stream<GridColumn> inputs = ShownFields.of(level, workspace).stream().map(field -> input(field, level));
        return (switch (level) {
                    case ROW -> ofRows(inputs);
                    case ITEM, FITMENT -> ofParts(inputs.toList());
                    case BASE ->
                        Stream.of(
                                Stream.of(
                                        name("base", "Base", "A site that runs systems or owns spares.", Place::name),
                                        systems()),
                                inputs);
                    case FLEET ->
                        Stream.of(
                                Stream.of(
                                        name("base", "Base", "The fleet's base.", Place::name),
                                        name(
                                                "type",
                                                "Type",
                                                "The type of aircraft, ship or machine. One type needs no name.",
                                                Place::type)),
                                inputs);
                    case CLASS ->
                        Stream.of(
                                Stream.of(name(
                                        "class",
                                        "Class",
                                        "Parts that share targets or costs, such as an essentiality.",
                                        Place::name)),
                                inputs);
                    case SHOP ->
                        Stream.of(
                                Stream.of(
                                        name(
                                                "shop",
                                                "Shop",
                                                "A repair shop whose channels all its parts share.",
                                                Place::name),
                                        sharing.site()),
                                inputs,
                                sharing.shopResults());
                    case POOL ->
                        Stream.of(
                                Stream.of(
                                        name("pool", "Pool", "Bases that lend one another spares.", Place::name),
                                        sharing.members()),
                                inputs);
                    case DEFAULTS -> Stream.of(inputs);
                })
                .flatMap(part -> part)
                .toList();
    }

    private String itemLabel() {
        return workspace.resolutions().isPlain() ? "Item" : "Part";
    }

    private Stream<Stream<GridColumn>> ofRows(Stream<GridColumn> inputs) {
        return Stream.of(
                Stream.of(name("item", itemLabel(), "The item of this row.", Place::item))
                        .filter(any -> workspace.item().isEmpty()),
                Stream.of(name("base", "Base", "The same name in two items is the same base.", Place::name)),
                inputs,
                Stream.of(
                        level("plan", "Plan spares", "The spares that the plan recommends.", Field.FIXED_SPARES),
                        result(
                                "fill",
                                "Fill rate",
                                "The share of time with a spare on the shelf, under the plan.",
                                NumberStyle.PERCENT,
                                Site::fillRate)),
                Stream.of(result(
                                "ownFill",
                                "Own fill rate",
                                "The share of time with a spare on the base's own shelf. The fill rate counts every shelf of its pool.",
                                NumberStyle.PERCENT,
                                site -> site.lending(ServiceLevel::ownFillRate)))
                        .filter(any -> !workspace.draft().tables().pools().isEmpty()));
    }

    private Stream<Stream<GridColumn>> ofParts(List<GridColumn> inputs) {
        boolean all = workspace.settings().allColumns().get();
        boolean plain = workspace.resolutions().isPlain();
        List<ItemDraft> scope = workspace.scope();
        List<String> named = workspace.draft().tables().types();
        List<String> types = Stream.concat(
                        named.stream().filter(any -> named.size() > 1 || all),
                        scope.stream().flatMap(item -> item.fittedTo().stream()).map(NamedRow::name))
                .distinct()
                .toList();
        boolean classes = all
                || !workspace.draft().tables().classes().isEmpty()
                || scope.stream().anyMatch(item -> !item.className().isEmpty());
        List<Depot> depots = scope.stream()
                .flatMap(item -> workspace.resolutions().item(item).stream())
                .map(Item::depot)
                .toList();
        int afterPerSystem = 1 + inputs.stream().map(GridColumn::id).toList().indexOf(Field.PER_SYSTEM.id());
        return Stream.of(
                Stream.of(
                        name("item", itemLabel(), "A part number or name.", Place::item),
                        text(
                                "description",
                                "Description",
                                "Any text.",
                                ItemDraft::description,
                                (tables, row, text) ->
                                        tables.changeItem(row.item(), item -> item.withDescription(text)))),
                Stream.of(text(
                                "class",
                                "Class",
                                "Its class, whose values it inherits. A new name adds a class.",
                                ItemDraft::className,
                                (tables, row, text) -> tables.setClass(row.item(), Words.name(text))))
                        .filter(any -> classes),
                inputs.stream().limit(afterPerSystem),
                types.stream().map(this::fitted),
                inputs.stream().skip(afterPerSystem),
                Stream.of(level(
                                "depotPlan",
                                "Depot plan",
                                "The spares that the plan keeps at the depot.",
                                Field.DEPOT_FIXED_SPARES))
                        .filter(any -> plain
                                || all
                                || workspace.resolutions().states(Field.DEPOT_FIXED_SPARES)
                                || depots.stream()
                                        .anyMatch(depot -> depot.holdingCost().isPresent())),
                Stream.of(result(
                                "depotLoad",
                                "Depot load",
                                "The work offered to the depot, as a share of its capacity.",
                                NumberStyle.PERCENT,
                                Site::load))
                        .filter(any -> plain
                                || depots.stream()
                                        .anyMatch(depot -> depot.channels().isPresent())));
    }

    private GridColumn name(String id, String label, String help, Function<Place, String> name) {
        return new GridColumn(
                id,
                new ColumnTitle(label, "", help, false),
                GridColumn.Kind.NAME,
                row -> GridColumn.Content.of(name.apply(row))
                        .with(
                                name.apply(row).isEmpty()
                                        ? Optional.empty()
                                        : workspace.resolutions().fault(row, Optional.empty())),
                Optional.empty());
    }

    private GridColumn text(
            String id, String label, String help, Function<ItemDraft, String> text, GridColumn.Editor editor) {
        return new GridColumn(
                id,
                new ColumnTitle(label, "", help, false),
                GridColumn.Kind.INPUT,
                row -> workspace
                        .resolutions()
                        .draft(row.item())
                        .map(text)
                        .map(GridColumn.Content::of)
                        .orElse(GridColumn.Content.NONE),
                Optional.of(editor));
    }

    private GridColumn input(Field field, Level level) {
        CellNotation notation = CellNotation.of(field, workspace);
        boolean ofFleet = level == Level.BASE && field.isUsage();
        return new GridColumn(
                field.id(),
                notation.title(),
                GridColumn.Kind.INPUT,
                row -> ofFleet ? contents.ofFleets(notation, row) : contents.at(notation, row),
                Optional.of((tables, row, text) -> tables.change(
                        ofFleet ? soleFleet(tables, row).orElse(row) : row, values -> notation.type(values, text))));
    }

    /** A base with one fleet has it on its own row, so that a planner with one type needs one table. */
    private GridColumn systems() {
        CellNotation notation = CellNotation.of(Field.SYSTEMS, workspace);
        return new GridColumn(
                Field.SYSTEMS.id(),
                notation.title(),
                GridColumn.Kind.INPUT,
                row -> contents.ofFleets(notation, row),
                Optional.of((tables, row, text) -> {
                    Optional<Place> fleet = soleFleet(tables, row);
                    if (fleet.isPresent() || !text.isBlank()) {
                        tables.change(
                                fleet.orElse(Place.fleet(
                                        row.name(), workspace.draft().tables().typeForNewFleet(row.name()))),
                                values -> notation.type(values, text));
                    }
                }));
    }

    private static Optional<Place> soleFleet(DraftEditor tables, Place base) {
        List<Place> fleets = tables.fleetsAt(base.name());
        if (fleets.size() > 1) {
            throw new InputException("", base.name() + " has several types. Change each one's figures under Fleets.");
        }
        return fleets.stream().findFirst();
    }

    private GridColumn fitted(String type) {
        CellNotation notation = CellNotation.of(Field.UNITS_FITTED, workspace);
        return new GridColumn(
                "fittedTo-" + type,
                new ColumnTitle("Fitted to", type, Field.UNITS_FITTED.help(), true),
                GridColumn.Kind.INPUT,
                row -> workspace
                        .resolutions()
                        .draft(row.item())
                        .map(item -> item.on(type)
                                .get(Field.UNITS_FITTED)
                                .map(notation::show)
                                .orElseGet(() -> item.fittedTo().isEmpty()
                                        ? notation.show(workspace
                                                        .resolutions()
                                                        .resolver()
                                                        .depot(item)
                                                        .value(Field.PER_SYSTEM))
                                                .from("The units per system, on every type.")
                                        : notation.show(0).from("Only the types with a number carry it."))
                                .with(workspace
                                        .resolutions()
                                        .fault(Place.fitment(row.item(), type), Optional.of(Field.UNITS_FITTED))))
                        .orElse(GridColumn.Content.NONE),
                Optional.of((tables, row, text) -> fit(tables, row.item(), type, notation, text)));
    }

    /** The first number for one type leaves the other types as they are shown, not at none. */
    private void fit(DraftEditor tables, String item, String type, CellNotation notation, String text) {
        List<String> types = workspace.draft().tables().types();
        if (!text.isBlank()
                && types.stream()
                        .allMatch(
                                each -> tables.values(Place.fitment(item, each)).isEmpty())) {
            Cell perSystem =
                    tables.values(Place.item(item)).get(Field.PER_SYSTEM).orElse(new Cell.Amount(1));
            types.forEach(each ->
                    tables.change(Place.fitment(item, each), values -> values.with(Field.UNITS_FITTED, perSystem)));
        }
        tables.change(Place.fitment(item, type), values -> notation.type(values, text));
    }

    /** A planned level. Typing over it fixes it. */
    private GridColumn level(String id, String label, String help, Field fixed) {
        GridColumn planned = result(
                id,
                label,
                help + " Type a number to fix the level, and Delete to release it.",
                NumberStyle.COUNT,
                Site::spares);
        CellNotation notation = CellNotation.of(fixed, workspace);
        return new GridColumn(
                id,
                planned.title(),
                GridColumn.Kind.RESULT,
                row -> workspace
                        .resolutions()
                        .draft(row.item())
                        .flatMap(item -> (fixed.perBase() ? item.at(row.name()) : item.values()).get(fixed))
                        .map(notation::show)
                        .map(level -> new GridColumn.Content(
                                level.text(),
                                level.full(),
                                level.order(),
                                GridColumn.Tone.FIXED,
                                "Fixed by you. Delete releases it.",
                                workspace.resolutions().fault(row, Optional.of(fixed))))
                        .orElseGet(() -> planned.content().apply(row)),
                Optional.of((tables, row, text) -> tables.change(row, values -> notation.type(values, text))));
    }

    private GridColumn result(String id, String label, String help, NumberStyle style, ToDoubleFunction<Site> figure) {
        return new GridColumn(
                id,
                new ColumnTitle(label, "", help, true),
                GridColumn.Kind.RESULT,
                row -> workspace
                        .resolutions()
                        .draft(row.item())
                        .map(workspace.solver()::outcome)
                        .flatMap(outcome -> outcome.shown()
                                .flatMap(result -> Site.all(result)
                                        .filter(site -> row.level() == Level.ITEM
                                                ? site.isDepot()
                                                : site.base().equals(Optional.of(row.name())))
                                        .findFirst())
                                .map(site -> Value.of(figure.applyAsDouble(site), style))
                                .map(value -> GridColumn.Content.of(
                                        value,
                                        outcome.current().isPresent() ? GridColumn.Tone.PLAIN : GridColumn.Tone.STALE)))
                        .orElse(GridColumn.Content.NONE),
                Optional.empty());
    }
}
