package imes.ui.headline;

import imes.analysis.Decisions;
import imes.result.Status;
import imes.tables.Adjustment;
import imes.tables.Cell;
import imes.tables.CellFault;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.tables.ItemDraft;
import imes.text.Words;
import imes.ui.support.Job;
import imes.ui.workspace.Outcome;
import imes.ui.workspace.Overviews;
import imes.ui.workspace.Starters;
import imes.ui.workspace.Workspace;
import imes.wording.Labels;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The headline for what is selected: today against the plan, how far that can be relied on, and what one click can mend. */
public final class HeadlineViewModel {
    private final Workspace workspace;
    private final Overviews overviews;
    private final Job job;
    private final ObjectProperty<Headline> headline;
    private final ObjectProperty<List<HeadlineFigure>> figures = new SimpleObjectProperty<>(List.of());
    private final BooleanProperty stale = new SimpleBooleanProperty(true);
    private final BooleanProperty hasConcerns = new SimpleBooleanProperty();

    /** How far the figures can be relied on. */
    public enum Tone {
        PROVEN,
        CAUTION,
        TROUBLE,
        STALE
    }

    /** What stands between the user and a plan of the planner's own, most urgent first. */
    public enum Snag {
        BAD_CELL,
        NO_TARGET,
        FIXED_LEVELS,
        NONE
    }

    /** All that the strip shows beside its figures. */
    public record Headline(String title, String subtitle, String status, Tone tone, Snag snag) {}

    public HeadlineViewModel(Overviews overviews) {
        this.overviews = overviews;
        workspace = overviews.workspace();
        job = workspace.background().job();
        headline = new SimpleObjectProperty<>(compute(workspace));
        workspace.updated().listen(() -> {
            headline.set(compute(workspace));
            if (workspace.focus().getValue().isEmpty() && headline.get().tone != Tone.STALE) {
                figures.set(List.of());
            }
        });
        workspace.focus().addListener((property, old, now) -> refresh());
        workspace.resumed().listen(this::catchUp);
        // Another scenario's figures, or one part's in place of all, would mislead even when faded.
        workspace.loaded().listen(() -> {
            hasConcerns.set(false);
            dropStale();
        });
        workspace.selection().addListener((property, old, now) -> {
            if (now.intValue() == Workspace.ALL || old.intValue() == Workspace.ALL) {
                dropStale();
            }
        });
        refresh();
    }

    public ObservableValue<Headline> headline() {
        return headline;
    }

    /** They stay, marked as {@link #stale}, until new ones come. */
    public ObservableValue<List<HeadlineFigure>> figures() {
        return figures;
    }

    public ReadOnlyBooleanProperty stale() {
        return stale;
    }

    /** Whether anything needed attention when all parts were last looked at. */
    public ReadOnlyBooleanProperty hasConcerns() {
        return hasConcerns;
    }

    public void release() {
        workspace.releaseFixedLevels();
    }

    /** Gives the usual target to the parts in view that have none. */
    public void setTarget() {
        List<String> names = workspace.scope().stream()
                .filter(workspace.resolutions()::lacksTarget)
                .map(ItemDraft::name)
                .toList();
        workspace.edit(
                "set a target",
                Inputs.of(workspace.draft())
                        .only(names)
                        .adjusted(List.of(Adjustment.set(Field.MIN_FILL_RATE, Starters.TARGET)))
                        .draft());
    }

    /** The first of those that keep a part in view from being planned. */
    public Optional<CellFault> badCell() {
        return workspace.scope().stream()
                .map(workspace.solver()::outcome)
                .flatMap(outcome ->
                        outcome instanceof Outcome.Invalid invalid ? invalid.faults().stream() : Stream.empty())
                .findFirst();
    }

    private void dropStale() {
        if (stale.get()) {
            figures.set(List.of());
        }
    }

    private void refresh() {
        stale.set(true);
        job.stop();
        catchUp();
    }

    private void catchUp() {
        if (stale.get() && !job.isRunning()) {
            workspace
                    .focus()
                    .getValue()
                    .ifPresent(result ->
                            job.start("Comparing with today", overviews.of(result), this::show, failure -> {
                                if (!failure.cancelled()) {
                                    figures.set(List.of());
                                }
                            }));
        }
    }

    private void show(Overviews.Reading reading) {
        figures.set(HeadlineFigure.of(reading.overview()));
        stale.set(false);
        if (workspace.item().isEmpty()) {
            hasConcerns.set(reading.concerns() > 0);
        }
    }

    private static Headline compute(Workspace workspace) {
        List<Outcome> outcomes =
                workspace.scope().stream().map(workspace.solver()::outcome).toList();
        Snag snag = snag(workspace, outcomes);
        Tone tone = tone(outcomes, snag);
        return new Headline(
                workspace.item().map(ItemDraft::name).orElseGet(workspace::scenarioName),
                workspace
                        .item()
                        .map(item -> (item.description().isBlank() ? workspace.scenarioName() : item.description())
                                + withFamily(workspace))
                        .orElseGet(() -> counts(workspace, outcomes) + onTrial(workspace)),
                tone == Tone.STALE
                        ? (workspace.solver().isRunning() ? "Solving…" : "Out of date; F5 resumes")
                        : status(outcomes),
                tone,
                snag);
    }

    /** The figures are today's, so parts and bases that come later are counted apart. */
    private static String counts(Workspace workspace, List<Outcome> outcomes) {
        int parts =
                (int) outcomes.stream().filter(Outcome.Later.class::isInstance).count();
        List<String> open = workspace.baseNames().stream()
                .filter(base -> !isClosed(workspace.draft(), base))
                .toList();
        int bases = (int) open.stream()
                .filter(workspace.resolutions().later()::opensLater)
                .count();
        List<String> later = Stream.of(
                        parts == 0 ? "" : Words.count(parts, "part"), bases == 0 ? "" : Words.count(bases, "base"))
                .filter(count -> !count.isEmpty())
                .toList();
        return Words.count(outcomes.size() - parts, "part") + " at "
                + Words.count(open.size() - bases, "base")
                + (later.isEmpty() ? "" : " today; " + String.join(" and ", later) + " to come");
    }

    /** A closed base has left the tables, but the parts that still own spares there name it, with none running. */
    private static boolean isClosed(Draft draft, String base) {
        Optional<Cell> none = Optional.of(new Cell.Amount(0));
        return !draft.tables().baseNames().contains(base)
                && draft.items().stream()
                        .map(item -> item.at(base))
                        .allMatch(
                                row -> row.isEmpty() || row.get(Field.OPERATING).equals(none));
    }

    /** The figures count the part's whole family. */
    private static String withFamily(Workspace workspace) {
        int related = workspace.resolutions().withFamily(workspace.scope()).size() - 1;
        return related == 0 ? "" : ", with " + Words.count(related, "related part");
    }

    private static String onTrial(Workspace workspace) {
        return workspace
                .document()
                .trial()
                .map(trial -> ", trying " + Words.count(trial.changes().size(), "change"))
                .orElse("");
    }

    private static Tone tone(List<Outcome> outcomes, Snag snag) {
        if (outcomes.stream().anyMatch(Outcome.Pending.class::isInstance)) {
            return Tone.STALE;
        }
        if (outcomes.isEmpty() || outcomes.stream().anyMatch(Outcome::warns)) {
            return Tone.TROUBLE;
        }
        boolean proven = outcomes.stream()
                .flatMap(outcome -> outcome.current().stream())
                .allMatch(result -> result.status() == Status.OPTIMAL
                        && result.fixedLevels().isEmpty());
        return proven && snag != Snag.NO_TARGET ? Tone.PROVEN : Tone.CAUTION;
    }

    private static String status(List<Outcome> outcomes) {
        long missing = outcomes.stream().filter(Outcome::warns).count();
        if (outcomes.isEmpty()) {
            return "No parts";
        }
        if (outcomes.stream().allMatch(Outcome.Later.class::isInstance)) {
            return outcomes.get(0).status();
        }
        if (missing > 0) {
            return outcomes.size() > 1
                    ? "Leaves out " + Words.count(missing, "part")
                    : outcomes.get(0).status();
        }
        return Labels.statusToRead(
                outcomes.stream().flatMap(outcome -> outcome.current().stream()).toList());
    }

    private static Snag snag(Workspace workspace, List<Outcome> outcomes) {
        if (outcomes.stream().anyMatch(Outcome.Invalid.class::isInstance)) {
            return Snag.BAD_CELL;
        }
        if (workspace.scope().stream().anyMatch(workspace.resolutions()::lacksTarget) && !hasFixedLevels(workspace)) {
            return Snag.NO_TARGET;
        }
        return hasFixedLevels(workspace) ? Snag.FIXED_LEVELS : Snag.NONE;
    }

    private static boolean hasFixedLevels(Workspace workspace) {
        return Stream.of(Field.FIXED_SPARES, Field.DEPOT_FIXED_SPARES).anyMatch(workspace.resolutions()::states)
                && workspace.resolutions().withFamily(workspace.scope()).stream()
                        .anyMatch(Decisions::anyIn);
    }
}
