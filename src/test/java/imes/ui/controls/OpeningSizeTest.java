package imes.ui.controls;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Rectangle2D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpeningSizeTest {
    @ParameterizedTest
    @CsvSource({"63, 40, false", "0, 0, true", "63, -20, true", "583, 40, true", "63, 400, true", "-300, 40, true"})
    void aDialogIsAstrayInTheCornerOrOverAnEdge(double x, double y, boolean astray) {
        assertThat(OpeningSize.isAstray(new Rectangle2D(x, y, 1240, 700), new Rectangle2D(0, 0, 1366, 768)))
                .isEqualTo(astray);
    }
}
