package imes.chart;

import static java.util.stream.Collectors.joining;

import imes.model.Site;
import imes.text.Words;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jspecify.annotations.Nullable;

/** Draws the depot and its bases as cards. */
@SuppressWarnings("serial") // Never serialized.
public final class NetworkPlot extends Plot {
    static final int NO_POOL = -1;

    private static final double PADDING = 6;
    private static final double LINE = 14;
    private static final Font NAME = Axes.SMALL.deriveFont(Font.BOLD);

    private final Card depot;
    private final List<Card> bases;
    private final Theme theme;

    /**
     * One site.
     *
     * @param lines the most telling first, as a small card drops the last
     * @param urgency which bases are shown where not all fit
     * @param pool its pool's number, or {@link #NO_POOL}
     */
    record Card(Site site, List<Line> lines, boolean selected, double urgency, int pool) {
        String name() {
            return site.name();
        }
    }

    record Line(String text, boolean warns) {}

    /** The area of a card, for a click to find its site by. */
    public static final class SiteEntity extends ChartEntity {
        private final Site site;

        SiteEntity(Shape area, Card card) {
            super(
                    area,
                    Stream.concat(Stream.of(card.name()), card.lines.stream().map(Line::text))
                            .collect(joining("\n")));
            site = card.site;
        }

        public Site site() {
            return site;
        }
    }

    NetworkPlot(Card depot, List<Card> bases, Theme theme) {
        this.depot = depot;
        this.bases = List.copyOf(bases);
        this.theme = theme;
    }

    @Override
    public String getPlotType() {
        return "Network";
    }

    @Override
    public void draw(
            Graphics2D graphics,
            Rectangle2D area,
            @Nullable Point2D anchor,
            @Nullable PlotState parent,
            @Nullable PlotRenderingInfo info) {
        int lines = Math.max(
                3, bases.stream().mapToInt(card -> card.lines.size()).max().orElse(0));
        double height = (lines + 2) * LINE + 2;
        NetworkLayout layout = NetworkLayout.of(area, bases.size(), height);
        if (layout.bases().size() < bases.size()) {
            layout = NetworkLayout.of(
                    new Rectangle2D.Double(area.getX(), area.getY(), area.getWidth(), area.getHeight() - LINE),
                    bases.size(),
                    height);
            write(
                    graphics,
                    "The " + layout.bases().size() + " of " + bases.size() + " bases with the lowest fill rates",
                    Axes.SMALL,
                    theme.muted(),
                    new Rectangle2D.Double(area.getX(), area.getMaxY() - LINE, area.getWidth(), LINE));
        }
        List<Card> urgent = bases.stream()
                .sorted(Comparator.comparingDouble(card -> -card.urgency))
                .limit(layout.bases().size())
                .toList();
        List<Card> shown = bases.stream().filter(urgent::contains).toList();
        graphics.setPaint(theme.tint(theme.muted(), 0.6));
        graphics.setStroke(new BasicStroke(1.2f));
        graphics.draw(layout.links());
        draw(graphics, depot, layout.depot(), info);
        for (int i = 0; i < shown.size(); i++) {
            draw(graphics, shown.get(i), layout.bases().get(i), info);
            for (int other = 0; other < i; other++) {
                if (shown.get(i).pool != NO_POOL && shown.get(i).pool == shown.get(other).pool) {
                    graphics.setPaint(color(shown.get(i)));
                    NetworkLayout.exchange(
                                    layout.bases().get(other), layout.bases().get(i))
                            .ifPresent(graphics::fill);
                }
            }
        }
    }

    private Color color(Card card) {
        return card.site.isDepot()
                ? theme.series(0)
                : card.pool == NO_POOL ? theme.muted() : theme.series(1 + card.pool);
    }

    private void draw(Graphics2D graphics, Card card, Rectangle2D box, @Nullable PlotRenderingInfo info) {
        Shape outline = new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 8, 8);
        graphics.setPaint(theme.tint(color(card), card.site.isDepot() || card.pool != NO_POOL ? 0.12 : 0.05));
        graphics.fill(outline);
        graphics.setPaint(card.selected ? theme.series(0) : theme.tint(theme.muted(), 0.4));
        graphics.setStroke(new BasicStroke(card.selected ? 2.5f : 1));
        graphics.draw(outline);
        int lines = (int) Math.max(0, Math.min(card.lines.size(), Math.floor((box.getHeight() - PADDING) / LINE) - 1));
        double top = box.getCenterY() - (lines + 1) * LINE / 2;
        IntFunction<Rectangle2D> place =
                line -> new Rectangle2D.Double(box.getX(), top + line * LINE, box.getWidth(), LINE);
        write(graphics, card.name(), NAME, theme.text(), place.apply(0));
        for (int i = 0; i < lines; i++) {
            Line line = card.lines.get(i);
            write(graphics, line.text, Axes.SMALL, line.warns ? theme.danger() : theme.text(), place.apply(i + 1));
        }
        if (info != null && info.getOwner().getEntityCollection() != null) {
            info.getOwner().getEntityCollection().add(new SiteEntity(outline, card));
        }
    }

    private static void write(Graphics2D graphics, String text, Font font, Color color, Rectangle2D line) {
        String shown = Words.printable(text);
        for (int kept = Math.min(shown.length(), 80);
                kept > 1
                        && font.getStringBounds(shown, graphics.getFontRenderContext())
                                        .getWidth()
                                > line.getWidth() - 2 * PADDING;
                kept--) {
            shown = Words.printable(shown.substring(0, kept - 1)) + "…";
        }
        graphics.setFont(font);
        graphics.setPaint(color);
        graphics.drawString(shown, (float) (line.getX() + PADDING), (float) (line.getMaxY() - 3));
    }
}
