package imes.ui.capacity;

import imes.analysis.Replanning;
import imes.analysis.network.ShopValues;
import imes.chart.BarCharts;
import imes.chart.Caption;
import imes.chart.Exhibit;
import imes.chart.SharingCharts;
import imes.optimize.solver.SolverOptions;
import imes.result.Result;
import imes.ui.workspace.Analysis;
import imes.ui.workspace.Workspace;
import imes.work.Progress;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Values one more channel at each shop and stock at the depot, and shows the shared shops' load and its growth. */
public final class CapacityViewModel {
    private final Workspace workspace;
    private final ObjectProperty<View> view = new SimpleObjectProperty<>(View.CHANNEL);
    private final BooleanProperty hasSharedShops = new SimpleBooleanProperty();
    private final Analysis<Exhibit> analysis;

    /** The questions. All but one are about shared shops. */
    public enum View {
        LOAD("Load"),
        CHANNEL("One more channel"),
        GROWTH("Fleet growth");

        private final String label;

        View(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public CapacityViewModel(Workspace workspace) {
        this.workspace = workspace;
        analysis = Analysis.of(workspace, "Valuing the shops", this::prepare);
        analysis.dependsOn(view);
        hasSharedShops.addListener((property, old, now) -> view.set(now ? View.LOAD : View.CHANNEL));
        workspace
                .updated()
                .follow(() ->
                        hasSharedShops.set(!workspace.draft().tables().shops().isEmpty()));
    }

    public Analysis<Exhibit> analysis() {
        return analysis;
    }

    public ObjectProperty<View> view() {
        return view;
    }

    public ReadOnlyBooleanProperty hasSharedShops() {
        return hasSharedShops;
    }

    private Function<Progress, Exhibit> prepare(Result result) {
        SolverOptions options = workspace.options();
        return switch (view.get()) {
            case LOAD -> progress -> SharingCharts.load(result);
            case CHANNEL ->
                progress -> BarCharts.channels(
                        ShopValues.of(result, options, Replanning.WHEN_ASKED, progress), Caption.of(result));
            case GROWTH -> progress -> SharingCharts.growth(result, progress);
        };
    }
}
