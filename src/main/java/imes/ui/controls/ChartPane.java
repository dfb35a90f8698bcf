package imes.ui.controls;

import imes.chart.NetworkPlot;
import imes.model.Site;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javafx.event.EventHandler;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartCanvas;

/** Holds a chart at the pane's own size. JFreeChart's viewer has no size of its own, and its export hides errors. */
public final class ChartPane extends Region {
    private final ChartCanvas canvas = new ChartCanvas(null);
    private Optional<JFreeChart> due = Optional.empty();

    public ChartPane() {
        setId("chart");
        setMinSize(0, 0);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        canvas.setManaged(false);
        // The wheel would zoom, with no way back.
        addEventFilter(ScrollEvent.ANY, ScrollEvent::consume);

        getChildren().add(canvas);
    }

    /** Drawn at the next layout, so that several changes in one frame draw once. */
    public void show(JFreeChart chart) {
        due = Optional.of(chart);
        setAccessibleText("Chart: " + chart.getTitle().getText() + ". Its numbers are in the table.");
        requestLayout();
    }

    /** The chart on screen. */
    public Optional<JFreeChart> chart() {
        return Optional.ofNullable(canvas.getChart());
    }

    /** Hears the x value wherever the chart is pressed or dragged over. */
    public void onPick(DoubleConsumer action) {
        EventHandler<MouseEvent> pick = event -> chart().map(JFreeChart::getXYPlot)
                .ifPresent(plot -> action.accept(plot.getDomainAxis()
                        .java2DToValue(
                                event.getX(),
                                canvas.getRenderingInfo().getPlotInfo().getDataArea(),
                                plot.getDomainAxisEdge())));
        addEventFilter(MouseEvent.MOUSE_PRESSED, pick);
        addEventFilter(MouseEvent.MOUSE_DRAGGED, pick);
        setCursor(Cursor.H_RESIZE);
    }

    /** Hears of a click on a site in the drawing of the depot and its bases: the base's name, or none for the depot. */
    public void onSite(Consumer<Site> action) {
        addEventFilter(MouseEvent.MOUSE_CLICKED, event -> siteAt(event).ifPresent(card -> action.accept(card.site())));
        addEventFilter(
                MouseEvent.MOUSE_MOVED, event -> setCursor(siteAt(event).isPresent() ? Cursor.HAND : Cursor.DEFAULT));
    }

    private Optional<NetworkPlot.SiteEntity> siteAt(MouseEvent event) {
        return Optional.ofNullable(canvas.getRenderingInfo())
                .map(info -> info.getEntityCollection().getEntity(event.getX(), event.getY()))
                .filter(NetworkPlot.SiteEntity.class::isInstance)
                .map(NetworkPlot.SiteEntity.class::cast);
    }

    @Override
    protected void layoutChildren() {
        if (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
            // The canvas redraws for its width and again for its height, unless it has nothing to draw.
            due = due.or(this::chart);
            canvas.setChart(null);
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
        }
        due.ifPresent(canvas::setChart);
        due = Optional.empty();
    }
}
