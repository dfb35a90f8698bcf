package imes.ui.supply;

import imes.ui.controls.Controls;
import imes.ui.controls.ExhibitView;
import imes.ui.export.ExportViewModel;
import javafx.scene.Node;

/** The waits, the breakdown, and what the stock that is held for others does. */
public final class SupplyView extends ExhibitView {
    public SupplyView(SupplyViewModel model, ExportViewModel exports) {
        super(model.analysis(), exports);
        Node choice = Controls.labelled(
                "Explain", Controls.choice("explained-site", model.sites(), model.site(), name -> name));
        addChoice(Controls.shownWhen(model.sites().map(sites -> !sites.isEmpty()), choice));
        getChildren().add(0, new FamilyLinks(model.analysis().workspace()));
        table().getSelectionModel().selectedItemProperty().addListener((property, old, row) -> {
            if (row != null && table().isFocused()) {
                table().table().columns().stream()
                        .filter(column ->
                                column.key().equals("site") || column.key().equals("base"))
                        .map(column -> column.at(row).show())
                        .filter(model.sites().getValue()::contains)
                        .forEach(model.site()::set);
            }
        });
    }
}
