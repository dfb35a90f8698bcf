package imes.ui.schedule;

import imes.tables.Field;
import imes.ui.controls.Controls;
import imes.ui.grid.LastOrders;
import imes.ui.workspace.Workspace;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;

/** Asks for a part's scrap rate, under the last order that was worked out without one. */
final class ScrapQuestion extends FlowPane {
    ScrapQuestion(Workspace workspace, String part) {
        LastOrders orders = new LastOrders(workspace);
        TextField rate = field("scrap-rate", "such as 5%");
        TextField leadTime = field("scrap-lead-time", "such as 3 months");
        Runnable use = () -> orders.setScrap(part, rate.getText(), leadTime.getText());
        rate.setOnAction(event -> {
            if (leadTime.getParent() != null && leadTime.getText().isBlank()) {
                leadTime.requestFocus();
            } else {
                use.run();
            }
        });
        leadTime.setOnAction(event -> use.run());
        getStyleClass().addAll("bar", "finding", "question");
        getChildren().add(Controls.labelled(Field.SCRAP_RATE.label(), rate));
        if (orders.lacksLeadTime(part)) {
            getChildren().add(Controls.labelled(Field.LEAD_TIME.label(), leadTime));
        }
        getChildren().add(Controls.button("use-scrap-rate", "Use", use));
    }

    private static TextField field(String id, String hint) {
        TextField field = Controls.limited(new TextField());
        field.setId(id);
        field.setPromptText(hint);
        field.setPrefColumnCount(hint.length() * 2 / 3);
        return field;
    }
}
