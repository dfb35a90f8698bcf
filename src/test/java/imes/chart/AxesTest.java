package imes.chart;

import static org.assertj.core.api.Assertions.assertThat;

import imes.presentation.NumberStyle;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.junit.jupiter.api.Test;

class AxesTest {
    @Test
    void aChangeInAShareIsInPoints() {
        NumberAxis axis = Axes.numbers("Gap", "", NumberStyle.PERCENT_CHANGE);

        assertThat(axis.getLabel()).isEqualTo("Gap (points)");
        assertThat(axis.getNumberFormatOverride().format(-0.125)).isEqualTo("-12.5");
    }

    @Test
    void theValuesOfBarsGetRoomBeyondTheScale() {
        NumberAxis shares = Axes.numbers("Met", "", NumberStyle.PERCENT);
        new Drawing(ChartStyle.forExport(List.of()), Axes.names(List.of("A")), shares)
                .sideways()
                .bars("Plan", Theme.LIGHT.series(0), List.of(new Dot(0, 0.978, 0.3, "")))
                .withValues(NumberStyle.PERCENT)
                .titled("", "");

        assertThat(shares.getUpperBound()).isEqualTo(0.978);
        assertThat(shares.valueToJava2D(0.978, new Rectangle2D.Double(0, 0, 300, 100), RectangleEdge.BOTTOM))
                .isBetween(240.0, 272.0);
    }

    @Test
    void theWidthOfAnIntervalOfAShareIsInPoints() {
        assertThat(NumberStyle.POINTS.show(0.0038)).isEqualTo("0.38 points");
    }

    @Test
    void aTallChartIsNotCrowdedWithTicks() {
        NumberAxis shares = Axes.numbers("Met", "", NumberStyle.PERCENT);
        shares.setRange(0.949, 0.9655);

        new Drawing(ChartStyle.forExport(List.of()), Axes.names(List.of("A")), shares)
                .titled("", "")
                .createBufferedImage(900, 900);

        assertThat(shares.getTickUnit().getSize()).isBetween(0.0011, 0.0025);
    }

    @Test
    void aLongNameBesideABarIsWholeIfThereIsTheHeightOrTheWidth() {
        assertThat(namesDrawn(400, 300)).containsExactly("Depot for 73-6604", "Electronic engine control", "Pump");
        assertThat(namesDrawn(900, 110)).containsExactly("Depot for 73-6604 Electronic engine control", "Pump");
        assertThat(namesDrawn(400, 110)).containsExactly("Depot for 73-6604 Electronic engine…", "Pump");
    }

    private static List<String> namesDrawn(int width, int height) {
        NamesAxis names = (NamesAxis) Axes.names(List.of("Depot for 73-6604 Electronic engine control", "Pump"));
        Graphics2D graphics = new Drawing(ChartStyle.forExport(List.of()), names, Axes.spares("Spares"))
                .sideways()
                .titled("Title", "")
                .createBufferedImage(width, height)
                .createGraphics();
        return names
                .refreshTicksVertical(graphics, new Rectangle2D.Double(0, 0, width, height), RectangleEdge.LEFT)
                .stream()
                .map(NumberTick::getText)
                .toList();
    }

    @Test
    void aLoneCostGetsTicksOfThreeDigits() {
        NumberAxis costs = Axes.numbers("Cost", "", NumberStyle.ESTIMATE);
        ChartStyle style = ChartStyle.forExport(List.of());

        new Drawing(style, Axes.spares("Iteration"), costs)
                .line("", style.series(0), List.of(new Dot(1, 723_098.4, "")))
                .titled("", "")
                .createBufferedImage(900, 900);

        assertThat(costs.getTickUnit().getSize())
                .isGreaterThanOrEqualTo(1000)
                .isLessThan(costs.getRange().getLength() / 2);
        assertThat(costs.getRange().contains(723_098.4)).isTrue();
    }

    @Test
    void aNarrowScaleHasATickBesideItsZero() {
        NumberAxis costs = Axes.numbers("Cost", "", NumberStyle.ESTIMATE);

        new Drawing(ChartStyle.forExport(List.of()), Axes.names(List.of("A")), costs)
                .sideways()
                .bars("Plan", Theme.LIGHT.series(0), List.of(new Dot(0, 722_000, 0.3, "")))
                .withValues(NumberStyle.ESTIMATE)
                .titled("", "")
                .createBufferedImage(240, 300);

        assertThat(costs.getTickUnit().getSize()).isEqualTo(500_000);
    }

    @Test
    void noNameBelowANarrowChartIsLeftOut() {
        List<String> bases = List.of("Bergen", "Trondheim", "Tromsø", "Bodø", "Stavanger", "Kirkenes");
        NamesAxis names = (NamesAxis) Axes.names(bases);
        Graphics2D graphics = new Drawing(ChartStyle.forExport(List.of()), names, Axes.spares("Spares"))
                .titled("Title", "")
                .createBufferedImage(330, 300)
                .createGraphics();

        assertThat(names.refreshTicksHorizontal(graphics, new Rectangle2D.Double(0, 0, 270, 200), RectangleEdge.BOTTOM))
                .extracting(tick -> ((NumberTick) tick).getText())
                .isEqualTo(bases);
    }

    @Test
    void aNarrowLogarithmicScaleHasSeveralTicks() {
        NumberAxis hours = Axes.ratios("MTBUR", DoubleStream.of(14_000, 550_000).summaryStatistics());
        Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();

        List<?> ticks = hours.refreshTicks(
                graphics, new AxisState(), new Rectangle2D.Double(0, 0, 215, 100), RectangleEdge.BOTTOM);

        assertThat(ticks)
                .extracting(tick -> ((NumberTick) tick).getText())
                .containsExactly("30,000", "100,000", "300,000");
    }
}
