package imes.ui.controls;

import imes.ui.support.ColumnTitle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.css.PseudoClass;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;

/** Sizes a table's columns so that no header or value is cut off, and shares out the room that is left. */
public final class ColumnFit {
    public static final double ROW_HEIGHT = 26;

    private static final int ROWS_MEASURED = 60;
    private static final int TEXTS_MEASURED = 3;

    /** More than this fill the widest column, however narrow they are. */
    private static final int CHARACTERS_SUMMED = 100;

    private static final double PADDING = 15;
    private static final double TIGHT_PADDING = 9;
    private static final PseudoClass TIGHT = PseudoClass.getPseudoClass("tight");
    private static final double WIDEST_TEXT = 260;
    private static final double RARE_NOTE = 90;
    /** A value that is further than this from its neighbour is hard to follow along a row. */
    private static final double MOST_SPARE = 90;

    private static final double SCROLL_BAR = 12;
    private static final double SORT_ARROW = 20;

    /** These match the stylesheet. */
    private static final Font CELL = Font.font(13);

    private static final Font DATA = Font.font(12);
    private static final Font RESULT = Font.font(null, FontWeight.BOLD, 13);
    private static final Font HEADER = Font.font(null, FontWeight.BOLD, 11);
    private static final Font UNIT = Font.font(11);
    private static final Text RULER = new Text();
    private static final Map<Font, Map<Integer, Double>> CHARACTERS = new HashMap<>();

    private final TableView<?> table;
    private final BooleanProperty overflows = new SimpleBooleanProperty();
    private double[] needed = {};

    /** With less padding and smaller type, which a table gets before it cuts its words or scrolls sideways. */
    private double[] neededIfTight = {};

    private List<ColumnTitle> titles = List.of();

    public ColumnFit(TableView<?> table) {
        this.table = table;
        table.setFixedCellSize(ROW_HEIGHT);
        table.widthProperty().addListener(change -> share());
        ScrollBars.keepOnlyIfNeeded(table);
    }

    /** A column whose cells hold their row. {@code tall} keeps room for three lines, so that headers line up across tables. */
    public static <R> TableColumn<R, R> column(String id, ColumnTitle title, boolean tall) {
        TableColumn<R, R> column = new TableColumn<>();
        VBox header = new VBox(Controls.label(broken(title.label()), "words"));
        if (!title.unit().isEmpty()) {
            header.getChildren().add(Controls.label(title.unit(), "unit"));
        }
        header.getStyleClass().add(tall ? "tall-title" : "column-title");
        header.setAccessibleText(title.label() + " " + title.unit());
        if (!title.help().isEmpty()) {
            Tooltip.install(header, Controls.tip(title.help()));
        }
        column.setId(id);
        column.setGraphic(header);
        column.setReorderable(false);
        column.getStyleClass().add(title.numeric() ? "numeric" : "textual");
        column.setCellValueFactory(cell -> new SimpleObjectProperty<>(cell.getValue()));
        return column;
    }

    /** Breaks at the space nearest the middle. */
    private static String broken(String label) {
        int best = -1;
        for (int space = label.indexOf(' '); space >= 0; space = label.indexOf(' ', space + 1)) {
            best = best < 0 || Math.abs(2 * space + 1 - label.length()) < Math.abs(2 * best + 1 - label.length())
                    ? space
                    : best;
        }
        // A word such as "If" would stand alone on its line.
        boolean stub = label.length() <= 10 && Math.min(best, label.length() - best - 1) <= 2;
        return best < 0 || stub || label.length() < 7
                ? label
                : label.substring(0, best) + "\n" + label.substring(best + 1);
    }

    /** Measures rows from all over the table, but only a few. */
    public void fit(List<ColumnTitle> now, int rows, BiFunction<Integer, Integer, String> text) {
        fit(now, rows, ROWS_MEASURED, text);
    }

    /** Words differ more in length than numbers do, so a table whose words are cheap to read measures more rows of them. */
    void fit(List<ColumnTitle> now, int rows, int rowsOfWords, BiFunction<Integer, Integer, String> text) {
        titles = now;
        needed = new double[now.size()];
        neededIfTight = new double[now.size()];
        for (int c = 0; c < needed.length; c++) {
            int stride = rows / (now.get(c).numeric() ? ROWS_MEASURED : rowsOfWords) + 1;
            int column = c;
            Font font = font(c);
            List<String> texts = IntStream.iterate(0, row -> row < rows, row -> row + stride)
                    .mapToObj(row -> text.apply(row, column))
                    .toList();
            // Digits are all as wide; letters are not, and rows that were not measured may be longer.
            double content = widest(texts, font) * (now.get(c).numeric() ? 1 : 1.06);
            // A column of rare notes, such as a verdict, may have none in the rows that were measured.
            if (stride > 1 && rowsOfWords > ROWS_MEASURED && !now.get(c).numeric() && texts.contains("")) {
                content = Math.max(content, RARE_NOTE);
            }
            double unseen = stride > 1 ? 10 : 0;
            double smaller = content * DATA.getSize() / font.getSize() + unseen / 2;
            needed[c] = Math.ceil(PADDING + Math.max(Math.min(WIDEST_TEXT, content + unseen), headerWidth(c, HEADER)));
            neededIfTight[c] =
                    Math.ceil(TIGHT_PADDING + Math.max(Math.min(WIDEST_TEXT, smaller), headerWidth(c, UNIT)));
        }
        share();
    }

    private double headerWidth(int column, Font font) {
        ColumnTitle title = titles.get(column);
        return Math.max(width(broken(title.label()), font), width(title.unit(), UNIT))
                + (table.getSortOrder().contains(table.getColumns().get(column)) ? SORT_ARROW : 0);
    }

    private Font font(int column) {
        if (table.getStyleClass().contains("data")) {
            return DATA;
        }
        return table.getColumns().get(column).getStyleClass().contains("result") ? RESULT : CELL;
    }

    /** The width at which nothing is cut off. */
    double neededWidth() {
        return Arrays.stream(needed).sum() + SCROLL_BAR + 2;
    }

    /** The width below which it has to scroll. */
    double leastWidth() {
        return neededWidth() - slack(needed);
    }

    /** Whether the table has to scroll sideways. */
    public ObservableBooleanValue overflows() {
        return overflows;
    }

    /** Scrolls sideways only if the column is out of sight. */
    public void reveal(int column) {
        if (table.getColumns().stream().mapToDouble(TableColumn::getWidth).sum() > table.getWidth()) {
            table.scrollToColumnIndex(Math.max(0, column - 2));
        }
    }

    private void share() {
        if (needed.length != table.getColumns().size()) {
            return;
        }
        double room = table.getWidth() - SCROLL_BAR;
        boolean tight = table.getWidth() > 0 && Arrays.stream(needed).sum() > room;
        table.pseudoClassStateChanged(TIGHT, tight);
        double[] widths = tight ? neededIfTight : needed;
        double spare = room - Arrays.stream(widths).sum();
        double shrinkable = slack(widths);
        overflows.set(table.getWidth() > 0 && -spare > shrinkable);
        for (int c = 0; c < needed.length; c++) {
            double change = spare >= 0
                    ? Math.min(MOST_SPARE, spare / needed.length)
                    : -spare <= shrinkable ? spare * slack(widths, c) / shrinkable : 0;
            double width = Math.floor(widths[c] + change);
            // JavaFX takes a width of exactly 80 for "not set", and then sizes the column by itself.
            table.getColumns().get(c).setPrefWidth(width == 80 ? 81 : width);
        }
    }

    /** Long text gives way before the table has to scroll. */
    private double slack(double[] widths, int column) {
        return titles.get(column).numeric() ? 0 : Math.max(0, widths[column] - 150);
    }

    private double slack(double[] widths) {
        return IntStream.range(0, widths.length)
                .mapToDouble(c -> slack(widths, c))
                .sum();
    }

    /** The sum of its characters' widths ranks a text. Kerning makes that inexact, so the first few are measured whole. */
    private static double widest(List<String> texts, Font font) {
        Map<Integer, Double> known = CHARACTERS.computeIfAbsent(font, any -> new HashMap<>());
        Map<String, Double> sums = new HashMap<>();
        texts.forEach(text -> sums.computeIfAbsent(
                text,
                any -> text.codePoints()
                        .limit(CHARACTERS_SUMMED)
                        .mapToDouble(
                                each -> known.computeIfAbsent(each, point -> width(Character.toString(point), font)))
                        .sum()));
        return sums.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(TEXTS_MEASURED)
                .mapToDouble(text -> width(text.getKey(), font))
                .max()
                .orElse(0);
    }

    private static double width(String text, Font font) {
        RULER.setFont(font);
        RULER.setText(text);
        return RULER.getLayoutBounds().getWidth();
    }
}
