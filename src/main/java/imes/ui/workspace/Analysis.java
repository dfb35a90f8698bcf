package imes.ui.workspace;

import static java.util.stream.Collectors.joining;

import imes.chart.Caption;
import imes.chart.Exhibit;
import imes.result.Result;
import imes.tables.Inputs;
import imes.tables.ItemDraft;
import imes.text.InputException;
import imes.ui.support.Job;
import imes.ui.support.Signal;
import imes.work.Progress;
import imes.work.Stepwise;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** One page's computation. It follows the workspace's result while its page is shown, and is marked stale the moment that changes. */
public final class Analysis<T> {
    private static final int MOST_FAULTS = 5;
    private static final String WORKING = "Working…";
    private static final String CANCELLED = "Cancelled. Press F5 to resume.";

    private final Workspace workspace;
    private final String label;
    private final Job job;
    private final ObservableValue<? extends Optional<?>> subject;

    /** The work for the subject as it now is; empty while there is no subject. */
    private final Supplier<Optional<Stepwise<Answer<T>>>> next;

    private final ObjectProperty<Optional<Exhibit>> exhibit = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty stale = new SimpleBooleanProperty(true);
    private final StringProperty obstacle = new SimpleStringProperty("");
    private final ObjectProperty<Optional<Unfinished>> unfinished = new SimpleObjectProperty<>(Optional.empty());
    private final Signal finished = new Signal();
    private Optional<Answer<T>> answer = Optional.empty();
    private boolean active;

    private record Answer<T>(T value, Supplier<Exhibit> drawing, Exhibit exhibit) {
        Answer(T value, Supplier<Exhibit> drawing) {
            this(value, drawing, drawing.get());
        }
    }

    /**
     * Follows a workspace.
     *
     * @param prepare runs on the window's thread: it reads the page's options, and returns the work to do with them
     */
    public Analysis(
            Workspace workspace,
            String label,
            Function<Result, Function<Progress, T>> prepare,
            BiFunction<T, Caption, Exhibit> present) {
        this(workspace, label, workspace.focus(), onFocus(workspace, prepare.andThen(Stepwise::whole), present));
    }

    private static <T> Supplier<Optional<Stepwise<Answer<T>>>> onFocus(
            Workspace workspace, Function<Result, Stepwise<T>> prepare, BiFunction<T, Caption, Exhibit> present) {
        return () -> workspace
                .focus()
                .getValue()
                .map(result -> prepare.apply(result)
                        .map(value -> new Answer<>(value, () -> present.apply(value, Caption.of(result)))));
    }

    private Analysis(
            Workspace workspace,
            String label,
            ObservableValue<? extends Optional<?>> subject,
            Supplier<Optional<Stepwise<Answer<T>>>> next) {
        this.workspace = workspace;
        this.label = label;
        this.subject = subject;
        this.next = next;
        job = workspace.background().job();
        subject.addListener((property, old, now) -> refresh());
        workspace.updated().listen(this::explainMissingFocus);
        workspace.resumed().listen(this::catchUp);
        // Another scenario's chart, or one item's in place of all, would mislead even when faded.
        workspace.loaded().listen(this::dropStale);
        workspace.selection().addListener((property, old, now) -> {
            if (now.intValue() == Workspace.ALL) {
                dropStale();
            }
        });
    }

    /** For work that makes its exhibit itself. */
    public static Analysis<Exhibit> of(
            Workspace workspace, String label, Function<Result, Function<Progress, Exhibit>> prepare) {
        return new Analysis<>(workspace, label, prepare, (made, caption) -> made);
    }

    /** For slow work, whose page shows what it has so far as {@link #unfinished}. */
    public static <T> Analysis<T> inSteps(
            Workspace workspace,
            String label,
            Function<Result, Stepwise<T>> prepare,
            BiFunction<T, Caption, Exhibit> present) {
        return new Analysis<>(workspace, label, workspace.focus(), onFocus(workspace, prepare, present));
    }

    /** The same for work that makes its exhibit itself. */
    public static Analysis<Exhibit> inSteps(
            Workspace workspace, String label, Function<Result, Stepwise<Exhibit>> prepare) {
        return inSteps(workspace, label, prepare, (made, caption) -> made);
    }

    /**
     * For work on the tables themselves, where an edit can matter that leaves today's plan as it is. It waits for that plan, so as
     * never to hold it up.
     */
    public static <T> Analysis<T> ofTables(
            Workspace workspace, String label, Function<Inputs, Stepwise<T>> prepare, Function<T, Exhibit> present) {
        ObjectProperty<Optional<Inputs>> inputs = new SimpleObjectProperty<>(Optional.empty());
        workspace
                .updated()
                .follow(() -> inputs.set(isSolved(workspace) ? Optional.of(workspace.inputs()) : Optional.empty()));
        return new Analysis<T>(
                workspace,
                label,
                inputs,
                () -> inputs.get()
                        .map(prepare)
                        .map(work -> work.map(value -> new Answer<>(value, () -> present.apply(value)))));
    }

    private static boolean isSolved(Workspace workspace) {
        return !workspace.solver().awaits(workspace.scope())
                && !workspace.scope().stream()
                        .map(workspace.solver()::outcome)
                        .allMatch(Outcome.Invalid.class::isInstance);
    }

    public Workspace workspace() {
        return workspace;
    }

    public ObservableValue<Optional<Exhibit>> exhibit() {
        return exhibit;
    }

    /** The exhibit, unless it is stale. */
    public Optional<Exhibit> current() {
        return exhibit.get().filter(any -> !stale.get());
    }

    /** Present only while the work runs. The analysis is stale meanwhile, so nothing can be exported or adopted. */
    public ObservableValue<Optional<Unfinished>> unfinished() {
        return unfinished;
    }

    public ReadOnlyBooleanProperty stale() {
        return stale;
    }

    /** Why there is no exhibit; empty if nothing is in the way. */
    public ReadOnlyStringProperty obstacle() {
        return obstacle;
    }

    /** Fires when a new value has come. */
    public Signal finished() {
        return finished;
    }

    /** The value, if it is current. */
    public Optional<T> value() {
        return answer.filter(known -> !stale.get()).map(Answer::value);
    }

    public void setActive(boolean shown) {
        active = shown;
        if (shown) {
            catchUp();
        } else {
            stop();
        }
    }

    /** Computes again when one of these changes. */
    public void dependsOn(ObservableValue<?>... options) {
        Arrays.stream(options).forEach(option -> option.addListener((property, old, now) -> refresh()));
    }

    /** Draws the same value again when one of these changes. */
    public void drawsWith(ObservableValue<?>... options) {
        Arrays.stream(options)
                .forEach(option -> option.addListener((property, old, now) ->
                        answer.ifPresent(known -> exhibit.set(Optional.of(known.drawing.get())))));
    }

    public void refresh() {
        stale.set(true);
        stop();
        catchUp();
    }

    private void stop() {
        job.stop();
        unfinished.set(Optional.empty());
    }

    private void catchUp() {
        if (!active || !stale.get() || job.isRunning()) {
            return;
        }
        explainMissingFocus();
        try {
            next.get().ifPresent(work -> {
                showWaiting();
                job.startInSteps(
                        label,
                        work,
                        this::showSoFar,
                        this::show,
                        failure -> fail(failure.cancelled() ? CANCELLED : failure.reason()));
            });
        } catch (InputException e) {
            fail(e.inWords());
        }
    }

    private void showSoFar(Supplier<Answer<T>> soFar, double share) {
        unfinished.set(Optional.of(new Unfinished(soFar, () -> soFar.get().exhibit, share)));
    }

    private void show(Answer<T> made) {
        answer = Optional.of(made);
        obstacle.set("");
        exhibit.set(Optional.of(made.exhibit));
        stale.set(false);
        unfinished.set(Optional.empty());
        finished.fire();
    }

    private void fail(String reason) {
        answer = Optional.empty();
        exhibit.set(Optional.empty());
        obstacle.set(Reasons.gathered(reason));
        unfinished.set(Optional.empty());
    }

    /** An earlier exhibit stays, faded, until the new one comes. */
    private void showWaiting() {
        obstacle.set(exhibit.get().isPresent() ? "" : WORKING);
    }

    private void dropStale() {
        if (stale.get() && exhibit.get().isPresent()) {
            fail(WORKING);
        }
    }

    private void explainMissingFocus() {
        if (!active || subject.getValue().isPresent()) {
            return;
        }
        List<ItemDraft> scope = workspace.scope();
        if (!scope.isEmpty()
                && scope.stream().map(workspace.solver()::outcome).allMatch(Outcome.Later.class::isInstance)) {
            fail("No fleet is fitted with " + (scope.size() == 1 ? "this part" : "these parts")
                    + " yet, so there is no plan for today. The schedule has the months ahead.");
        } else if (!workspace.solver().awaits(scope)) {
            fail(
                    !scope.isEmpty() && workspace.solver().outcome(scope.get(0)) instanceof Outcome.Invalid invalid
                            ? "Mend the marked cells.\n"
                                    + invalid.faults().stream()
                                            .limit(MOST_FAULTS)
                                            .map(fault ->
                                                    fault.toFault().inWords().toString())
                                            .collect(joining("\n"))
                            : "Type a part under Parts, with its MTBUR and turnaround, or import a list. More bases go under Bases.");
        } else if (workspace.solver().isRunning()) {
            showWaiting();
        } else {
            fail(CANCELLED);
        }
    }
}
