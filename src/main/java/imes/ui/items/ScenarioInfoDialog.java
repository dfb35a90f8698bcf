package imes.ui.items;

import imes.model.CalendarUnit;
import imes.model.ScenarioInfo;
import imes.ui.controls.Appearance;
import imes.ui.controls.Controls;
import imes.ui.controls.Dialogs;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.stage.Window;

/** Edits the scenario's name, notes, currency and time unit. */
public final class ScenarioInfoDialog extends Dialog<ScenarioInfo> {
    public ScenarioInfoDialog(ScenarioInfo info, Window owner) {
        Appearance.dress(this, "Scenario", owner);
        TextField name = Controls.limited(new TextField(info.name()));
        TextField currency = Controls.limited(new TextField(info.currency()));
        TextArea notes = Controls.limited(new TextArea(info.notes()));
        notes.setWrapText(true);
        notes.setPrefRowCount(5);
        ObjectProperty<CalendarUnit> unit = new SimpleObjectProperty<>(info.timeUnit());
        GridPane form = new GridPane(10, 8);
        Controls.addRow(form, "Name", name);
        Controls.addRow(form, "Currency", currency);
        Controls.addRow(
                form,
                "Time unit",
                Controls.choice("time-unit", List.of(CalendarUnit.values()), unit, CalendarUnit::key));
        form.add(
                Controls.label("Changing the time unit converts every value, so the plan stays the same.", "detail"),
                1,
                form.getRowCount());
        Controls.addRow(form, "Notes", notes);
        getDialogPane().setContent(form);
        getDialogPane().getButtonTypes().addAll(Dialogs.OK, Dialogs.CANCEL);
        setOnShown(event -> Platform.runLater(name::requestFocus));
        setResultConverter(button -> Dialogs.OK.equals(button)
                ? new ScenarioInfo(
                        name.getText().strip(),
                        notes.getText(),
                        currency.getText().strip(),
                        unit.get())
                : null);
    }
}
