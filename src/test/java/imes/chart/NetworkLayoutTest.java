package imes.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkLayoutTest {
    @ParameterizedTest
    @CsvSource({"290, 430, 6, 6", "600, 170, 6, 6", "290, 430, 1, 1", "800, 400, 20, 20", "290, 430, 1000, 10"})
    void cardsStayInsideAndApart(int width, int height, int bases, int shown) {
        Rectangle2D area = new Rectangle2D.Double(10, 40, width, height);

        NetworkLayout layout = NetworkLayout.of(area, bases, 72);

        List<Rectangle2D> cards = Stream.concat(Stream.of(layout.depot()), layout.bases().stream())
                .toList();
        assertThat(layout.bases()).hasSize(shown);
        assertThat(cards)
                .allMatch(area::contains)
                .allMatch(card -> cards.stream().filter(card::intersects).count() == 1);
    }

    @ParameterizedTest
    @CsvSource({"3, 1", "5, 2", "6, 2"})
    void aWideAreaIsFilledAcrossBeforeDown(int bases, int rows) {
        NetworkLayout layout = NetworkLayout.of(new Rectangle2D.Double(0, 0, 920, 540), bases, 72);

        assertThat(layout.bases().stream().map(Rectangle2D::getY).distinct()).hasSize(rows);
    }
}
