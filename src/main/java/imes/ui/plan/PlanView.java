package imes.ui.plan;

import atlantafx.base.theme.Styles;
import imes.text.Numbers;
import imes.ui.controls.Controls;
import imes.ui.controls.ExhibitView;
import imes.ui.export.ExportViewModel;
import imes.ui.workspace.Starters;
import imes.ui.workspace.Workspace;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;

/** The Plan tab. */
public final class PlanView extends ExhibitView {
    public PlanView(PlanViewModel model, ExportViewModel exports) {
        super(model.analysis(), exports);
        Workspace workspace = model.analysis().workspace();
        ObjectProperty<String> base = new SimpleObjectProperty<>("");
        Runnable follow = () -> model.bases().getValue().stream()
                .skip(workspace.base().get())
                .findFirst()
                .ifPresent(base::set);
        Controls.follow(model.bases(), names -> follow.run());
        Controls.follow(workspace.base(), index -> follow.run());
        base.addListener((property, old, now) ->
                workspace.base().set(Math.max(0, model.bases().getValue().indexOf(now))));
        addControls(Controls.shownWhen(
                model.bases().map(names -> !names.isEmpty()),
                Controls.labelled("Explain", Controls.choice("explained", model.bases(), base, name -> name))));
        Button target =
                Controls.button("set-target", "Set a " + Numbers.target(Starters.TARGET) + " target", model::setTarget);
        target.getStyleClass().add(Styles.ACCENT);
        addControls(Controls.shownWhen(model.lacksTarget(), target));
        table().getSelectionModel().selectedItemProperty().addListener((property, old, row) -> {
            if (row != null
                    && table().isFocused()
                    && table().table().has("site")
                    && row < model.bases().getValue().size()) {
                workspace.base().set(row);
            }
        });
        Controls.follow(
                model.remedies(),
                list -> remedies()
                        .setAll(list.stream()
                                .map(remedy -> Controls.button("remedy", remedy.label(), remedy.action()))
                                .toList()));
    }
}
