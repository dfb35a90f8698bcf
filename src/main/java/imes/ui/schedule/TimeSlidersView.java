package imes.ui.schedule;

import atlantafx.base.theme.Styles;
import imes.tables.Place;
import imes.ui.controls.Controls;
import imes.ui.grid.TimeActions;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;

/** The two sliders. Until the scenario has a fleet change or a season, a button that adds one stands in its slider's place. */
final class TimeSlidersView {
    private static final PseudoClass MOVED = PseudoClass.getPseudoClass("moved");

    private final TimeSliders model;
    private final Slider shift = slider("shift", "Months by which the fleet change is moved", 1, 110);
    private final Slider scale = slider("peak", "Scale of the season's peak", TimeSliders.SCALE_STEP, 80);
    private final Label month = value("shifted-month", 62);
    private final Label peak = value("scaled-peak", 34);
    private final HBox moving;
    private final HBox scaling = Controls.labelled("Peak", scale);
    private final Button addChange;
    private final Button setSeason;
    private final Button apply;
    private final Button reset;
    private boolean following;

    TimeSlidersView(TimeSliders model, TimeActions actions) {
        this.model = model;
        ComboBox<Place> change = Controls.choice("moved-change", model.changes(), model.chosen(), model::name);
        change.setMaxWidth(280);
        moving = Controls.labelled("Move", change);
        moving.getChildren().addAll(shift, month);
        scaling.getChildren().add(peak);
        scale.setMax(TimeSliders.HIGHEST_SCALE);
        scale.setTooltip(Controls.tip(
                "Scales how far every season lies from 1, in the quiet months too. The figure is the highest factor."));
        shift.setTooltip(Controls.tip(
                "Moves the change earlier or later, within the horizon and between the fleet's other changes."));
        addChange =
                Controls.button("add-fleet-change", "Add a fleet change…", () -> actions.addChange(Optional.empty()));
        setSeason = Controls.button("add-season", "Set a season…", () -> actions.setSeason(Optional.empty()));
        apply = Controls.button("apply", "Apply", model::apply);
        reset = Controls.button("reset", "Reset", model::reset);
        apply.getStyleClass().add(Styles.ACCENT);
        Stream.of(apply, reset)
                .forEach(button -> button.disableProperty().bind(model.trying().not()));
        onSlide(shift, position -> model.shiftTo((int) Math.round(position)));
        onSlide(scale, model::scaleTo);
        model.changed().follow(this::follow);
    }

    Node[] controls() {
        return new Node[] {moving, addChange, scaling, setSeason, apply, reset};
    }

    private void onSlide(Slider slider, DoubleConsumer action) {
        slider.valueProperty().addListener((property, old, now) -> {
            if (!following) {
                action.accept(now.doubleValue());
            }
        });
    }

    private void follow() {
        boolean anyChange = !model.changes().getValue().isEmpty();
        Controls.showIf(moving, anyChange);
        Controls.showIf(addChange, !anyChange);
        Controls.showIf(scaling, model.hasPeak());
        Controls.showIf(setSeason, !model.hasPeak());
        Stream.of(apply, reset).forEach(button -> Controls.showIf(button, anyChange || model.hasPeak()));
        following = true;
        shift.setMin(model.room().earliest());
        shift.setMax(model.room().latest());
        if (!shift.isValueChanging() && !scale.isValueChanging()) {
            shift.setValue(model.shift());
            scale.setValue(model.scale());
        }
        following = false;
        month.setText(model.month());
        month.pseudoClassStateChanged(MOVED, model.shift() != 0);
        peak.setText(model.peak());
        peak.pseudoClassStateChanged(MOVED, model.scale() != 1);
    }

    private static Slider slider(String id, String spoken, double step, double width) {
        Slider slider = new Slider();
        slider.setId("slider-" + id);
        slider.setAccessibleText(spoken);
        slider.getStyleClass().add(Styles.SMALL);
        slider.setBlockIncrement(step);
        slider.setPrefWidth(width);
        return slider;
    }

    /** Its width is fixed, so that nothing shifts under the mouse while a slider is dragged. */
    private static Label value(String id, double width) {
        Label label = Controls.label("", "slider-name");
        label.setId(id);
        label.setMinWidth(width);
        return label;
    }
}
