package imes.ui.overview;

import imes.presentation.Table;
import imes.ui.controls.Controls;
import imes.ui.controls.ExhibitView;
import imes.ui.export.ExportViewModel;
import imes.ui.workspace.Workspace;
import java.util.Map;

/** The actions of the plan beside the network. */
public class ActionsView extends ExhibitView {
    private final Workspace workspace;

    public ActionsView(OverviewViewModel model, ExportViewModel exports) {
        super(model.analysis(), exports);
        workspace = model.analysis().workspace();
        addChoice(Controls.labelled(
                "At", Controls.choice("overview-site", model.sites(), model.site(), OverviewViewModel.Choice::label)));
        chart().onSite(model::pick);
    }

    @Override
    protected Table onScreen(Table table) {
        return ActionLines.of(workspace.draft().horizon().isPresent() ? ActionLines.forToday(table) : table)
                .forReading();
    }

    @Override
    protected Map<String, String> folded() {
        return getWidth() < ROOMY && workspace.scope().size() > 1
                ? Map.of("item", "description", "kind", "reason")
                : Map.of();
    }
}
