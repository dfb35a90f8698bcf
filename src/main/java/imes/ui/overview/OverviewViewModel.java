package imes.ui.overview;

import static java.util.stream.Collectors.joining;

import imes.analysis.overview.Overview;
import imes.chart.Caption;
import imes.chart.Exhibit;
import imes.chart.OverviewCharts;
import imes.model.Site;
import imes.presentation.ActionTables;
import imes.presentation.OverviewTables;
import imes.presentation.OverviewText;
import imes.presentation.Table;
import imes.result.Result;
import imes.text.InputException;
import imes.ui.workspace.Analysis;
import imes.ui.workspace.Overviews;
import imes.ui.workspace.Workspace;
import imes.wording.Warnings;
import imes.work.Progress;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The decision for what is selected: today against the plan, what to do, and what needs attention. */
public final class OverviewViewModel {
    private static final String LABEL = "Comparing with today";

    private final Workspace workspace;
    private final Analysis<Overviews.Reading> analysis;
    private final ObjectProperty<Choice> site = new SimpleObjectProperty<>(Choice.ALL);
    private final ObjectProperty<List<Choice>> sites = new SimpleObjectProperty<>(List.of(Choice.ALL));

    /** One base, the depot, or every site. */
    public record Choice(Optional<Site> site) {
        static final Choice ALL = new Choice(Optional.empty());

        public String label() {
            return site.map(Site::name).orElse("All sites");
        }
    }

    public OverviewViewModel(Overviews overviews) {
        workspace = overviews.workspace();
        analysis = new Analysis<>(workspace, LABEL, result -> ofPlans(overviews, result), this::present);
        analysis.drawsWith(site);
        analysis.finished()
                .listen(() -> analysis.value().map(Overviews.Reading::overview).ifPresent(this::show));

        workspace.loaded().listen(() -> site.set(Choice.ALL));
        workspace.selection().addListener((property, old, now) -> site.set(Choice.ALL));
        site.addListener((property, old, now) -> now.site
                .flatMap(Site::baseName)
                .map(workspace.baseNamesInScope()::indexOf)
                .filter(index -> index >= 0 && workspace.item().isPresent())
                .ifPresent(workspace.base()::set));
    }

    public Analysis<Overviews.Reading> analysis() {
        return analysis;
    }

    /** Whose actions are listed. */
    public ObjectProperty<Choice> site() {
        return site;
    }

    public ObservableValue<List<Choice>> sites() {
        return sites;
    }

    /** Selects a site. Picking it again goes back to all. */
    public void pick(Site place) {
        Choice picked = new Choice(Optional.of(place));
        site.set(site.get().equals(picked) ? Choice.ALL : picked);
    }

    /** The same plan, added up by base and by class. */
    public static Analysis<Overviews.Reading> totals(Overviews overviews) {
        return new Analysis<>(
                overviews.workspace(), LABEL, result -> ofPlans(overviews, result), (reading, caption) -> {
                    Overview overview = reading.overview();
                    OverviewTables tables = new OverviewTables(overview);
                    return new Exhibit(
                            style -> OverviewCharts.network(overview, place -> false, caption, style),
                            Stream.concat(
                                            Stream.of(tables.sites()),
                                            Stream.of(tables.classes(), tables.todayAgainstPlan())
                                                    .filter(table -> table.rows() > 0))
                                    .toList(),
                            "");
                });
    }

    /** All that needs attention in it, most urgent first. The note has the stated values that have no effect. */
    public static Analysis<Overviews.Reading> concerns(Overviews overviews) {
        return new Analysis<>(
                overviews.workspace(),
                LABEL,
                overviews::of,
                (reading, caption) -> new Exhibit(
                        style -> OverviewCharts.network(reading.overview(), place -> false, caption, style),
                        List.of(new OverviewTables(reading.overview()).concerns()),
                        String.join("\n", reading.notices())));
    }

    private static Function<Progress, Overviews.Reading> ofPlans(Overviews overviews, Result result) {
        if ((result.items().size() == 1 || overviews.workspace().item().isPresent())
                && result.plans().isEmpty()) {
            throw new InputException(
                    "", String.join("\n", Warnings.rounded(result.items().get(0))));
        }
        return overviews.of(result);
    }

    private Exhibit present(Overviews.Reading reading, Caption caption) {
        Overview overview = reading.overview();
        Choice chosen = site.get();
        OverviewTables tables = new OverviewTables(overview);

        Table actions = chosen.site
                .map(tables::actionsAt)
                .orElseGet(tables::actions)
                .without(
                        "unitPrice",
                        overview.result().items().stream()
                                        .allMatch(item ->
                                                item.item().description().isEmpty())
                                ? "description"
                                : "");
        return new Exhibit(
                style -> OverviewCharts.network(
                        overview, place -> chosen.site.equals(Optional.of(place)), caption, style),
                Stream.concat(
                                Stream.of(
                                        overview.result().items().size() == 1
                                                ? actions.without("item", "description")
                                                : actions),
                                Stream.of(tables.channels(), tables.todayAgainstPlan(), tables.sitesInBrief())
                                        .filter(table -> table.rows() > 0))
                        .toList(),
                note(reading));
    }

    /** What the classes and fixed levels do, and the most urgent thing that needs attention. */
    private static String note(Overviews.Reading reading) {
        OverviewText text = new OverviewText(reading.overview());
        int more = reading.concerns() - 1;
        return Stream.of(
                        new ActionTables(reading.overview().result()).channelSummary(),
                        text.decisions(),
                        Stream.concat(text.concerns(1).stream(), reading.notices().stream())
                                .findFirst()
                                .orElse(""),
                        more > 0 ? "Needs attention has " + more + " more." : "")
                .filter(line -> !line.isEmpty())
                .collect(joining(" "));
    }

    private void show(Overview overview) {

        List<Choice> choices = Stream.concat(
                        Stream.of(Choice.ALL),
                        overview.sites().stream().map(each -> new Choice(Optional.of(each.key()))))
                .toList();
        site.set(choices.contains(site.get()) ? site.get() : Choice.ALL);
        sites.set(choices);
    }
}
