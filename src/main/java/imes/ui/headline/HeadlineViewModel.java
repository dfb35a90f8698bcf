package imes.ui.headline;

import static java.util.stream.Collectors.joining;

import imes.analysis.Action;
import imes.analysis.Decisions;
import imes.analysis.Totals;
import imes.model.CostBasis;
import imes.presentation.NumberStyle;
import imes.result.Status;
import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.text.Numbers;
import imes.text.Words;
import imes.ui.workspace.Outcome;
import imes.ui.workspace.Workspace;
import imes.wording.Labels;
import imes.wording.Units;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The headline figures for what is selected. */
public final class HeadlineViewModel {
    private final Workspace workspace;
    private final ObjectProperty<Headline> headline;

    /** How far the figures can be relied on. */
    public enum Tone {
        PROVEN,
        CAUTION,
        TROUBLE,
        STALE
    }

    /** One figure under its caption. */
    public record Figure(String id, String caption, String value) {}

    /** All that the strip shows. */
    public record Headline(
            String title, String subtitle, List<Figure> figures, String status, Tone tone, boolean hasFixedLevels) {}

    public HeadlineViewModel(Workspace workspace) {
        this.workspace = workspace;
        headline = new SimpleObjectProperty<>(compute(workspace));
        workspace.updated().listen(() -> headline.set(compute(this.workspace)));
    }

    public ObservableValue<Headline> headline() {
        return headline;
    }

    public void release() {
        workspace.releaseFixedLevels();
    }

    private static Headline compute(Workspace workspace) {
        List<Outcome> outcomes =
                workspace.scope().stream().map(workspace.solver()::outcome).toList();
        long pending =
                outcomes.stream().filter(Outcome.Pending.class::isInstance).count();
        long missing = outcomes.stream().filter(Outcome::warns).count();
        Tone tone = pending > 0
                ? Tone.STALE
                : missing > 0 || outcomes.isEmpty()
                        ? Tone.TROUBLE
                        : workspace.scope().stream().noneMatch(workspace.resolutions()::lacksTarget)
                                        && outcomes.stream()
                                                .allMatch(outcome -> outcome.current()
                                                        .filter(result -> result.status() == Status.OPTIMAL
                                                                && result.fixedLevels()
                                                                        .isEmpty())
                                                        .isPresent())
                                ? Tone.PROVEN
                                : Tone.CAUTION;
        String status = pending > 0
                ? (workspace.solver().isRunning() ? "Solving…" : "Out of date; F5 resumes")
                : outcomes.isEmpty()
                        ? "No items"
                        : missing > 0 && outcomes.size() > 1
                                ? "Leaves out " + Words.count(missing, "item")
                                : missing > 0
                                        ? outcomes.get(0).status()
                                        : Labels.status(outcomes.stream()
                                                .flatMap(outcome -> outcome.current().stream())
                                                .toList());
        String subtitle = workspace
                .item()
                .map(ItemDraft::description)
                .filter(text -> !text.isBlank())
                .orElseGet(workspace::scenarioName);
        return new Headline(
                workspace.item().map(ItemDraft::name).orElse("All items"),
                subtitle,
                figures(outcomes.stream().map(Outcome::totals).reduce(Totals.NONE, Totals::plus), workspace.units()),
                status,
                tone,
                hasFixedLevels(workspace));
    }

    private static boolean hasFixedLevels(Workspace workspace) {
        return Stream.of(Field.FIXED_SPARES, Field.DEPOT_FIXED_SPARES).anyMatch(workspace.resolutions()::states)
                && workspace.scope().stream().anyMatch(Decisions::anyIn);
    }

    private static List<Figure> figures(Totals totals, Units units) {
        UnaryOperator<String> known = text -> Double.isNaN(totals.lowestFillRate()) ? "–" : text;
        Action.Sum actions = totals.actions();
        String currency = units.currency().isBlank() ? "" : " (" + units.currency() + ")";
        return Stream.of(
                        new Figure(
                                "cost",
                                units.hasRunningCosts()
                                        ? "Cost (" + units.costUnit() + ")"
                                        : units.costLabel() + currency,
                                units.costBasis() == CostBasis.COUNT ? "" : known.apply(Numbers.money(totals.cost()))),
                        new Figure("spares", "Spares", known.apply(NumberStyle.COUNT.show((double) totals.spares()))),
                        new Figure(
                                "change",
                                "Move / buy / release",
                                known.apply(LongStream.of(actions.toMove(), actions.toBuy(), actions.toRelease())
                                        .mapToObj(count -> NumberStyle.COUNT.show((double) count))
                                        .collect(joining(" / ")))),
                        new Figure(
                                "purchase",
                                "Purchase" + currency,
                                Double.isNaN(actions.purchase()) ? "" : known.apply(Numbers.money(actions.purchase()))),
                        new Figure("fill", "Lowest fill rate", known.apply(Numbers.percent(totals.lowestFillRate()))))
                .filter(figure -> !figure.value().isEmpty())
                .toList();
    }
}
