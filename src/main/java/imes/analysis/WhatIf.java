package imes.analysis;

import imes.model.Scenario;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.Result;
import imes.tables.Adjustment;
import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.tables.Place;
import imes.wording.Warnings;
import imes.work.Progress;
import java.util.List;

/**
 * Answers a scenario under changed inputs.
 *
 * @param given the inputs to change; where the stock is held, with that stock as its spares
 * @param holdsStock whether the stock stays as it is, to see what service it would give, or is planned anew
 */
public record WhatIf(Inputs given, SolverOptions options, boolean holdsStock) {
    /** Starts from those of the inputs' items that have a plan in {@code baseline}. The stock that can be held is the plan's. */
    public static WhatIf from(Inputs inputs, Result baseline, SolverOptions options, boolean holdsStock) {
        Inputs planned = planned(inputs, baseline);
        return new WhatIf(
                holdsStock ? planned.withDraft(stocked(inputs.draft(), baseline)) : planned, options, holdsStock);
    }

    public Result with(List<Adjustment> adjustments, Progress progress) {
        return answer(scenario(adjustments), progress);
    }

    /** Only the chosen parts are changed, but their whole families are counted. */
    Scenario scenario(List<Adjustment> adjustments) {
        return given.adjusted(adjustments).toScenario().withFamilies();
    }

    /** Those of the inputs' items that have a plan in a result. */
    static Inputs planned(Inputs inputs, Result result) {
        return inputs.only(Warnings.requirePlan(result).items().stream()
                .map(item -> item.item().name())
                .filter(name ->
                        inputs.names().map(chosen -> chosen.contains(name)).orElse(true))
                .toList());
    }

    Result answer(Scenario scenario, Progress progress) {
        return holdsStock ? Planner.evaluate(scenario, options, progress) : Planner.solve(scenario, options, progress);
    }

    private static Draft stocked(Draft draft, Result plan) {
        DraftEditor editor = new DraftEditor(draft);
        plan.shops()
                .forEach(shop ->
                        editor.change(Place.of(shop.id()), values -> values.with(Field.CHANNELS, shop.channels())));
        plan.all().stream()
                .filter(item -> item.plan().isPresent())
                .flatMap(SiteResult::all)
                .forEach(site -> {
                    Place place = site.site()
                            .baseName()
                            .map(base -> Place.row(site.itemName(), base))
                            .orElse(Place.item(site.itemName()));
                    editor.change(
                            place,
                            values -> values.with(site.isDepot() ? Field.DEPOT_SPARES : Field.SPARES, site.spares()));
                    if (!Double.isNaN(site.channelCost() + site.channels())
                            && site.shop().isEmpty()) {
                        editor.change(
                                place,
                                values -> values.with(
                                        site.isDepot() ? Field.DEPOT_CHANNELS : Field.CHANNELS, site.channels()));
                    }
                });
        return editor.build();
    }
}
