package imes.ui.schedule;

import imes.presentation.Table;
import imes.ui.controls.Command;
import imes.ui.controls.Controls;
import imes.ui.controls.Dimmer;
import imes.ui.controls.ExhibitView;
import imes.ui.export.ExportViewModel;
import imes.ui.grid.TimeActions;
import imes.ui.workspace.Analysis;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** The findings and the orders beside the timeline, under the sliders. */
public final class ScheduleView extends ExhibitView {
    private static final double TABLE_SHARE = 0.48;

    /** The orders have only their share of the page, so all their columns need a wider page than other tables do. */
    private static final double FOR_ALL_COLUMNS = 1700;

    /** Of the page's height. Longer findings scroll if the orders need the room. */
    private static final double FINDINGS_SHARE = 0.32;

    /** The height of the controls, and of the title and headers of the orders. */
    private static final double ABOUT_THE_ORDERS = 136;

    private final Analysis<?> analysis;

    /** {@code toParts} goes to the table in which lead times are typed. */
    public ScheduleView(ScheduleViewModel model, ExportViewModel exports, Runnable toParts) {
        super(model.analysis(), exports);
        analysis = model.analysis();
        TimeActions actions = new TimeActions(analysis.workspace());
        MenuButton dates = new MenuButton("Dates");
        dates.setId("dates");
        dates.getItems()
                .setAll(Stream.of(
                                Command.of("Add a _fleet change…", "", () -> actions.addChange(Optional.empty())),
                                Command.of("Set a _season…", "", () -> actions.setSeason(Optional.empty())),
                                Command.of("Set a _last order…", "", actions::setLastOrder),
                                Command.of("_Type the lead times", "", toParts),
                                Command.of("Set the _horizon…", "", actions::setHorizon))
                        .map(Command::item)
                        .toList());
        addControls(dates);
        addControls(new TimeSlidersView(model.sliders(), actions).controls());
        ComboBox<ScheduleViewModel.Topic> topic =
                Controls.choice("topic", model.topics(), model.topic(), ScheduleViewModel.Topic::label);
        topic.setPrefWidth(180);
        addControls(Controls.labelled("Chart", topic));

        VBox findings = new VBox();
        findings.setId("findings");
        Controls.follow(
                model.findings(),
                list -> findings.getChildren()
                        .setAll(list.stream().flatMap(this::nodes).toList()));
        Dimmer.follow(model.analysis().stale(), List.of(findings));
        ScrollPane scroll = new ScrollPane(findings);
        scroll.setFitToWidth(true);
        scroll.setMinHeight(0);
        scroll.prefHeightProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> Math.min(
                                findings.getHeight() + 2,
                                Math.max(
                                        FINDINGS_SHARE * getHeight(),
                                        getHeight()
                                                - ABOUT_THE_ORDERS
                                                - table().getItems().size() * table().getFixedCellSize())),
                        findings.heightProperty(),
                        heightProperty(),
                        table().getItems(),
                        table().fixedCellSizeProperty()));
        leadWith(scroll);
        divideAt(TABLE_SHARE);
    }

    @Override
    protected Table onScreen(Table whole) {
        Table brief = (getWidth() < FOR_ALL_COLUMNS ? whole.without("unitPrice", "neededIn", "arrivesIn") : whole)
                .forReading();
        return brief.has("item") ? brief : brief.without("description");
    }

    @Override
    protected Map<String, String> folded() {
        boolean several = analysis.exhibit()
                .getValue()
                .filter(shown -> shown.tables().stream()
                        .anyMatch(table -> table.forReading().has("item")))
                .isPresent();
        return getWidth() < FOR_ALL_COLUMNS && several ? Map.of("item", "description", "orderIn", "note") : Map.of();
    }

    private Stream<Node> nodes(Finding finding) {
        return Stream.concat(
                Stream.of(paragraph(finding)),
                finding.lacksScrap().stream().map(part -> new ScrapQuestion(analysis.workspace(), part)));
    }

    private static Label paragraph(Finding finding) {
        Label label = Controls.paragraph(finding.text(), "finding");
        label.getStyleClass().add(finding.kind().name().toLowerCase(Locale.ROOT));
        return label;
    }
}
