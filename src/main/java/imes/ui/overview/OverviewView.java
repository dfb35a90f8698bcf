package imes.ui.overview;

import atlantafx.base.theme.Styles;
import imes.ui.controls.Controls;
import imes.ui.export.ExportViewModel;
import imes.ui.savings.SavingsStrip;
import imes.ui.savings.SavingsViewModel;
import imes.ui.workspace.Workspace;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The actions of the plan beside the network, between the back-test's verdict and the best ways to save. */
public final class OverviewView extends ActionsView {
    private final SavingsViewModel savings;

    /** {@code open} goes to the page that has an id. */
    public OverviewView(
            OverviewViewModel model, SavingsViewModel savings, ExportViewModel exports, Consumer<String> open) {
        super(model, exports);
        this.savings = savings;
        VerdictViewModel backtest = new VerdictViewModel(savings.workspace(), model.analysis());
        Label text = Controls.paragraph("", "words");
        text.setId("verdict");
        text.textProperty().bind(backtest.text());
        FontIcon icon = new FontIcon();
        HBox verdict = new HBox(
                icon,
                text,
                Controls.spacer(),
                Controls.link("to-back-test", "See the back-test", () -> open.accept("back-test")));
        verdict.getStyleClass().add("verdict");
        verdict.setMinHeight(USE_PREF_SIZE);
        Controls.follow(backtest.failed(), failed -> {
            verdict.pseudoClassStateChanged(Styles.STATE_DANGER, failed);
            icon.setIconCode(failed ? Feather.ALERT_TRIANGLE : Feather.ROTATE_CCW);
        });
        getChildren().add(0, Controls.shownWhen(backtest.text().isNotEmpty(), verdict));
        getChildren()
                .add(Controls.shownWhen(
                        savings.workspace().selection().isEqualTo(Workspace.ALL),
                        new SavingsStrip(savings, () -> open.accept("ways-to-save"))));
    }

    @Override
    public void setActive(boolean shown) {
        super.setActive(shown);
        savings.setActive(shown);
    }
}
