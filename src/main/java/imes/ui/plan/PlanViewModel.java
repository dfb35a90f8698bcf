package imes.ui.plan;

import imes.analysis.CombinedCurve;
import imes.analysis.CostCurve;
import imes.analysis.SiteResult;
import imes.analysis.overview.Trial;
import imes.analysis.savings.ShopSize;
import imes.analysis.supply.SupplyAccount;
import imes.chart.Caption;
import imes.chart.CostCharts;
import imes.chart.Exhibit;
import imes.chart.SupplyCharts;
import imes.optimize.solver.SolverOptions;
import imes.presentation.ActionTables;
import imes.presentation.Explanation;
import imes.presentation.PlanTables;
import imes.presentation.SupplyTables;
import imes.presentation.SupplyText;
import imes.presentation.Table;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Result;
import imes.result.Status;
import imes.text.InputException;
import imes.text.Words;
import imes.ui.workspace.Analysis;
import imes.ui.workspace.Workspace;
import imes.wording.Labels;
import imes.wording.Units;
import imes.wording.Warnings;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** One part's sites, its cost curves, and why the selected base has the spares that it has. */
public final class PlanViewModel {
    private final Workspace workspace;
    private final Analysis<Exhibit> analysis;
    private final ObjectProperty<List<Remedy>> remedies = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Curves> curves = new SimpleObjectProperty<>(Curves.ONE);
    private final ObjectProperty<List<String>> bases = new SimpleObjectProperty<>(List.of());

    /** Which cost curves are drawn. */
    public enum Curves {
        ONE("This base"),
        EACH("Each base"),
        TOGETHER("All bases together");

        private final String label;

        Curves(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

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
        analysis = Analysis.of(workspace, "Drawing the plan", result -> prepare(result.firstAlone()));
        analysis.dependsOn(workspace.base(), curves);
        workspace
                .updated()
                .follow(() -> bases.set(workspace.item().isPresent() ? workspace.baseNamesInScope() : List.of()));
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

    public ObjectProperty<Curves> curves() {
        return curves;
    }

    private Function<Progress, Exhibit> prepare(Result result) {
        SolverOptions options = workspace.options();
        ItemResult item = result.items().get(0);
        if (item.plan().isEmpty()) {
            throw new InputException("", String.join("\n", Warnings.rounded(item)));
        }
        if (item.part().isSubPart()) {
            return progress -> ofSubPart(result, progress);
        }
        int base = Math.min(workspace.base().get(), item.part().root() - 1);
        Caption caption = Caption.of(result);
        Curves drawn = curves.get();
        Optional<Trial> trial = workspace.document().trial();
        return progress -> explained(
                result,
                base,
                switch (drawn) {
                    case ONE -> CostCharts.split(CostCurve.of(item, base), caption);
                    case EACH -> CostCharts.sideBySide(CostCurve.ofEachBase(item), caption);
                    case TOGETHER ->
                        CostCharts.split(
                                CombinedCurve.of(result, Trial.today(trial, result.planned()), options, progress),
                                caption);
                });
    }

    /** No base runs it, so it has no cost curve. The chart is of the waits of its parents' bases. */
    private static Exhibit ofSubPart(Result result, Progress progress) {
        SupplyAccount account = SupplyAccount.of(result, 1, progress);
        String note = account.reasons().stream()
                .findFirst()
                .map(new SupplyText(Units.of(result))::of)
                .orElse(
                        "The plan holds no spares of it, so each repair that needs one waits until it is repaired or bought.");
        return new Exhibit(
                SupplyCharts.supply(account).chart(),
                List.of(sites(result), new ActionTables(result).table(), SupplyTables.breakdown(result)),
                note);
    }

    private static Exhibit explained(Result result, int base, Exhibit curve) {
        ItemResult item = result.items().get(0);
        List<Table> tables = new ArrayList<>(List.of(sites(result)));
        tables.add(new ActionTables(result).table());
        tables.addAll(curve.tables());
        Stream.of(SupplyTables.breakdown(result))
                .filter(table -> table.rows() > 0)
                .forEach(tables::add);
        if (!item.descent().isEmpty()) {
            tables.add(PlanTables.descent(result));
        }
        Units units = Units.of(result);
        return new Exhibit(
                curve.chart(),
                tables,
                (Explanation.of(item, base, units) + "\n" + Warnings.inBrief(item, units)).strip());
    }

    /** The depot comes first, as in the tables above. One with no stock and no cost has only its load, which they show. */
    private static Table sites(Result result) {
        List<SiteResult> sites = SiteResult.all(result.items().get(0)).toList();
        return PlanTables.withStatedCosts(PlanTables.sites(result), result.items())
                .picking(IntStream.range(0, sites.size())
                        .filter(row -> !isIdleDepot(sites.get(row)))
                        .boxed()
                        .sorted(Comparator.comparing(row -> !sites.get(row).isDepot()))
                        .toList())
                .withoutBlankColumns();
    }

    private static boolean isIdleDepot(SiteResult site) {
        return site.isDepot() && !site.point().holdsStock() && !site.isSurplus() && !(site.cost() > 0);
    }

    private List<Remedy> remedies(ItemResult item) {
        if (item.status() == Status.REFUSED && item.method() != Method.EXACT) {
            return List.of(
                    new Remedy("Use the exact method", () -> workspace.method().set(Method.EXACT)));
        }
        List<ShopSize> cures = ShopSize.cures(item);
        if (cures.isEmpty()) {
            return List.of();
        }
        ShopSize first = cures.get(0);
        String label = cures.size() == 1
                ? "Give " + first.shared().map(Labels::shop).orElse(Labels.shop(first.site())) + " "
                        + Words.count(first.channels(), "repair bench")
                : "Give each of these shops the benches that it needs";
        return List.of(new Remedy(
                label, () -> workspace.edit("add benches", ShopSize.applied(cures, workspace.draft()))));
    }
}
