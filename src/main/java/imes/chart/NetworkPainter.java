package imes.chart;

import imes.analysis.overview.SiteService;
import imes.model.Site;
import imes.text.Numbers;
import imes.text.Words;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Paints a {@link NetworkPlot} once, at one size. */
final class NetworkPainter {
    private static final double LINE = 13;
    private static final double INDENT = 20;
    /** What each hub above a site adds to its indent. */
    private static final double STEP = 14;

    private static final double GAP = 8;
    private static final double GUTTER = 62;

    /** The room between the names and the bars for the arrows of loans. */
    private static final double LOANS = 12;

    /** More arrows than this hide one another. The table of actions has them all. */
    private static final int MOST_MOVES = 6;

    private final Graphics2D graphics;
    private final List<NetworkPlot.Row> rows;
    private final List<Site> sites;
    private final List<NetworkPlot.Move> moves;
    private final int allMoves;
    private final Theme theme;
    private final Pen plain;
    private final Pen bold;
    private final RowLabels labels;
    private final NetworkLayout layout;

    NetworkPainter(
            Graphics2D graphics,
            Rectangle2D area,
            List<NetworkPlot.Row> rows,
            List<NetworkPlot.Move> moves,
            Theme theme) {
        this.graphics = graphics;
        this.rows = rows;
        this.theme = theme;
        sites = rows.stream().map(NetworkPlot.Row::site).toList();
        allMoves = moves.size();
        this.moves = moves.stream()
                .filter(move -> sites.contains(move.from()) && sites.contains(move.to()))
                .limit(MOST_MOVES)
                .toList();
        plain = new Pen(graphics, Axes.SMALL, theme.text());
        bold = new Pen(graphics, Axes.SMALL.deriveFont(Font.BOLD), theme.text());
        double gutter = gutter();
        double height = NetworkLayout.of(area, rows.size(), 1, 1, gutter).rowHeight();
        RowLabels whole = new RowLabels((int) Math.max(1, (height - 4) / LINE), height >= 2 * LINE, false);
        labels = nameWidth(whole) + noteWidth(whole) > NetworkLayout.roomForWords(area, gutter)
                ? whole.narrowed()
                : whole;
        layout = NetworkLayout.of(area, rows.size(), nameWidth(labels), noteWidth(labels), gutter);
    }

    /** Long numbers need wider curves, or they hide the arrows' heads. */
    private double gutter() {
        return moves.stream()
                .mapToDouble(move -> GUTTER + 3 * (bold.width(quantity(move)) - bold.width("0")))
                .max()
                .orElse(0);
    }

    private double nameWidth(RowLabels words) {
        double widest = rows.stream()
                .flatMapToDouble(row -> words.name(row).stream()
                        .mapToDouble(line -> Math.min(160, bold.width(line)) + shift(row.site()) + loanRoom(row)))
                .max()
                .orElse(0);
        return INDENT + widest + GAP;
    }

    private double noteWidth(RowLabels words) {
        double widest = rows.stream()
                .flatMap(row -> words.notes(row).stream())
                .mapToDouble(note -> plain.width(note.text()))
                .max()
                .orElse(0);
        return widest + 2 * GAP;
    }

    NetworkLayout layout() {
        return layout;
    }

    void paint(int hidden) {
        pools();
        scale(hidden);
        for (int i = 0; i < rows.size(); i++) {
            row(rows.get(i), layout.row(i));
        }
        moves();
        legend();
    }

    private void pools() {
        List<String> pools =
                rows.stream().flatMap(row -> row.pool().stream()).distinct().toList();
        for (String pool : pools) {
            int[] members = IntStream.range(0, rows.size())
                    .filter(i -> rows.get(i).pool().equals(Optional.of(pool)))
                    .toArray();
            Rectangle2D box = layout.row(members[0]).createUnion(layout.row(members[members.length - 1]));
            double indent = INDENT + shift(rows.get(members[0]).site());
            Shape outline = new RoundRectangle2D.Double(
                    box.getX() + indent - 5,
                    box.getY() + 1.5,
                    box.getWidth() - indent + 4,
                    box.getHeight() - 3,
                    10,
                    10);
            Color color = theme.series(2 + pools.indexOf(pool));
            fill(outline, theme.tint(color, 0.07));
            stroke(outline, color, 1.2);
            for (int i = 1; i < members.length; i++) {
                stroke(layout.loans(members[i - 1], members[i]), color, 1.6);
            }
        }
    }

    private static double loanRoom(NetworkPlot.Row row) {
        return row.pool().isPresent() ? LOANS : 0;
    }

    private void scale(int hidden) {
        double bottom = layout.row(rows.size() - 1).getMaxY();
        Pen muted = plain.in(theme.muted());
        for (double share : new double[] {0, 0.5, 1}) {
            stroke(
                    new Line2D.Double(layout.x(share), layout.row(0).getMaxY(), layout.x(share), bottom),
                    theme.grid(),
                    1);
            String label = Numbers.percent(share, 0);
            if (hidden == 0) {
                muted.write(label, layout.x(share) - muted.width(label) / 2, bottom + GAP);
            }
        }
        if (hidden > 0) {
            muted.write(
                    Words.count(hidden, "base") + " with better service " + (hidden == 1 ? "is" : "are")
                            + " not shown.",
                    layout.area().getX() + 6,
                    bottom + GAP,
                    layout.area().getWidth());
        }
    }

    private void row(NetworkPlot.Row row, Rectangle2D box) {
        double middle = box.getCenterY();
        if (row.selected()) {
            stroke(
                    new RoundRectangle2D.Double(
                            box.getX() + 1, box.getY() + 1, box.getWidth() - 2, box.getHeight() - 2, 8, 8),
                    theme.series(0),
                    2);
        }
        double indent = row.site().isDepot() ? 6 : INDENT + shift(row.site());
        Optional<Site> supplier = NetworkOrder.nearestAbove(row.site(), Set.copyOf(sites));
        if (supplier.isPresent()) {
            double trunk = box.getX() + 9 + STEP * supplier.get().depth();
            Path2D link = new Path2D.Double();
            link.moveTo(trunk, layout.row(sites.indexOf(supplier.get())).getCenterY() + LINE / 2);
            link.lineTo(trunk, middle);
            link.lineTo(box.getX() + indent - 4, middle);
            stroke(link, theme.tint(theme.muted(), 0.6), 1);
        }
        List<String> name = labels.name(row);
        double room = layout.nameWidth() - indent - loanRoom(row) - GAP / 2;
        for (int i = 0; i < name.size(); i++) {
            bold.write(name.get(i), box.getX() + indent, middle + (i - (name.size() - 1) / 2.0) * LINE, room);
        }
        bars(row.service(), box);
        List<NetworkPlot.Note> notes = labels.notes(row);
        for (int i = 0; i < notes.size(); i++) {
            NetworkPlot.Note note = notes.get(i);
            plain.in(note.warns() ? theme.danger() : i == 0 ? theme.text() : theme.muted())
                    .write(
                            note.text(),
                            layout.x(1) + GAP,
                            middle + (i - (notes.size() - 1) / 2.0) * LINE,
                            layout.noteWidth() - GAP);
        }
    }

    private static double shift(Site site) {
        return STEP * Math.max(0, site.depth() - 1);
    }

    /** A low row has no room for two bars, so today's lies within the plan's. */
    private void bars(SiteService service, Rectangle2D box) {
        double middle = box.getCenterY();
        boolean apart = box.getHeight() >= 2 * LINE + 4 && !Double.isNaN(service.today());
        double thickness =
                Math.min(36, apart ? Math.max(LINE - 1, 0.3 * box.getHeight()) : Math.max(LINE, 0.5 * box.getHeight()));
        if (apart) {
            bar(service.today(), middle - thickness - 0.5, thickness, todayColor(), theme.text());
            bar(service.planned(), middle + 0.5, thickness, theme.series(0), theme.background());
        } else {
            bar(service.planned(), middle - thickness / 2, thickness, theme.series(0), theme.background());
            bar(service.today(), middle + thickness / 2 - 2.5, 2.5, todayColor(), theme.text());
        }
        if (service.target() > 0) {
            double reach = (apart ? thickness : thickness / 2) + 1.5;
            stroke(
                    new Line2D.Double(
                            layout.x(service.target()), middle - reach, layout.x(service.target()), middle + reach),
                    theme.text(),
                    2);
        }
    }

    private void bar(double share, double top, double thickness, Color color, Color ink) {
        if (Double.isNaN(share)) {
            return;
        }
        double length = layout.x(share) - layout.x(0);
        fill(new Rectangle2D.Double(layout.x(0), top, length, thickness), color);
        String value = Numbers.percent(share);
        if (thickness >= LINE - 2) {
            boolean inside = plain.width(value) + GAP < length;
            plain.in(inside ? ink : theme.text())
                    .write(value, layout.x(inside ? 0 : share) + GAP / 2, top + thickness / 2);
        }
    }

    /** The numbers come last, so that no arrow strikes one through. */
    private void moves() {
        // Arrows down and arrows up keep to their own side of a row's middle, so that two between the same rows stay
        // apart.
        double offset = Math.min(5, layout.rowHeight() / 5);
        List<MoveLabels.Arrow> arrows = moves.stream()
                .map(move -> new MoveLabels.Arrow(
                        sites.indexOf(move.from()), sites.indexOf(move.to()), bold.width(quantity(move)) + 4))
                .toList();
        arrows.forEach(arrow -> stroke(layout.arrow(arrow.from(), arrow.to(), offset), theme.series(1), 1.4));
        List<Rectangle2D> boxes = new MoveLabels(layout, offset, LINE).place(arrows);
        for (int i = 0; i < boxes.size(); i++) {
            Rectangle2D box = boxes.get(i);
            fill(
                    new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 6, 6),
                    theme.background());
            bold.in(theme.series(1)).write(quantity(moves.get(i)), box.getX() + 2, box.getCenterY());
        }
    }

    private static String quantity(NetworkPlot.Move move) {
        return Numbers.amount((double) move.quantity());
    }

    private void legend() {
        double x = layout.area().getX() + 6;
        if (rows.stream().anyMatch(row -> row.service().today() >= 0)) {
            x = key(x, 9, 9, todayColor(), "Today");
        }
        x = key(x, 9, 9, theme.series(0), "Plan");
        if (rows.stream().anyMatch(row -> row.service().target() > 0)) {
            x = key(x, 2, 12, theme.text(), "Target");
        }
        if (!moves.isEmpty()) {
            x = key(x, 12, 1.5, theme.series(1), moves.size() < allMoves ? "Largest moves" : "Spares to move");
        }
        List<String> pools =
                rows.stream().flatMap(row -> row.pool().stream()).distinct().toList();
        if (!pools.isEmpty()) {
            stroke(NetworkLayout.bothWays(x + 4, legendLine() - 6, legendLine() + 6), theme.text(), 1.2);
            x = key(x + 8, 0, 0, theme.text(), "Loans");
        }
        for (int i = 0;
                i < pools.size()
                        && x + plain.width("Pool " + pools.get(i)) + 14
                                < layout.area().getMaxX();
                i++) {
            x = key(x, 9, 9, theme.series(2 + i), "Pool " + pools.get(i));
        }
    }

    /** Returns where the next key starts. */
    private double key(double x, double width, double height, Color color, String name) {
        double y = legendLine();
        fill(new Rectangle2D.Double(x, y - height / 2, width, height), color);
        plain.write(name, x + width + 4, y);
        return x + width + plain.width(name) + 14;
    }

    private double legendLine() {
        return layout.area().getY() + NetworkLayout.MARGIN / 2 - 2;
    }

    private Color todayColor() {
        return theme.tint(theme.muted(), 0.45);
    }

    private void fill(Shape shape, Color color) {
        graphics.setPaint(color);
        graphics.fill(shape);
    }

    private void stroke(Shape shape, Color color, double width) {
        graphics.setPaint(color);
        graphics.setStroke(new BasicStroke((float) width));
        graphics.draw(shape);
    }
}
