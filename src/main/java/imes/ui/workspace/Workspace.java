package imes.ui.workspace;

import imes.analysis.Decisions;
import imes.chart.ChartStyle;
import imes.chart.Theme;
import imes.model.CalendarUnit;
import imes.model.CostBasis;
import imes.model.Item;
import imes.optimize.solver.SolverOptions;
import imes.result.Method;
import imes.result.Result;
import imes.result.ShopResult;
import imes.tables.Adjustment;
import imes.tables.Draft;
import imes.tables.Inputs;
import imes.tables.ItemDraft;
import imes.tables.ResolvedRow;
import imes.tables.Validation;
import imes.text.InputException;
import imes.ui.support.Background;
import imes.ui.support.Prompts;
import imes.ui.support.Settings;
import imes.ui.support.Signal;
import imes.wording.Units;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The open document, the selection within it, how to plan, and the result for what is selected. */
public final class Workspace {
    /** The selection that stands for all items. */
    public static final int ALL = -1;

    private final Document document;
    private final Background background;
    private final Prompts prompts;
    private final Settings settings;
    private final Solver solver;
    private final IntegerProperty selection = new SimpleIntegerProperty();
    private final IntegerProperty base = new SimpleIntegerProperty();
    private final ObjectProperty<Method> method = new SimpleObjectProperty<>(Method.EXACT);
    private final BooleanProperty sizeChannels = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Result>> focus = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty message = new SimpleStringProperty("");
    private final Signal updated = new Signal();
    private final Signal loaded = new Signal();
    private final Signal resumed = new Signal();
    private final Signal committing = new Signal();
    private List<String> baseNames = List.of();
    private @Nullable List<ShopResult> shops;
    private boolean loading;

    public Workspace(Document document, Background background, Prompts prompts, Settings settings) {
        this.document = document;
        this.background = background;
        this.prompts = prompts;
        this.settings = settings;
        solver = new Solver(draft(), background, this::refresh);
        document.draft().addListener((property, old, now) -> {
            baseNames = List.of();
            solve();
        });
        method.addListener((property, old, now) -> solve());
        sizeChannels.addListener((property, old, now) -> solve());
        selection.addListener((property, old, now) -> {
            // While a catalogue is being solved, the item that was just picked goes first.
            if (solver.isRunning()
                    && item().filter(item -> solver.outcome(item) instanceof Outcome.Pending)
                            .isPresent()) {
                solve();
            } else {
                refresh();
            }
        });
        say(draft().info().notes());
        solve();
    }

    public Document document() {
        return document;
    }

    public Draft draft() {
        return document.draft().getValue();
    }

    public String scenarioName() {
        return draft().info().name().isBlank() ? "Untitled" : draft().info().name();
    }

    public Background background() {
        return background;
    }

    public Prompts prompts() {
        return prompts;
    }

    public Settings settings() {
        return settings;
    }

    public Solver solver() {
        return solver;
    }

    /** An item's place in the scenario, or {@link #ALL}. */
    public IntegerProperty selection() {
        return selection;
    }

    /** Selects the item of this name, if there is one. */
    public void select(String name) {
        int index = draft().items().stream().map(ItemDraft::name).toList().indexOf(name);
        selection.set(index < 0 ? selection.get() : index);
    }

    /** Empty where all items are selected. */
    public Optional<ItemDraft> item() {
        return selection.get() >= 0 && selection.get() < draft().items().size()
                ? Optional.of(draft().items().get(selection.get()))
                : Optional.empty();
    }

    /** The selected item, or all. */
    public List<ItemDraft> scope() {
        return item().map(List::of).orElse(draft().items());
    }

    /** The place of the base in the selected item that is being looked at. */
    public IntegerProperty base() {
        return base;
    }

    public ObjectProperty<Method> method() {
        return method;
    }

    public BooleanProperty sizeChannels() {
        return sizeChannels;
    }

    public SolverOptions options() {
        return new SolverOptions(method.get(), sizeChannels.get());
    }

    /** The current result for the scope, less any items with bad cells. A selected part is followed by its family. Empty while it is being solved. */
    public ObservableValue<Optional<Result>> focus() {
        return focus;
    }

    /** Fires after any change to the draft, the selection or the results. */
    public Signal updated() {
        return updated;
    }

    /** Fires when another scenario has been opened. */
    public Signal loaded() {
        return loaded;
    }

    public Signal resumed() {
        return resumed;
    }

    /** Fires to have any cell that is still being typed in committed. */
    public Signal committing() {
        return committing;
    }

    public void commitEdits() {
        committing.fire();
    }

    public ReadOnlyStringProperty message() {
        return message;
    }

    /** Puts a line in the status bar. */
    public void say(String text) {
        message.set(text.replaceAll("\\s+", " "));
    }

    public List<String> baseNames() {
        if (baseNames.isEmpty()) {
            baseNames = draft().baseNames();
        }
        return baseNames;
    }

    /** Those where the selected item runs, or all. */
    public List<String> baseNamesInScope() {
        return item().map(item -> resolutions().resolver().running(item).stream()
                        .map(ResolvedRow::base)
                        .toList())
                .orElseGet(this::baseNames);
    }

    public Resolutions resolutions() {
        return solver.resolutions();
    }

    /** The tables, for the items of a result. A change to one part does not reach the rest of its family. */
    public Inputs inputs(Result result) {
        List<String> names =
                result.items().stream().map(item -> item.item().name()).toList();
        return item().isPresent() ? inputs() : Inputs.of(draft()).only(names);
    }

    /** The tables, for the selected item or all. */
    public Inputs inputs() {
        return item().map(item -> Inputs.of(draft()).only(List.of(item.name()))).orElse(Inputs.of(draft()));
    }

    public Units units() {
        return Units.of(
                draft().info(),
                scope().stream()
                        .flatMap(item -> resolutions().item(item).stream())
                        .map(Item::costBasis)
                        .filter(basis -> basis != CostBasis.NONE)
                        .findFirst()
                        .orElse(CostBasis.NONE));
    }

    /** The unit in which times are shown: days, unless the user has chosen another, or the paper's terms are in hours. */
    public CalendarUnit shownTimeUnit() {
        return settings.meanTimeUnit()
                .get()
                .orElse(
                        resolutions().isPlain() && draft().info().timeUnit() == CalendarUnit.HOUR
                                ? CalendarUnit.HOUR
                                : CalendarUnit.DAY);
    }

    /** The unit in which sliders and sweeps set times; empty for the scenario's own. */
    public Optional<CalendarUnit> unitOfChanges() {
        return resolutions().isPlain() ? Optional.empty() : Optional.of(shownTimeUnit());
    }

    /** One step of history. A draft that could not be saved and opened again is refused. */
    public boolean edit(String name, Draft changed) {
        try {
            Validation.checkSize(changed);
        } catch (InputException e) {
            background.onWindow(
                    () -> prompts.tell("Nothing was changed", "The scenario would be too large: " + e.getMessage()));
            return false;
        }
        document.edit(name, old -> changed);
        return true;
    }

    /** Changes inputs of the items in scope, as one step of history. */
    public void adjust(String name, List<Adjustment> changes) {
        edit(name, inputs().adjusted(changes).draft());
    }

    public ChartStyle chartStyle() {
        return ChartStyle.onScreen(settings.dark().get() ? Theme.DARK : Theme.LIGHT, baseNames());
    }

    public void load(Draft draft, boolean unsaved) {
        load(draft, Resolutions.of(draft), unsaved);
    }

    /** A large draft is resolved beforehand, off the window's thread. */
    public void load(Draft draft, Resolutions resolved, boolean unsaved) {
        // Each of these changes would have every view go through the whole catalogue.
        loading = true;
        focus.set(Optional.empty());
        solver.forget(resolved);
        document.load(draft, unsaved);
        base.set(0);
        selection.set(draft.items().size() == 1 && draft.tables().isEmpty() ? 0 : ALL);
        say(draft.info().notes());
        loading = false;
        solve();
        loaded.fire();
        resumed.fire();
    }

    /** Makes a plan the reported one, by fixing all its levels. */
    public void adopt(String name, Draft fixed) {
        if (edit("adopt " + name, fixed)) {
            say("Adopted " + name
                    + ": its levels are fixed, and the reports now give it. Release fixed levels takes that back.");
        }
    }

    /** Of the items in scope and their families, since a plan is adopted for all of those. */
    public void releaseFixedLevels() {
        edit("release fixed levels", Decisions.release(draft(), resolutions().withFamily(scope())));
    }

    public void undo() {
        document.undo().ifPresent(step -> say("Undid: " + step + "."));
    }

    public void redo() {
        document.redo().ifPresent(step -> say("Redid: " + step + "."));
    }

    /** Takes up again whatever the user cancelled. */
    public void resume() {
        solve();
        resumed.fire();
    }

    /** The shared shops of the items in view; none while they are being solved. */
    public List<ShopResult> shops() {
        if (shops == null) {
            shops = focus.get().map(Result::shops).orElse(List.of());
        }
        return shops;
    }

    private void solve() {
        if (!loading) {
            solver.follow(draft(), options(), selection.get());
        }
    }

    private void refresh() {
        if (loading) {
            return;
        }
        selection.set(Math.min(selection.get(), draft().items().size() - 1));
        // No analysis may pair the new base with the old result.
        Optional<Result> now = solver.result(scope()).map(Result::withFamilies);
        if (!now.equals(focus.get())) {
            focus.set(Optional.empty());
        }
        item().ifPresent(item ->
                base.set(Math.max(0, Math.min(base.get(), baseNamesInScope().size() - 1))));
        focus.set(now);
        shops = null;
        updated.fire();
    }
}
