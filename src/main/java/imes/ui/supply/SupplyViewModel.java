package imes.ui.supply;

import imes.analysis.SiteResult;
import imes.analysis.supply.SupplyAccount;
import imes.chart.Exhibit;
import imes.chart.SupplyCharts;
import imes.model.Part;
import imes.model.StockPoint;
import imes.presentation.SupplyText;
import imes.result.Result;
import imes.tables.ItemDraft;
import imes.text.InputException;
import imes.text.Words;
import imes.ui.workspace.Analysis;
import imes.ui.workspace.Outcome;
import imes.ui.workspace.Workspace;
import imes.wording.Units;
import imes.work.Progress;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Where the waits of parts with hubs or sub-parts come from. For one part, it explains the level of a chosen site. */
public final class SupplyViewModel {
    private final Workspace workspace;
    private final Analysis<Exhibit> analysis;
    private final ObjectProperty<List<String>> sites = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<String> site = new SimpleObjectProperty<>("");

    public SupplyViewModel(Workspace workspace) {
        this.workspace = workspace;
        workspace.updated().follow(this::offerSites);
        analysis = Analysis.of(workspace, "Tracing the supply", this::prepare);
        analysis.dependsOn(site);
    }

    /** What the hubs and the spare sub-parts save. */
    public static Analysis<Exhibit> value(Workspace workspace) {
        return Analysis.of(workspace, "Planning without hubs and sub-parts", result -> {
            requireSomeFamily(workspace, result);
            Result chosen = workspace.item().isPresent() ? result.firstAlone() : result;
            return progress -> SupplyCharts.value(chosen, progress);
        });
    }

    /** A breakdown that has just been pasted often lacks prices or turnarounds. */
    private static void requireSomeFamily(Workspace workspace, Result result) {
        List<String> leftOut = workspace.scope().stream()
                .filter(item ->
                        !item.subParts().isEmpty() && workspace.solver().outcome(item) instanceof Outcome.Invalid)
                .map(ItemDraft::name)
                .toList();
        if (!leftOut.isEmpty()
                && result.items().stream().noneMatch(item -> item.part().isNetworked())) {
            throw new InputException(
                    "",
                    "the saving inside " + Words.list(leftOut, 3)
                            + " can be worked out once the marked cells are filled in or mended.");
        }
    }

    public Analysis<Exhibit> analysis() {
        return analysis;
    }

    /** Those of the selected part; none for all parts. */
    public ObservableValue<List<String>> sites() {
        return sites;
    }

    public ObjectProperty<String> site() {
        return site;
    }

    private void offerSites() {
        List<String> now = workspace
                .item()
                .flatMap(workspace.resolutions()::item)
                .map(item -> stocking(item.part()))
                .orElse(List.of());
        if (!now.contains(site.get())) {
            site.set(now.isEmpty() ? "" : now.get(0));
        }
        sites.set(now);
    }

    private static List<String> stocking(Part part) {
        return IntStream.of(part.depotFirst())
                .mapToObj(part::point)
                .filter(point -> point.holdsStock() || part.isSubPart())
                .map(StockPoint::name)
                .toList();
    }

    private Function<Progress, Exhibit> prepare(Result result) {
        if (workspace.item().isEmpty()) {
            return progress -> SupplyCharts.supply(result, SupplyAccount.WHEN_ASKED, progress);
        }
        Result part = result.firstAlone();
        String chosen = site.get();
        return progress -> {
            Exhibit exhibit = SupplyCharts.supply(part, SupplyAccount.WHEN_ASKED, progress);
            return SiteResult.all(part.items().get(0))
                    .filter(each -> each.name().equals(chosen))
                    .findFirst()
                    .map(each -> new Exhibit(
                            exhibit.chart(), exhibit.tables(), new SupplyText(Units.of(part)).of(each, part)))
                    .orElse(exhibit);
        };
    }
}
