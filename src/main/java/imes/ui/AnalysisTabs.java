package imes.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import imes.chart.SharingCharts;
import imes.tables.Field;
import imes.ui.backtest.BacktestView;
import imes.ui.backtest.BacktestViewModel;
import imes.ui.budget.BudgetView;
import imes.ui.budget.BudgetViewModel;
import imes.ui.capacity.CapacityView;
import imes.ui.capacity.CapacityViewModel;
import imes.ui.check.CheckView;
import imes.ui.check.CheckViewModel;
import imes.ui.classes.ClassesView;
import imes.ui.classes.ClassesViewModel;
import imes.ui.compare.CompareView;
import imes.ui.compare.CompareViewModel;
import imes.ui.controls.ExhibitView;
import imes.ui.curves.CurvesView;
import imes.ui.curves.CurvesViewModel;
import imes.ui.export.ExportViewModel;
import imes.ui.overview.OverviewView;
import imes.ui.overview.OverviewViewModel;
import imes.ui.plan.PlanView;
import imes.ui.plan.PlanViewModel;
import imes.ui.rates.RatesView;
import imes.ui.rates.RatesViewModel;
import imes.ui.sensitivity.SensitivityView;
import imes.ui.sensitivity.SensitivityViewModel;
import imes.ui.sweep.TargetSweepView;
import imes.ui.sweep.TargetSweepViewModel;
import imes.ui.whatif.WhatIfView;
import imes.ui.whatif.WhatIfViewModel;
import imes.ui.workspace.Analysis;
import imes.ui.workspace.Resolutions;
import imes.ui.workspace.Workspace;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;

/** The analyses. Each is built when it is first shown, and computes only while it is. */
final class AnalysisTabs extends TabPane {
    private final Map<Tab, ExhibitView> built = new HashMap<>();
    private final Map<Tab, Supplier<ExhibitView>> makers = new LinkedHashMap<>();

    AnalysisTabs(Workspace workspace, ExportViewModel exports) {
        setId("analyses");
        setAccessibleText("Analyses");
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        getStyleClass().add(Styles.DENSE);
        add("Overview", () -> new OverviewView(new OverviewViewModel(workspace), exports));
        add("Plan", () -> new PlanView(new PlanViewModel(workspace), exports));
        add("Cost curves", () -> new CurvesView(new CurvesViewModel(workspace), exports));
        add("Fill-rate sweep", () -> new TargetSweepView(new TargetSweepViewModel(workspace), exports));
        add("What-if", () -> new WhatIfView(new WhatIfViewModel(workspace), exports));
        add("Sensitivity", () -> new SensitivityView(new SensitivityViewModel(workspace), exports));
        add("Budget", () -> new BudgetView(new BudgetViewModel(workspace), exports));
        add("Depot and shops", () -> new CapacityView(new CapacityViewModel(workspace), exports));
        add("Compare", () -> new CompareView(new CompareViewModel(workspace), exports));
        add("Check", () -> new CheckView(new CheckViewModel(workspace), exports));
        Tab backtest = add("Back-test", () -> new BacktestView(new BacktestViewModel(workspace), exports));
        Tab rates = add("Rates", () -> new RatesView(new RatesViewModel(workspace), exports));
        Tab classes = add("Class targets", () -> new ClassesView(new ClassesViewModel(workspace), exports));
        Tab lending = add(
                "Lending",
                () -> new ExhibitView(
                        Analysis.of(
                                workspace,
                                "Planning without lending",
                                result -> progress -> SharingCharts.lending(result, progress)),
                        exports));
        workspace.updated().follow(() -> {
            Resolutions tables = workspace.resolutions();
            offer(backtest, tables.states(Field.HISTORY_FROM));
            offer(
                    rates,
                    Stream.of(Field.RATE_SPREAD, Field.HISTORY_REMOVALS, Field.HISTORY_FROM, Field.VARIANCE_RATIO)
                            .anyMatch(tables::states));
            offer(classes, tables.states(Field.GROUP_FILL_RATE));
            offer(lending, tables.states(Field.POOL_TIME));
        });
        // One item opens on its cost curve, as in the paper, and a catalogue on the decision.
        Runnable start = () -> getSelectionModel().select(workspace.item().isPresent() ? 1 : 0);
        start.run();
        workspace.loaded().listen(start);
        getSelectionModel().selectedItemProperty().addListener((property, old, now) -> activate());
        activate();
    }

    ExhibitView current() {
        return built.computeIfAbsent(getSelectionModel().getSelectedItem(), tab -> {
            ExhibitView view = requireNonNull(makers.get(tab)).get();
            tab.setContent(view);
            return view;
        });
    }

    /** With those that are hidden because the scenario has no use for them. */
    List<Tab> all() {
        return List.copyOf(makers.keySet());
    }

    void show(Tab tab) {
        offer(tab, true);
        getSelectionModel().select(tab);
        requestFocus();
    }

    private Tab add(String title, Supplier<ExhibitView> maker) {
        Tab tab = new Tab(title);
        makers.put(tab, maker);
        getTabs().add(tab);
        return tab;
    }

    /** A tab that the user is looking at stays. */
    private void offer(Tab tab, boolean wanted) {
        if (!wanted && !tab.isSelected()) {
            getTabs().remove(tab);
        } else if (!getTabs().contains(tab)) {
            getTabs()
                    .add(
                            (int) getTabs().stream()
                                    .filter(other -> all().indexOf(other) < all().indexOf(tab))
                                    .count(),
                            tab);
        }
    }

    private void activate() {
        ExhibitView shown = current();
        built.values().forEach(view -> view.analysis().setActive(view.equals(shown)));
    }
}
