package imes.ui;

import atlantafx.base.theme.Styles;
import imes.io.scenario.Sample;
import imes.ui.controls.Command;
import imes.ui.controls.Controls;
import imes.ui.document.FileViewModel;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The ways to begin, above the worked example until another scenario is opened. */
final class WelcomeView extends HBox {
    WelcomeView(FileViewModel files) {
        getStyleClass().add("welcome");
        setId("welcome");
        Button load = Controls.button("welcome-import", "Import your workbook…", files::importList);
        load.getStyleClass().add(Styles.ACCENT);
        MenuButton samples = new MenuButton("Samples");
        samples.setMinWidth(USE_PREF_SIZE);
        Stream.of(Sample.values())
                .forEach(sample -> samples.getItems()
                        .add(Command.of(sample.title(), "", () -> files.open(sample))
                                .item()));
        getChildren()
                .addAll(
                        new Label("This is the worked example of Kim's paper. To plan your own fleet:"),
                        load,
                        Controls.button("welcome-new", "New…", files::create),
                        samples,
                        Controls.spacer(),
                        Command.of("Hide this", "", files::dismissWelcome)
                                .icon(Feather.X)
                                .iconButton());
        Controls.shownWhen(files.welcomes(), this);
    }
}
