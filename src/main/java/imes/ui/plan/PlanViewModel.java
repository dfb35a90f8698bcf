package imes.ui.plan;

import static java.util.stream.Collectors.joining;

import imes.analysis.CombinedCurve;
import imes.analysis.CostCurve;
import imes.chart.Caption;
import imes.chart.CostCharts;
import imes.chart.Exhibit;
import imes.optimize.solver.SolverOptions;
import imes.presentation.ActionTables;
import imes.presentation.Explanation;
import imes.presentation.PlanTables;
import imes.presentation.Table;
import imes.result.Bottleneck;
import imes.result.Caution;
import imes.result.FixedLevels;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Result;
import imes.result.Status;
import imes.tables.Adjustment;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.tables.ItemDraft;
import imes.tables.Range;
import imes.text.InputException;
import imes.text.Words;
import imes.ui.workspace.Analysis;
import imes.ui.workspace.Starters;
import imes.ui.workspace.Workspace;
import imes.wording.FixedLevelsText;
import imes.wording.Labels;
import imes.wording.Units;
import imes.wording.Warnings;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** For one item: its sites, and the selected base's cost curve and explanation. For all: the purchases and the total curve. */
public final class PlanViewModel {
    private static final int MOST_WARNINGS = 2;

    private final Workspace workspace;
    private final Analysis<Exhibit> analysis;
    private final ObjectProperty<List<Remedy>> remedies = new SimpleObjectProperty<>(List.of());
    private final BooleanProperty lacksTarget = new SimpleBooleanProperty();
    private final ObjectProperty<List<String>> bases = new SimpleObjectProperty<>(List.of());

    /** Something that one click can do about an item with no plan. */
    public record Remedy(String label, Runnable action) {}

    public PlanViewModel(Workspace workspace) {
        this.workspace = workspace;
        workspace
                .updated()
                .follow(() -> remedies.set(workspace
                        .item()
                        .flatMap(item -> workspace.solver().outcome(item).current())
                        .map(this::remedies)
                        .orElse(List.of())));
        analysis = Analysis.of(workspace, "Drawing the plan", this::prepare);
        analysis.dependsOn(workspace.base(), workspace.selection());
        workspace.updated().follow(() -> {
            bases.set(workspace.item().isPresent() ? workspace.baseNamesInScope() : List.of());
            lacksTarget.set(!withoutTarget().isEmpty());
        });
    }

    public Analysis<Exhibit> analysis() {
        return analysis;
    }

    public ObservableValue<List<Remedy>> remedies() {
        return remedies;
    }

    /** The bases of the selected item; none for all items. */
    public ObservableValue<List<String>> bases() {
        return bases;
    }

    /** Whether nothing asks for stock of some item in view. */
    public ObservableValue<Boolean> lacksTarget() {
        return lacksTarget;
    }

    /** Gives the usual target to the items in view that have none. */
    public void setTarget() {
        workspace.edit(
                "set a target",
                Inputs.of(workspace.draft())
                        .only(withoutTarget())
                        .adjusted(List.of(Adjustment.set(Field.MIN_FILL_RATE, Starters.TARGET)))
                        .draft());
    }

    private List<String> withoutTarget() {
        return workspace.scope().stream()
                .filter(workspace.resolutions()::lacksTarget)
                .map(ItemDraft::name)
                .toList();
    }

    private Function<Progress, Exhibit> prepare(Result result) {
        SolverOptions options = workspace.options();
        Inputs inputs = workspace.inputs(result);
        if (workspace.item().isEmpty()) {
            return progress -> new Exhibit(
                    CostCharts.split(CombinedCurve.of(result, options, progress), Caption.of(result))
                            .chart(),
                    List.of(new ActionTables(result).table(), PlanTables.sites(result)),
                    summary(result, inputs));
        }
        ItemResult item = result.items().get(0);
        if (item.plan().isEmpty()) {

            throw new InputException("", String.join("\n", Warnings.of(item)));
        }
        int base = workspace.base().get();
        return progress -> forItem(result, item, base);
    }

    private static String summary(Result result, Inputs inputs) {
        long unasked = result.items().stream()
                .filter(item -> !item.item().objective().asksForStock())
                .count();
        return Stream.of(
                        Stream.of(Explanation.summary(result)),
                        Stream.of("Nothing asks for stock of " + Words.count(unasked, "item")
                                        + ": there is no target or shortage cost.")
                                .filter(any -> unasked > 0),
                        inputs.notices().stream())
                .flatMap(part -> part)
                .collect(joining(" "));
    }

    private static Exhibit forItem(Result result, ItemResult item, int base) {
        Exhibit curve = CostCharts.split(CostCurve.of(item, base), Caption.of(result));
        List<Table> tables = new ArrayList<>(List.of(PlanTables.sites(result)));
        tables.add(new ActionTables(result).table());
        tables.addAll(curve.tables());
        if (!item.descent().isEmpty()) {
            tables.add(PlanTables.descent(result));
        }
        int more = Warnings.of(item).size() - MOST_WARNINGS;
        String warnings = item.cautions().stream()
                        .map(caution -> caution instanceof FixedLevels fixed
                                ? FixedLevelsText.of(fixed, Units.of(result)::amount)
                                : Warnings.of(caution))
                        .limit(MOST_WARNINGS)
                        .collect(joining(" "))
                + (more > 0 ? " The report lists " + more + " more." : "");
        return new Exhibit(
                curve.chart(), tables, (Explanation.of(item, base, Units.of(result)) + "\n" + warnings).strip());
    }

    private List<Remedy> remedies(ItemResult item) {
        if (item.status() == Status.REFUSED && item.method() != Method.EXACT) {
            return List.of(
                    new Remedy("Use the exact method", () -> workspace.method().set(Method.EXACT)));
        }
        List<Bottleneck> bottlenecks = Stream.concat(
                        item.bottlenecks().stream(),
                        item.cautions().stream()
                                .filter(Caution.MayOverload.class::isInstance)
                                .map(Caution.MayOverload.class::cast)
                                .map(doubt -> new Bottleneck(
                                        doubt.shop().site(),
                                        doubt.shop().load(),
                                        Double.NaN,
                                        doubt.channelsNeeded(),
                                        Double.NaN)))
                .filter(shop -> Range.CHANNELS.allows(shop.channelsNeeded()))
                .toList();
        if (bottlenecks.isEmpty()) {
            return List.of();
        }
        Bottleneck first = bottlenecks.get(0);
        String label = bottlenecks.size() == 1
                ? "Give " + Labels.shop(first.site()) + " " + Words.count(first.channelsNeeded(), "channel")
                : "Give each of these shops the channels that it needs";
        return List.of(new Remedy(
                label,
                () -> workspace.adjust(
                        "add channels",
                        bottlenecks.stream().map(PlanViewModel::cure).toList())));
    }

    private static Adjustment cure(Bottleneck shop) {
        return new Adjustment(
                shop.site().isDepot() ? Field.DEPOT_CHANNELS : Field.CHANNELS,
                shop.site().baseName(),
                Adjustment.Mode.SET,
                shop.channelsNeeded());
    }
}
