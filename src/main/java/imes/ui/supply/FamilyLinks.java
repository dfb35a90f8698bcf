package imes.ui.supply;

import imes.model.Breakdown;
import imes.model.SubPart;
import imes.ui.controls.Controls;
import imes.ui.workspace.Workspace;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;

/** The selected part's parents and sub-parts, each a link to its own page. It is hidden where there are none. */
public final class FamilyLinks extends FlowPane {
    /** The table of the breakdown has them all. */
    private static final int MOST_LINKS = 8;

    private final Workspace workspace;
    private Breakdown shown = Breakdown.NONE;

    public FamilyLinks(Workspace workspace) {
        this.workspace = workspace;
        setId("family");
        getStyleClass().add("bar");
        setPrefWrapLength(Short.MAX_VALUE);
        Controls.showIf(this, false);
        workspace.updated().follow(this::show);
    }

    private void show() {
        Breakdown now = workspace
                .item()
                .flatMap(workspace.resolutions()::item)
                .map(item -> item.part().breakdown())
                .orElse(Breakdown.NONE);
        if (!now.equals(shown)) {
            shown = now;
            getChildren().clear();
            addLinks("Inside", now.parents());
            addLinks("Sub-parts", now.subParts().stream().map(SubPart::name).toList());
            Controls.showIf(this, !now.isEmpty());
        }
    }

    private void addLinks(String title, List<String> names) {
        if (names.isEmpty()) {
            return;
        }
        getChildren().add(Controls.label(title, "detail"));
        for (String name : names.subList(0, Math.min(MOST_LINKS, names.size()))) {
            Button link = Controls.link("relative", name, () -> workspace.select(name));
            link.setMnemonicParsing(false);
            getChildren().add(link);
        }
        if (names.size() > MOST_LINKS) {
            getChildren()
                    .add(Controls.label(
                            "and " + (names.size() - MOST_LINKS) + " more in the Breakdown table", "detail"));
        }
    }
}
