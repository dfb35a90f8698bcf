package imes.ui;

import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Level;
import imes.ui.controls.PageView;
import imes.ui.grid.TimeActions;
import imes.ui.navigation.FirstStep;
import imes.ui.navigation.FirstStepView;
import imes.ui.workspace.Workspace;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What a page offers while the scenario lacks what it is about. */
record FirstSteps(MainViewModel model, Consumer<String> open) {
    FirstStep parts() {
        return new FirstStep(
                () -> draft().items().isEmpty(),
                "There are no parts yet. Type each with its price, turnaround and MTBUR, or import a list.",
                "Type the parts",
                table(Level.ITEM));
    }

    FirstStep prices() {
        return new FirstStep(
                lacks(Field.UNIT_PRICE),
                "No part has a price yet. Type a unit price for each.",
                "Type the prices",
                column(Level.ITEM));
    }

    /** A part with no history of its own has no chart of removals, though others have. */
    FirstStep historyInView() {
        return importing(() -> !states(Field.HISTORY_FROM)
                || model.workspace()
                        .item()
                        .filter(item -> !item.values().states(Field.HISTORY_FROM))
                        .isPresent());
    }

    FirstStep anyHistory() {
        return importing(lacks(Field.HISTORY_FROM, Field.HISTORY_REMOVALS));
    }

    FirstStep batches() {
        return new FirstStep(
                lacks(Field.HISTORY_FROM, Field.VARIANCE_RATIO),
                "Every part is taken to be removed singly. A log of removals shows which come off in batches.",
                "Import removals…",
                model.files()::importList);
    }

    FirstStep uncertainRates() {
        return new FirstStep(
                lacks(Field.RATE_SPREAD, Field.HISTORY_FROM, Field.HISTORY_REMOVALS),
                "Every MTBUR is taken to be certain. Say how far they may be off: type a rate spread, such as 50%, under Defaults.",
                "Go to Defaults",
                column(Level.DEFAULTS));
    }

    FirstStep classTarget() {
        return new FirstStep(
                lacks(Field.GROUP_FILL_RATE),
                "No class has a class fill rate, which is one target for all its parts together. Type one under Classes. Each part names its class under Parts.",
                "Go to Classes",
                table(Level.CLASS));
    }

    FirstStep benchesOrDepotStock() {
        Workspace workspace = model.workspace();
        return new FirstStep(
                () -> !states(Field.CHANNELS)
                        && !states(Field.DEPOT_CHANNELS)
                        && workspace.scope().stream()
                                .flatMap(item -> workspace.resolutions().item(item).stream())
                                .noneMatch(item -> item.part().depot().holdsStock()),
                "No repair waits in a queue here, and the depot holds no stock. Under Parts, give a part its depot repair time and depot benches, or set Depot holds stock to yes.",
                "Go to Parts",
                column(Level.ITEM));
    }

    FirstStep shop() {
        return new FirstStep(
                () -> draft().tables().shops().isEmpty(),
                "No shop is shared yet. Type the shop's name, and how many units it can repair at once. Then name it for each of its parts under Parts.",
                "Add a shop",
                table(Level.SHOP));
    }

    FirstStep partsInShop() {
        return new FirstStep(
                lacks(Field.SHOP, Field.DEPOT_SHOP),
                "No part is repaired in a shared shop yet. Give each of its parts the shop's name, and a repair time in place of a turnaround.",
                "Go to Parts",
                table(Level.ITEM));
    }

    FirstStep pool() {
        return new FirstStep(
                lacks(Field.POOL_TIME),
                "No bases lend to one another yet. Add a pool, with its bases and the time that a hand-over takes.",
                "Add a pool",
                table(Level.POOL));
    }

    /** A selected part needs a hub or a breakdown of its own. */
    FirstStep network() {
        Workspace workspace = model.workspace();
        return new FirstStep(
                () -> workspace
                        .item()
                        .flatMap(workspace.resolutions()::item)
                        .map(item -> !item.part().isNetworked())
                        .orElseGet(lacks(Field.SUPPLIER, Field.SUB_PART_SHARE)::getAsBoolean),
                "The depot supplies every base directly, and there are no sub-parts here. Name a base's supplier under Bases, or list a part's sub-parts under Sub-parts.",
                "Go to Bases",
                column(Level.BASE));
    }

    FirstStep ownTargets() {
        Workspace workspace = model.workspace();
        Supplier<Optional<String>> parent = () -> workspace
                .item()
                .flatMap(workspace.resolutions()::item)
                .flatMap(item -> item.part().breakdown().parents().stream().findFirst());
        return new FirstStep(
                () -> parent.get().isPresent(),
                "A sub-part has no target of its own. It is stocked to meet the targets of the parts that it is inside.",
                "Go to its parent",
                () -> parent.get().ifPresent(workspace::select));
    }

    FirstStep horizon() {
        return new FirstStep(
                () -> draft().horizon().isEmpty(),
                "No months are chosen yet. Choose them, and then add the deliveries, retirements, seasons and last orders that fall in them.",
                "Set the horizon…",
                new TimeActions(model.workspace())::setHorizon);
    }

    /** Stands under the empty table, whose first row is ready to type in. */
    PageView subParts() {
        return new FirstStepView(
                "Spare cards and modules can save dearer spares of the unit that they are inside.",
                new FirstStep(
                        () -> true,
                        "No part has sub-parts yet. In the row above, choose a part and name a sub-part, with the share of the part's repairs that need it. Or paste a breakdown from a spreadsheet. What the sub-parts save then shows here.",
                        "Import a breakdown…",
                        model.files()::importList));
    }

    FirstStep concerns() {
        return new FirstStep(
                () -> !model.headline().hasConcerns().get(),
                "Nothing needs attention in this plan.",
                "Back to the actions",
                () -> open.accept("actions"));
    }

    /** Whether a table is listed. A scenario in the paper's terms has only its parts and their rows at bases. */
    boolean isUsed(Level level) {
        Draft draft = draft();
        if (!level.isShared()) {
            return level.isInherited() || !draft.rows(level).isEmpty();
        }
        if (level == Level.CLASS
                && draft.items().stream().anyMatch(item -> !item.className().isEmpty())) {
            return true;
        }
        return !model.workspace().resolutions().isPlain()
                && (!draft.rows(level).isEmpty() || (level.isInherited() && level != Level.CLASS));
    }

    private FirstStep importing(BooleanSupplier needed) {
        return new FirstStep(
                needed,
                "It needs a history of removals. Drop a removal log on this window, or a list with a column for each month.",
                "Import removals…",
                model.files()::importList);
    }

    private Runnable table(Level level) {
        return () -> open.accept(Pages.idOf(level));
    }

    /** For a field that the table does not show until it is used. */
    private Runnable column(Level level) {
        return () -> {
            model.workspace().settings().allColumns().set(true);
            table(level).run();
        };
    }

    private Draft draft() {
        return model.workspace().draft();
    }

    private boolean states(Field field) {
        return model.workspace().resolutions().states(field);
    }

    private BooleanSupplier lacks(Field... fields) {
        return () -> Stream.of(fields).noneMatch(this::states);
    }
}
