package imes.ui;

import static imes.ui.navigation.Page.OnPart.MENU;
import static imes.ui.navigation.Page.OnPart.TAB;
import static imes.ui.navigation.Section.DATA;
import static imes.ui.navigation.Section.EXPLORE;
import static imes.ui.navigation.Section.PLAN;

import imes.tables.Level;
import imes.ui.budget.BudgetView;
import imes.ui.budget.BudgetViewModel;
import imes.ui.capacity.CapacityView;
import imes.ui.capacity.CapacityViewModel;
import imes.ui.classes.ClassesViewModel;
import imes.ui.compare.CompareView;
import imes.ui.compare.CompareViewModel;
import imes.ui.controls.ExhibitView;
import imes.ui.controls.PageView;
import imes.ui.curves.CurvesView;
import imes.ui.curves.CurvesViewModel;
import imes.ui.data.Grids;
import imes.ui.data.TablePage;
import imes.ui.export.ExportViewModel;
import imes.ui.items.ResultsView;
import imes.ui.navigation.Page;
import imes.ui.overview.ActionsView;
import imes.ui.overview.ConcernsView;
import imes.ui.overview.OverviewView;
import imes.ui.overview.OverviewViewModel;
import imes.ui.plan.PlanView;
import imes.ui.plan.PlanViewModel;
import imes.ui.rates.RatesView;
import imes.ui.rates.RatesViewModel;
import imes.ui.savings.SavingsView;
import imes.ui.sensitivity.SensitivityView;
import imes.ui.sensitivity.SensitivityViewModel;
import imes.ui.supply.SupplyView;
import imes.ui.supply.SupplyViewModel;
import imes.ui.sweep.TargetSweepView;
import imes.ui.sweep.TargetSweepViewModel;
import imes.ui.whatif.WhatIfView;
import imes.ui.whatif.WhatIfViewModel;
import imes.ui.workspace.Analysis;
import imes.ui.workspace.Workspace;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Every page of the window, in the order in which they are listed. The navigation and the menus are made from this. */
final class Pages {
    private final MainViewModel model;
    private final Workspace workspace;
    private final ExportViewModel exports;
    private final Grids grids;
    private final Consumer<String> open;
    private final FirstSteps first;

    /** {@code open} goes to the page that has an id. */
    Pages(MainViewModel model, Grids grids, Consumer<String> open) {
        this.model = model;
        this.grids = grids;
        this.open = open;
        workspace = model.workspace();
        exports = model.exports();
        first = new FirstSteps(model, open);
    }

    static String idOf(Level table) {
        return Page.idOf(table.title());
    }

    List<Page> all() {
        SchedulePages time = new SchedulePages(model, open);
        return Stream.of(
                        ofOnePart(),
                        plan(),
                        tables(),
                        time.schedule(),
                        explore(),
                        network(),
                        sharing(),
                        rates(),
                        new CheckPages(workspace, exports, first).all(),
                        time.check())
                .flatMap(pages -> pages)
                .toList();
    }

    private Stream<Page> ofOnePart() {
        return Stream.of(
                Page.ofOnePart(
                                "Cost curves",
                                "Why each base has the spares that it has.",
                                () -> new PlanView(new PlanViewModel(workspace), exports))
                        .onPart(TAB),
                Page.ofOnePart(
                        "Try a level",
                        "What another number of spares at one base would do.",
                        () -> curves(CurvesViewModel.View.TRY)),
                Page.ofOnePart(
                        "Heat map",
                        "The cost of each pair of levels at two bases.",
                        () -> curves(CurvesViewModel.View.HEAT_MAP)));
    }

    private Stream<Page> plan() {
        return Stream.of(
                Page.of(PLAN, "Actions", "What to move, buy and release, best value first.", this::actions)
                        .linkingTo(idOf(Level.BASE), idOf(Level.FLEET), idOf(Level.DEFAULTS), "budget")
                        .onPart(MENU),
                Page.of(
                        PLAN,
                        "Ways to save",
                        "Changes that would make the plan cheaper. Undo takes back any that you try.",
                        () -> new SavingsView(model.savings(), exports)),
                Page.of(
                        PLAN,
                        "Totals",
                        "Today against the plan, by base and by class.",
                        () -> exhibit(OverviewViewModel.totals(model.overviews()))),
                Page.of(
                                PLAN,
                                "Part by part",
                                "Each part's plan. Double-click a row to open the part.",
                                () -> new ResultsView(
                                        model.items(),
                                        exports,
                                        () -> exhibit(new CompareViewModel(workspace).analysis())))
                        .listedWhen(() -> workspace.draft().items().size() > 1),
                Page.of(
                                PLAN,
                                "Needs attention",
                                "Any missed target, busy shop, or input that looks wrong or has no effect is listed here.",
                                this::concerns)
                        .needs(first.concerns()));
    }

    private Stream<Page> tables() {
        return Stream.concat(Stream.of(Level.ITEM), Level.PAGES.stream())
                .distinct()
                .map(level -> Page.of(DATA, level.title(), level.hint(), () -> table(level))
                        .listedWhen(() -> first.isUsed(level)));
    }

    private Stream<Page> explore() {
        return Stream.of(
                Page.of(
                                EXPLORE,
                                "What-if",
                                "Move an input and watch the plan follow. Nothing changes until you apply it.",
                                () -> new WhatIfView(new WhatIfViewModel(workspace), exports))
                        .onPart(TAB),
                Page.of(
                                EXPLORE,
                                "Fill-rate sweep",
                                "What each minimum fill rate would cost.",
                                () -> new TargetSweepView(new TargetSweepViewModel(workspace), exports))
                        .needs(first.ownTargets())
                        .onPart(TAB),
                Page.of(
                                EXPLORE,
                                "Budget",
                                "The most availability that a sum of money can buy.",
                                () -> new BudgetView(new BudgetViewModel(workspace), exports))
                        .needs(first.prices())
                        .onPart(MENU),
                Page.of(EXPLORE, "Sensitivity", "Which inputs move the plan most.", () -> sensitivity(false))
                        .onPart(MENU),
                Page.of(
                                EXPLORE,
                                "Sweep an input",
                                "How the plan moves over the range of any one input.",
                                () -> sensitivity(true))
                        .unlisted()
                        .onPart(MENU),
                Page.of(
                                EXPLORE,
                                "Total cost curve",
                                "The cost of all parts against their spares.",
                                () -> curves(CurvesViewModel.View.TOGETHER))
                        .unlisted(),
                Page.of(
                                EXPLORE,
                                "Compare",
                                "The plan against today's stock, an earlier plan or another file.",
                                () -> new CompareView(new CompareViewModel(workspace), exports))
                        .onPart(MENU));
    }

    private Stream<Page> network() {
        return Stream.of(
                Page.of(
                                EXPLORE,
                                "Supply",
                                "Where each base's wait comes from, and why stock is held at hubs, at the depot and of sub-parts.",
                                () -> new SupplyView(new SupplyViewModel(workspace), exports))
                        .needs(first.network())
                        .onPart(TAB),
                Page.of(
                                EXPLORE,
                                "Hubs and sub-parts",
                                "What the hubs and the spare sub-parts save, against the best plan without them.",
                                () -> exhibit(SupplyViewModel.value(workspace)))
                        .needs(first.network())
                        .onPart(MENU));
    }

    private Stream<Page> sharing() {
        return Stream.of(
                Page.of(
                                EXPLORE,
                                "Depot and shops",
                                "What more repair capacity, or stock at the depot, would save.",
                                () -> new CapacityView(workspace, exports))
                        .needs(first.benchesOrDepotStock())
                        .onPart(MENU),
                Page.of(
                                EXPLORE,
                                "Shop load",
                                "How busy each shared shop is, and with which parts.",
                                () -> exhibit(CapacityViewModel.load(workspace)))
                        .needs(first.shop(), first.partsInShop()),
                Page.of(
                                EXPLORE,
                                "Fleet growth",
                                "How far the fleet can grow before a shared shop is full.",
                                () -> exhibit(CapacityViewModel.growth(workspace)))
                        .needs(first.shop(), first.partsInShop()),
                Page.of(
                                EXPLORE,
                                "Lending",
                                "What the bases save by lending spares to one another.",
                                () -> exhibit(CapacityViewModel.lending(workspace)))
                        .needs(first.pool())
                        .onPart(MENU),
                Page.of(
                                EXPLORE,
                                "Class targets",
                                "What each part adds to the one target of its class.",
                                () -> exhibit(new ClassesViewModel(workspace, false).analysis()))
                        .needs(first.classTarget()),
                Page.of(
                                EXPLORE,
                                "Class sweep",
                                "What each level of a class's target would cost.",
                                () -> exhibit(new ClassesViewModel(workspace, true).analysis()))
                        .needs(first.classTarget()));
    }

    private Stream<Page> rates() {
        return Stream.of(
                Page.of(
                                DATA,
                                "Removals",
                                "The removals of each period, and what they forecast. Each part has its own chart.",
                                () -> rates(RatesViewModel.View.REMOVALS))
                        .needs(first.historyInView())
                        .onPart(TAB),
                Page.of(
                                DATA,
                                "Learnt rates",
                                "The stated MTBURs against your own removals, and the rates that the plan uses.",
                                () -> rates(RatesViewModel.View.HISTORY))
                        .needs(first.anyHistory())
                        .onPart(MENU),
                Page.of(
                                EXPLORE,
                                "Cost of batches",
                                "What it costs that some parts are removed several at a time.",
                                () -> rates(RatesViewModel.View.BATCHES))
                        .needs(first.batches()),
                Page.of(
                                EXPLORE,
                                "Uncertain rates",
                                "What it costs not to know the MTBURs, and where to learn more.",
                                () -> rates(RatesViewModel.View.UNCERTAINTY))
                        .needs(first.uncertainRates())
                        .onPart(MENU));
    }

    private PageView table(Level level) {
        return new TablePage(
                level,
                grids,
                model.items(),
                () -> level == Level.SUB_PART
                        ? exhibit(SupplyViewModel.value(workspace))
                        : new ActionsView(new OverviewViewModel(model.overviews()), exports),
                first::subParts);
    }

    private PageView actions() {
        return new OverviewView(new OverviewViewModel(model.overviews()), model.savings(), exports, open);
    }

    private PageView concerns() {
        return new ConcernsView(
                OverviewViewModel.concerns(model.overviews()),
                exports,
                () -> exhibit(OverviewViewModel.totals(model.overviews())));
    }

    private PageView exhibit(Analysis<?> analysis) {
        return new ExhibitView(analysis, exports);
    }

    private PageView curves(CurvesViewModel.View view) {
        return new CurvesView(new CurvesViewModel(workspace, view), exports);
    }

    private PageView sensitivity(boolean sweeps) {
        return new SensitivityView(new SensitivityViewModel(workspace), sweeps, exports);
    }

    private PageView rates(RatesViewModel.View view) {
        return new RatesView(new RatesViewModel(workspace, view), exports);
    }
}
