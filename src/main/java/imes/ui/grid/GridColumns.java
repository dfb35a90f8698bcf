package imes.ui.grid;

import imes.analysis.SiteResult;
import imes.presentation.NumberStyle;
import imes.presentation.Value;
import imes.result.ServiceLevel;
import imes.tables.Alternates;
import imes.tables.Cell;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.tables.Key;
import imes.tables.Level;
import imes.tables.Place;
import imes.tables.ResolvedRow;
import imes.tables.SharedTables;
import imes.text.InputException;
import imes.text.Words;
import imes.ui.support.ColumnTitle;
import imes.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The columns of the input tables: names, then inputs, then results. */
final class GridColumns {
    private final Workspace workspace;
    private final boolean all;
    private final CellContents contents;
    private final ShopAndPoolColumns sharing;

    GridColumns(Workspace workspace) {
        this(workspace, workspace.settings().allColumns().get());
    }

    /** With {@code all}, it has the columns that are not in use too. */
    GridColumns(Workspace workspace, boolean all) {
        this.workspace = workspace;
        this.all = all;
        contents = new CellContents(workspace);
        sharing = new ShopAndPoolColumns(workspace);
    }

    List<GridColumn> of(Level level) {
        List<GridColumn> columns = new ArrayList<>();
        for (Key.Column key : level.keyColumns()) {
            if (level == Level.SHOP && key.key() == Key.BASE) {
                columns.add(sharing.site(key));
            } else if (level != Level.ROW
                    || key.key() != Key.ITEM
                    || workspace.item().isEmpty()) {
                columns.add(name(key));
            }
        }
        if (level.listsBases()) {
            columns.add(sharing.members());
        }
        List<GridColumn> inputs = ShownFields.of(level, workspace, all).stream()
                .map(field -> input(field, level))
                .toList();
        if (level == Level.BASE) {
            columns.add(systems());
        }
        columns.addAll(level == Level.ITEM ? LastOrders.inSight(ofParts(inputs)) : inputs);
        switch (level) {
            case ROW -> addBaseResults(columns);
            case ITEM -> addDepotResults(columns);
            case SHOP -> sharing.shopResults().forEach(columns::add);
            case BASE -> columns.sort(Comparator.comparing(GridColumns::followsSupplier));
            case SUB_PART -> {
                SubPartRows.figures(workspace, all)
                        .forEach(field -> columns.add(SubPartRows.ofSubPart(input(field, Level.ITEM))));
                if (all) {
                    columns.add(SubPartRows.ofSubPart(description()));
                }
            }
            default -> {}
        }
        return List.copyOf(columns);
    }

    /** A base's supplier stands beside its name. */
    private static boolean followsSupplier(GridColumn column) {
        return column.kind() != GridColumn.Kind.NAME && !column.id().equals(Field.SUPPLIER.id());
    }

    private void addBaseResults(List<GridColumn> columns) {
        columns.add(level("plan", "Plan spares", "The spares that the plan recommends.", Field.FIXED_SPARES));
        columns.add(result(
                "fill",
                "Fill rate",
                "The share of time with a spare on the shelf under the plan, or whatever else the target measures.",
                NumberStyle.PERCENT,
                SiteResult::served));
        if (!workspace.draft().tables().pools().isEmpty()) {
            columns.add(result(
                    "ownFill",
                    "Own fill rate",
                    "The share of time with a spare on the base's own shelf. The fill rate counts every shelf of its pool.",
                    NumberStyle.PERCENT,
                    site -> site.lending(ServiceLevel::ownFillRate)));
        }
    }

    private GridColumn description() {
        return text(
                "description",
                "Description",
                "Any text.",
                ItemDraft::description,
                (editor, row, text) -> editor.changeItem(row.item(), item -> item.withDescription(text)));
    }

    private List<GridColumn> ofParts(List<GridColumn> inputs) {

        SharedTables tables = workspace.draft().tables();
        List<GridColumn> columns = new ArrayList<>();
        boolean bare = workspace.resolutions().isPlain()
                && workspace.item().filter(item -> item.description().isEmpty()).isPresent();
        if (all || !bare) {
            columns.add(description());
        }
        if (all
                || !tables.classes().isEmpty()
                || workspace.scope().stream().anyMatch(item -> !item.className().isEmpty())) {
            columns.add(text(
                    "class",
                    "Class",
                    "Its class, whose values it inherits. A new name adds a class.",
                    ItemDraft::className,
                    (editor, row, text) -> editor.setClass(row.item(), Words.name(text))));
        }
        if (all || workspace.draft().hasAlternates()) {
            columns.add(text(
                    Alternates.KEY,
                    Alternates.LABEL,
                    Alternates.HELP,
                    item -> Alternates.write(item.alternates()),
                    (editor, row, text) ->
                            editor.changeItem(row.item(), item -> item.withAlternates(Alternates.read(text)))));
        }
        Set<String> types = new LinkedHashSet<>(all || tables.types().size() > 1 ? tables.types() : List.of());
        workspace.scope().forEach(item -> item.fittedTo().forEach(type -> types.add(type.name())));
        for (GridColumn input : inputs) {
            columns.add(input);
            if (input.id().equals(Field.PER_SYSTEM.id())) {
                types.forEach(type -> columns.add(fitted(type)));
            }
        }
        return columns;
    }

    private void addDepotResults(List<GridColumn> columns) {
        boolean plain = workspace.resolutions().isPlain();
        List<ResolvedRow> depots = workspace.scope().stream()
                .map(workspace.resolutions().resolver()::depot)
                .toList();
        if (all
                || workspace.resolutions().states(Field.DEPOT_FIXED_SPARES)
                || depots.stream().anyMatch(depot -> depot.value(Field.DEPOT_HOLDS_STOCK) > 0)) {
            columns.add(level(
                    "depotPlan",
                    "Depot plan",
                    "The spares that the plan keeps at the depot.",
                    Field.DEPOT_FIXED_SPARES));
        }
        if (plain || depots.stream().anyMatch(depot -> depot.value(Field.DEPOT_CHANNELS) > 0)) {
            columns.add(result(
                    "depotLoad",
                    "Depot load",
                    "The work offered to the depot, as a share of its capacity.",
                    NumberStyle.PERCENT,
                    SiteResult::load));
        }
    }

    private GridColumn name(Key.Column column) {
        Key key = column.key();
        String label = column.label();
        return new GridColumn(
                key.id(),
                new ColumnTitle(label, "", column.help(), false),
                GridColumn.Kind.NAME,
                row -> row.get(key).isEmpty() && key != Key.SUB_PART
                        ? GridColumn.Content.NONE
                        : GridColumn.Content.of(row.get(key))
                                .with(workspace.resolutions().fault(row, Optional.empty())),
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
                title(notation),
                GridColumn.Kind.INPUT,
                row -> ofFleet ? contents.ofFleets(notation, row) : contents.at(notation, row),
                Optional.of((tables, row, text) -> tables.change(
                        ofFleet ? soleFleet(tables, row).orElse(row) : row, values -> notation.type(values, text))));
    }

    private ColumnTitle title(CellNotation notation) {
        ColumnTitle title = notation.title();
        Field field = notation.field();
        String label = notation.inverted()
                ? title.label()
                : FieldTitles.of(field, workspace.draft().tables());
        return new ColumnTitle(label, title.unit(), title.help(), field != Field.SUPPLIER);
    }

    /** A base with one fleet has it on its own row, so that a planner with one type needs one table. */
    private GridColumn systems() {
        CellNotation notation = CellNotation.of(Field.SYSTEMS, workspace);
        return new GridColumn(
                Field.SYSTEMS.id(),
                title(notation),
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
                        .map(item -> contents.fitted(notation, item, type))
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
                SiteResult::spares);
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

    private GridColumn result(
            String id, String label, String help, NumberStyle style, ToDoubleFunction<SiteResult> figure) {
        return new GridColumn(
                id,
                new ColumnTitle(label, "", help, true),
                GridColumn.Kind.RESULT,
                row -> workspace
                        .resolutions()
                        .draft(row.item())
                        .map(workspace.solver()::outcome)
                        .flatMap(outcome -> outcome.shown()
                                .flatMap(result -> SiteResult.all(result)
                                        .filter(site -> row.level() == Level.ITEM
                                                ? site.isDepot()
                                                : site.site().baseName().equals(Optional.of(row.name())))
                                        .findFirst())
                                .map(site -> Value.of(figure.applyAsDouble(site), style))
                                .map(value -> GridColumn.Content.of(
                                        value,
                                        outcome.current().isPresent() ? GridColumn.Tone.PLAIN : GridColumn.Tone.STALE)))
                        .orElse(GridColumn.Content.NONE),
                Optional.empty());
    }
}
