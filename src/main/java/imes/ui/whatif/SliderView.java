package imes.ui.whatif;

import atlantafx.base.theme.Styles;
import imes.tables.Field;
import imes.ui.controls.Controls;
import imes.ui.controls.NumberBox;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** One slider, with its name and its number box. */
final class SliderView {
    private static final PseudoClass MOVED = PseudoClass.getPseudoClass("moved");

    private final SliderViewModel input;
    private final Label name = Controls.label("", "slider-name");
    private final Slider slider = new Slider();
    private final NumberBox box;
    private boolean following;

    SliderView(SliderViewModel input) {
        this.input = input;
        Field field = input.field();
        String id = field.id() + input.type().map(type -> "-" + type).orElse("");
        box = new NumberBox("box-" + id, input.value(), input::range);
        slider.setId("slider-" + id);
        slider.setAccessibleText(field.label());
        slider.getStyleClass().add(Styles.SMALL);
        slider.setMinWidth(50);
        slider.setPrefWidth(80);
        box.setAccessibleText(field.label() + " value");
        name.setLabelFor(slider);
        name.setMinWidth(Region.USE_PREF_SIZE);
        name.setTooltip(Controls.tip(field.help()));
        slider.valueProperty().addListener((property, old, now) -> {
            if (!following) {
                input.slideTo(now.doubleValue());
            }
        });
        Controls.follow(input.scale(), scale -> follow());
        Controls.follow(input.value(), value -> follow());
    }

    void addTo(GridPane grid, int column, int row) {
        grid.add(name, 3 * column, row);
        grid.add(slider, 3 * column + 1, row);
        grid.add(box, 3 * column + 2, row);
        GridPane.setHgrow(slider, Priority.ALWAYS);
    }

    private void follow() {
        SliderViewModel.Scale scale = input.scale().getValue();
        double value = input.value().get();
        boolean unused = scale.equals(SliderViewModel.Scale.UNUSED);
        following = true;
        name.setText(input.label());
        name.pseudoClassStateChanged(MOVED, !Double.isNaN(value) && value != scale.neutral());
        slider.setMin(scale.least());
        slider.setMax(scale.most());
        slider.setBlockIncrement(input.range().whole() ? 1 : (scale.most() - scale.least()) / 45);
        if (!slider.isValueChanging()) {
            slider.setValue(Double.isNaN(value) ? scale.least() : value);
        }
        slider.setDisable(unused);
        box.setDisable(unused);
        box.setPromptText(unused ? input.field().whenAbsent().words() : "mixed");
        following = false;
    }
}
