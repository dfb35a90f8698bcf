package imes.ui.savings;

import imes.analysis.savings.Saving;
import imes.analysis.savings.Savings;
import imes.optimize.solver.SolverOptions;
import imes.presentation.SavingsText;
import imes.result.Result;
import imes.tables.Draft;
import imes.tables.Inputs;
import imes.ui.support.Background;
import imes.ui.support.Job;
import imes.ui.workspace.Outcome;
import imes.ui.workspace.Workspace;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/**
 * Looks for ways to make the whole plan cheaper. It starts once the plan is on screen, and only while a page shows the
 * ways, so it holds up neither the plan nor a slider.
 */
public final class SavingsViewModel {
    private static final String LOOKING = "Looking for ways to save…";

    private final Workspace workspace;
    private final ObservableValue<Boolean> planAwaited;
    private final Job job;
    private final ObjectProperty<Optional<Savings>> savings = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty stale = new SimpleBooleanProperty(true);
    private final StringProperty state = new SimpleStringProperty(LOOKING);
    private Optional<Search> search = Optional.empty();
    private boolean ended;
    private boolean wanted;

    /** A way holds the whole of the changed tables, so it is of use only while they are the ones that it started from. */
    private record Search(Draft draft, SolverOptions options) {}

    public SavingsViewModel(Workspace workspace, ObservableValue<Boolean> planAwaited) {
        this.workspace = workspace;
        this.planAwaited = planAwaited;
        job = workspace.background().job();
        workspace.updated().listen(this::follow);
        planAwaited.addListener((property, old, now) -> follow());
        workspace.loaded().listen(() -> {
            if (stale.get()) {
                savings.set(Optional.empty());
            }
        });
        workspace.resumed().listen(() -> {
            ended &= state.get().isEmpty();
            follow();
        });
    }

    public Workspace workspace() {
        return workspace;
    }

    /** Those found so far, best first. */
    public ObservableValue<Optional<Savings>> savings() {
        return savings;
    }

    public ReadOnlyBooleanProperty stale() {
        return stale;
    }

    /** Why the list is not complete; empty once it is. */
    public ReadOnlyStringProperty state() {
        return state;
    }

    /** A search goes on while the user steps from one page that shows the ways to the other. */
    public void setActive(boolean shown) {
        wanted = shown;
        workspace.background().onWindow(this::follow);
    }

    /** Makes the change, as one undo step. */
    public void apply(Saving way) {
        String title = SavingsText.title(way);
        boolean current = !stale.get()
                && savings.get().stream()
                        .flatMap(found -> found.ways().stream())
                        .anyMatch(way::equals);
        if (current) {
            workspace.document().tryOut(title, way.proposal().draft());
            workspace.say("Trying: " + title + ". " + SavingsText.terms(way)
                    + " Today's figures leave it out. Undo takes it back.");
        }
    }

    private void follow() {
        Search now = new Search(workspace.draft(), workspace.options());
        if (!search.equals(Optional.of(now))) {
            job.stop();
            search = Optional.of(now);
            ended = false;
            stale.set(true);
            state.set(LOOKING);
        }
        if (!wanted || workspace.item().isPresent()) {
            job.stop();
        } else if (!ended && !job.isRunning()) {
            startIfPlanned(now);
        }
    }

    private void startIfPlanned(Search now) {
        boolean pending =
                workspace.scope().stream().map(workspace.solver()::outcome).anyMatch(Outcome.Pending.class::isInstance);
        Optional<Result> plan = workspace.focus().getValue();
        if (!pending && plan.isEmpty()) {
            savings.set(Optional.empty());
            state.set("Ways to save are looked for once there is a plan.");
        } else if (!pending && !planAwaited.getValue()) {
            start(now, plan.orElseThrow());
        }
    }

    private void start(Search started, Result plan) {
        Inputs inputs = workspace.inputs(plan);
        Background background = workspace.background();
        state.set(LOOKING);
        job.start(
                "Looking for ways to save",
                progress -> Savings.of(
                        inputs,
                        plan,
                        started.options,
                        Savings.WHEN_ASKED,
                        share -> {
                            background.giveWay();
                            progress.at(share);
                        },
                        soFar -> background.onWindow(() -> {
                            if (job.isRunning() && search.equals(Optional.of(started))) {
                                show(soFar);
                                state.set("Looking for more…");
                            }
                        })),
                found -> {
                    show(found);
                    end("");
                },
                failure -> end(
                        failure.cancelled()
                                ? "The search was cancelled. Press F5 to resume."
                                : "The search failed: " + failure.reason()));
    }

    private void show(Savings found) {
        savings.set(Optional.of(found));
        stale.set(false);
    }

    private void end(String reason) {
        ended = true;
        state.set(reason);
    }
}
