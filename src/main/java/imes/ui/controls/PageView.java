package imes.ui.controls;

import java.util.Optional;
import javafx.scene.layout.VBox;

/** The content of one page. It works only while it is shown. */
public abstract class PageView extends VBox {
    /** Hears that it has been put in the window, or taken out. */
    public abstract void setActive(boolean shown);

    /** Gives the keyboard to what is mainly used on it. */
    public abstract void focus();

    /** Empty if it shows no table of results. */
    public Optional<Runnable> tableExport() {
        return Optional.empty();
    }

    /** Empty if it shows no chart. */
    public Optional<ChartExport> chartExport() {
        return Optional.empty();
    }
}
