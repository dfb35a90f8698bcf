package imes.ui.whatif;

import atlantafx.base.theme.Styles;
import imes.presentation.Table;
import imes.ui.controls.Choices;
import imes.ui.controls.Controls;
import imes.ui.controls.ExhibitView;
import imes.ui.export.ExportViewModel;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.layout.GridPane;

/** Sliders beside the plan that they lead to. */
public final class WhatIfView extends ExhibitView {
    private static final int COLUMNS = 2;

    private final GridPane sliders = new GridPane();

    public WhatIfView(WhatIfViewModel model, ExportViewModel exports) {
        super(model.analysis(), exports);
        Button apply = Controls.button("apply", "Apply", model::apply);
        Button reset = Controls.button("reset", "Reset", model::reset);
        apply.getStyleClass().add(Styles.ACCENT);
        Stream.of(apply, reset)
                .forEach(button -> button.disableProperty().bind(model.changed().not()));
        addControls(
                Choices.base("At", "what-if-base", model.base()),
                Choices.stock(model.holdsStock()),
                apply,
                reset,
                Controls.check("all-inputs", "All inputs", model.showsAll()),
                Choices.measure(model.measure()));
        sliders.getStyleClass().add("sliders");
        Map<SliderViewModel, SliderView> views = new HashMap<>();
        Controls.follow(model.shown(), shown -> {
            sliders.getChildren().clear();
            views.keySet().retainAll(shown);
            for (int i = 0; i < shown.size(); i++) {
                views.computeIfAbsent(shown.get(i), SliderView::new).addTo(sliders, i % COLUMNS, i / COLUMNS);
            }
        });
        ScrollPane scroll = new ScrollPane(sliders);
        scroll.setFitToWidth(true);
        scroll.setMinHeight(0);
        leadWith(scroll);
    }

    @Override
    protected Table onScreen(Table whole) {
        boolean narrow = getWidth() < ROOMY && whole.forReading().has("item");
        return (narrow ? ChangeLines.of(whole) : whole).forReading();
    }

    @Override
    public void focus() {
        sliders.getChildren().stream()
                .filter(Slider.class::isInstance)
                .findFirst()
                .ifPresentOrElse(Node::requestFocus, super::focus);
    }
}
