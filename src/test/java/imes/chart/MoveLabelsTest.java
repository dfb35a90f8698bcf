package imes.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoveLabelsTest {
    @ParameterizedTest
    @CsvSource({"3, 140", "4, 140", "6, 160", "6, 380", "15, 300", "9, 800"})
    void noTwoNumbersTouchAndAllStayInTheChart(int rows, int height) {
        Rectangle2D area = new Rectangle2D.Double(0, 0, 500, height);
        MoveLabels labels = new MoveLabels(NetworkLayout.of(area, rows, 100, 100, 62), 4, 13);
        List<MoveLabels.Arrow> all = new ArrayList<>();
        Random random = new Random(rows);
        for (int pair = 0; pair < rows * rows; pair++) {
            if (pair / rows != pair % rows) {
                all.add(new MoveLabels.Arrow(pair / rows, pair % rows, 11 + 7 * random.nextInt(4)));
            }
        }
        for (int trial = 0; trial < 50; trial++) {
            Collections.shuffle(all, random);
            List<Rectangle2D> boxes = labels.place(all.subList(0, 6));

            for (int i = 0; i < boxes.size(); i++) {
                assertThat(area.contains(boxes.get(i))).isTrue();
                assertThat(boxes.subList(0, i)).noneMatch(boxes.get(i)::intersects);
            }
        }
    }

    @Test
    void aLoneNumberStandsHalfWayBetweenItsRows() {
        NetworkLayout layout = NetworkLayout.of(new Rectangle2D.Double(0, 0, 500, 300), 5, 100, 100, 62);

        Rectangle2D box = new MoveLabels(layout, 4, 13)
                .place(List.of(new MoveLabels.Arrow(1, 3, 11)))
                .get(0);

        assertThat(box.getCenterY()).isCloseTo(layout.row(2).getCenterY(), within(1e-9));
    }
}
