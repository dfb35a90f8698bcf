package imes.ui.workspace;

import imes.analysis.overview.Trial;
import imes.tables.Difference;
import imes.tables.Draft;
import imes.tables.ItemDraft;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The open scenario, with its undo history. Drafts are immutable, so a step of history is just the earlier one. */
public final class Document {
    private static final int MOST_STEPS = 500;

    /** Items that the history may hold apart from the current ones, so that edits to a whole catalogue cannot fill the memory. */
    private static final int MOST_ROWS_KEPT = 800_000;

    private final ObjectProperty<Draft> draft;
    private final BooleanProperty changed = new SimpleBooleanProperty();
    private final BooleanProperty canUndo = new SimpleBooleanProperty();
    private final BooleanProperty canRedo = new SimpleBooleanProperty();
    private final Deque<Step> past = new ArrayDeque<>();
    private final Deque<Step> future = new ArrayDeque<>();
    private final ObjectProperty<Optional<Difference>> revisited = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Difference>> typed = new SimpleObjectProperty<>(Optional.empty());
    private Optional<Draft> saved;
    private Optional<Trial> trial = Optional.empty();

    /** {@code rows} is how many bases only this step holds on to, and {@code typedIn} is the first cell of a step that was made in cells. */
    private record Step(
            String name, Draft draft, Optional<Trial> trial, long rows, boolean inCells, Optional<Difference> typedIn) {
        /** A cell may stand for a value of another table, as a fleet size under Bases does, or may bring one along. */
        Optional<Difference> cell(Draft left) {
            return inCells
                    ? Difference.between(left, draft)
                            .filter(found -> typedIn.map(cell -> cell.place().level()
                                            == found.place().level())
                                    .orElse(true))
                            .or(() -> typedIn)
                    : Optional.empty();
        }
    }

    public Document(Draft start) {
        draft = new SimpleObjectProperty<>(start);
        saved = Optional.of(start);
    }

    public ObservableValue<Draft> draft() {
        return draft;
    }

    /** Whether it differs from what was last saved, however it came to. */
    public ReadOnlyBooleanProperty changed() {
        return changed;
    }

    public ReadOnlyBooleanProperty canUndo() {
        return canUndo;
    }

    public ReadOnlyBooleanProperty canRedo() {
        return canRedo;
    }

    /** The cell that the last undo or redo changed, if its step was made in a table. */
    public ObservableValue<Optional<Difference>> revisited() {
        return revisited;
    }

    /** The cell that was last changed by itself. */
    public ObservableValue<Optional<Difference>> typed() {
        return typed;
    }

    /** The changes that are being tried. They stay on trial through other edits. */
    public Optional<Trial> trial() {
        return trial;
    }

    /** One step of history, unless it changes nothing. */
    public void edit(String name, UnaryOperator<Draft> change) {
        edit(name, change, after -> trial.flatMap(tried -> tried.through(draft.get(), after)));
    }

    /** An edit that today's figures leave out. */
    public void tryOut(String name, Draft changed) {
        edit(
                name,
                old -> changed,
                after -> Optional.of(
                        trial.orElse(new Trial(draft.get(), List.of())).and(name)));
    }

    private void edit(String name, UnaryOperator<Draft> change, Function<Draft, Optional<Trial>> tried) {
        Draft before = draft.get();
        Draft after = change.apply(before);
        if (!after.equals(before)) {
            Set<ItemDraft> kept = Collections.newSetFromMap(new IdentityHashMap<>());
            kept.addAll(after.items());
            past.push(new Step(
                    name,
                    before,
                    trial,
                    before.items().stream()
                            .filter(item -> !kept.contains(item))
                            .mapToLong(item -> 1L + item.bases().size())
                            .sum(),
                    false,
                    Optional.empty()));
            while (past.size() > MOST_STEPS
                    || (past.size() > 1 && past.stream().mapToLong(Step::rows).sum() > MOST_ROWS_KEPT)) {
                past.removeLast();
            }
            future.clear();
            trial = tried.apply(after);
            show(after);
        }
    }

    /** Notes that the last step was made in a table's cells, so that undoing it leads back there. */
    public void madeInCells(Optional<Difference> typedIn) {
        Optional.ofNullable(past.poll())
                .ifPresent(step -> past.push(new Step(step.name, step.draft, step.trial, step.rows, true, typedIn)));
    }

    /** Tells those who follow {@link #typed} that the last step was of this one cell. */
    public void announce(Difference cell) {
        typed.set(Optional.empty());
        typed.set(Optional.of(cell));
    }

    /** Returns the name of the step. */
    public Optional<String> undo() {
        return travel(past, future);
    }

    public Optional<String> redo() {
        return travel(future, past);
    }

    /** Starts afresh. {@code unsaved} is for work that no scenario file holds: an import, or a recovery. */
    public void load(Draft loaded, boolean unsaved) {
        past.clear();
        future.clear();
        trial = Optional.empty();
        saved = unsaved ? Optional.empty() : Optional.of(loaded);
        show(loaded);
    }

    public void markSaved(Draft written) {
        saved = Optional.of(written);
        show(draft.get());
    }

    private Optional<String> travel(Deque<Step> from, Deque<Step> to) {
        Optional<Step> step = Optional.ofNullable(from.poll());
        step.ifPresent(taken -> {
            Draft left = draft.get();
            to.push(new Step(taken.name, left, trial, taken.rows, taken.inCells, taken.typedIn));
            trial = taken.trial;
            revisited.set(Optional.empty());
            show(taken.draft);
            revisited.set(taken.cell(left));
        });
        return step.map(Step::name);
    }

    private void show(Draft now) {
        if (!now.equals(draft.get())) {
            draft.set(now);
        }
        changed.set(!saved.equals(Optional.of(now)));
        canUndo.set(!past.isEmpty());
        canRedo.set(!future.isEmpty());
    }
}
