package imes.ui;

import static imes.ui.navigation.Page.OnPart.MENU;
import static imes.ui.navigation.Section.CHECK;

import imes.result.Method;
import imes.ui.backtest.BacktestView;
import imes.ui.backtest.BacktestViewModel;
import imes.ui.check.CheckView;
import imes.ui.check.CheckViewModel;
import imes.ui.controls.PageView;
import imes.ui.export.ExportViewModel;
import imes.ui.navigation.Page;
import imes.ui.workspace.Workspace;
import java.util.stream.Stream;

/** The pages that test a plan for today's fleet. */
record CheckPages(Workspace workspace, ExportViewModel exports, FirstSteps first) {
    Stream<Page> all() {
        return Stream.of(
                Page.of(
                                CHECK,
                                "Back-test",
                                "Would this plan have worked last year? Your recorded removals are replayed against it.",
                                () -> new BacktestView(new BacktestViewModel(workspace), exports))
                        .needs(first.historyInView())
                        .onPart(MENU),
                Page.of(
                                CHECK,
                                "Methods",
                                "What other methods would advise, and what their plans would really deliver.",
                                () -> check(CheckViewModel.View.METHODS))
                        .onPart(MENU),
                Page.of(
                                CHECK,
                                "Simulation",
                                "The plan's fill rates against a simulation of every removal and repair.",
                                () -> check(CheckViewModel.View.SIMULATION))
                        .onPart(MENU),
                Page.of(
                                CHECK,
                                "Kim's descent",
                                "The steps by which the paper's algorithm finds its plan.",
                                () -> check(CheckViewModel.View.DESCENT))
                        .listedWhen(() -> workspace.method().get() == Method.KIM)
                        .onPart(MENU));
    }

    private PageView check(CheckViewModel.View view) {
        return new CheckView(new CheckViewModel(workspace, view), exports);
    }
}
