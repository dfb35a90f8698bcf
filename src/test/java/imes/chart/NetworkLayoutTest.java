package imes.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkLayoutTest {

    @ParameterizedTest
    @CsvSource({"300, 160, 2", "420, 380, 6", "900, 300, 15", "1400, 800, 9", "120, 60, 1"})
    void theRowsAndArrowsStayWithinTheAreaAndLeaveTheBarsRoom(int width, int height, int rows) {
        Rectangle2D area = new Rectangle2D.Double(10, 20, width, height);
        NetworkLayout layout = NetworkLayout.of(area, rows, 150, 120, 62);
        assertThat(rows).isLessThanOrEqualTo(NetworkLayout.mostRows(area));
        assertThat(layout.rowHeight()).isGreaterThanOrEqualTo(NetworkLayout.LEAST_ROW);
        assertThat(layout.x(1) - layout.x(0)).isGreaterThanOrEqualTo(0.22 * width - 1e-9);
        for (int row = 0; row < rows; row++) {
            assertThat(area.contains(layout.row(row))).isTrue();
            assertThat(row == 0 || area.contains(layout.along(0, row, 0, 0.5))).isTrue();
        }
    }

    @Test
    void theRowsFillThePane() {
        NetworkLayout layout = NetworkLayout.of(new Rectangle2D.Double(0, 0, 500, 400), 6, 100, 100, 0);
        assertThat(layout.row(5).getMaxY()).isCloseTo(400 - NetworkLayout.MARGIN, within(1e-9));
    }

    @Test
    void anArrowOfLoansJoinsItsTwoRowsClearOfTheBars() {
        NetworkLayout layout = NetworkLayout.of(new Rectangle2D.Double(0, 0, 500, 400), 6, 100, 100, 0);
        Rectangle2D arrow = layout.loans(3, 4).getBounds2D();

        assertThat(layout.row(3).contains(arrow.getX(), arrow.getMinY())).isTrue();
        assertThat(layout.row(4).contains(arrow.getX(), arrow.getMaxY())).isTrue();
        assertThat(arrow.getMaxX()).isLessThan(layout.x(0));
    }
}
