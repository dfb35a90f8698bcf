package imes.ui.plan;

import imes.ui.controls.Controls;
import imes.ui.controls.ExhibitView;
import imes.ui.export.ExportViewModel;
import imes.ui.supply.FamilyLinks;
import imes.ui.workspace.Workspace;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** One part's cost curves. */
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
        Stream.of(
                        Controls.labelled("Base", Controls.choice("explained", model.bases(), base, name -> name)),
                        Controls.labelled(
                                "Chart",
                                Controls.choice(
                                        "curves",
                                        List.of(PlanViewModel.Curves.values()),
                                        model.curves(),
                                        PlanViewModel.Curves::label)))
                .forEach(choice -> addChoice(Controls.shownWhen(model.bases().map(names -> !names.isEmpty()), choice)));
        getChildren().add(0, new FamilyLinks(workspace));
        table().getSelectionModel().selectedItemProperty().addListener((property, old, row) -> {
            if (row != null && table().isFocused() && table().table().has("site")) {
                int index = model.bases()
                        .getValue()
                        .indexOf(table().table().column("site").at(row).show());
                workspace.base().set(index < 0 ? workspace.base().get() : index);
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
