package imes.ui.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import imes.tables.Field;
import imes.ui.WithViewModels;
import org.junit.jupiter.api.Test;

class DocumentTest extends WithViewModels {
    @Test
    void redoBringsBackEachStepUntilAnotherEditIsMade() {
        app.type(0, Field.OPERATING, "11");
        app.type(0, Field.OPERATING, "12");
        app.workspace.undo();
        app.workspace.undo();

        app.workspace.redo();
        assertThat(app.cell(0, Field.OPERATING).text()).isEqualTo("11");
        app.workspace.redo();
        assertThat(app.cell(0, Field.OPERATING).text()).isEqualTo("12");

        app.workspace.undo();
        app.type(0, Field.OPERATING, "13");
        app.workspace.redo();
        assertThat(app.cell(0, Field.OPERATING).text()).isEqualTo("13");
        assertThat(app.workspace.document().canRedo().getValue()).isFalse();
    }
}
