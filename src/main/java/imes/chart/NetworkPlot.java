package imes.chart;

import static java.util.stream.Collectors.joining;

import imes.analysis.overview.SiteService;
import imes.model.Site;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jspecify.annotations.Nullable;

/** Draws the depot, its hubs and its bases as rows: bars for today and the plan against the target, arrows for moves, and outlines with two-way arrows for pools. */
@SuppressWarnings("serial") // Never serialized.
public final class NetworkPlot extends Plot {
    private final List<Row> rows;
    private final List<Move> moves;
    private final Theme theme;

    /**
     * One site.
     *
     * @param notes the most telling first, as a low row drops the last
     * @param urgency which bases are shown where not all fit
     */
    record Row(
            Site site,
            SiteService service,
            List<Note> notes,
            boolean selected,
            double urgency,
            Optional<String> pool) {}

    /** {@code brief} stands in for the text in a narrow chart. */
    record Note(String text, String brief, boolean warns) {
        Note(String text, boolean warns) {
            this(text, text, warns);
        }
    }

    /** All the spares that go from one site to another. */
    record Move(Site from, Site to, long quantity) {}

    /** The area of a row, for a click to find its site by. */
    public static final class SiteEntity extends ChartEntity {
        private final Site site;

        SiteEntity(Shape area, Row row) {
            super(
                    area,
                    Stream.concat(Stream.of(row.site.name()), row.notes.stream().map(Note::text))
                            .collect(joining("\n")));
            site = row.site;
        }

        public Site site() {
            return site;
        }
    }

    /** The rows are in the order of the tree, and the bases of a pool stand together. The largest moves come first. */
    NetworkPlot(List<Row> rows, List<Move> moves, Theme theme) {
        this.rows = List.copyOf(rows);
        this.moves = List.copyOf(moves);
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
        Set<Site> urgent = rows.stream()
                .sorted(Comparator.comparingDouble(row -> -row.urgency))
                .limit(NetworkLayout.mostRows(area))
                .map(Row::site)
                .collect(Collectors.toSet());
        List<Row> shown = rows.stream().filter(row -> urgent.contains(row.site)).toList();
        NetworkPainter painter = new NetworkPainter(graphics, area, shown, moves, theme);
        painter.paint(rows.size() - shown.size());
        if (info != null && info.getOwner().getEntityCollection() != null) {
            for (int i = 0; i < shown.size(); i++) {
                info.getOwner()
                        .getEntityCollection()
                        .add(new SiteEntity(painter.layout().row(i), shown.get(i)));
            }
        }
    }
}
