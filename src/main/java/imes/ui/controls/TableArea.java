package imes.ui.controls;

import imes.presentation.Table;
import imes.ui.export.ExportViewModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** An exhibit's chosen table and its note, with as many of its other tables as the room allows, and then its second chart. */
final class TableArea extends HBox {
    /** The height of a table's title and headers, with some room below it. */
    private static final double ABOUT_THE_ROWS = 96;

    private static final double MARGIN = 8;
    private static final double MOST_SPREAD = 20;
    private static final int MOST_FURTHER = 3;
    private static final int ROWS_KEPT = 3;
    private static final double LEAST_NOTE = 56;

    private static final Insets BESIDE = new Insets(Arrangement.OVER_NOTE, 0, 0, 0);

    private final ExportViewModel exports;
    private final Consumer<DataTableView> wiring;
    private final Node heading;
    private final DataTableView table;
    private final NotePane note = new NotePane(this::roomForNote);
    private final CompanionPane companion = new CompanionPane();
    private final VBox left = new VBox(4);
    private final VBox right = new VBox(4);
    private final List<Further> further = new ArrayList<>();
    private Optional<Node> lead = Optional.empty();
    private Optional<Boolean> band = Optional.empty();
    private List<Table> others = List.of();
    private UnaryOperator<Table> asRead = UnaryOperator.identity();
    private OptionalInt filled = OptionalInt.empty();
    private boolean dragged;

    /** {@code wiring} is given each table's view as it is made. */
    TableArea(Node heading, ExportViewModel exports, Consumer<DataTableView> wiring) {
        super(Arrangement.GAP);
        this.heading = heading;
        this.exports = exports;
        this.wiring = wiring;
        table = view("table");
        setMinSize(0, 0);
        Stream.of(left, right).forEach(side -> {
            side.setMinSize(0, 0);
            side.setPrefWidth(0);
            setHgrow(side, Priority.ALWAYS);
        });
        left.getChildren().addAll(heading, table, note);
        getChildren().add(left);
    }

    DataTableView table() {
        return table;
    }

    NotePane note() {
        return note;
    }

    CompanionPane companion() {
        return companion;
    }

    void leadWith(Node node) {
        lead = Optional.of(node);
        left.getChildren().add(0, node);
    }

    /** Tables that follow each move of a slider stay beside the chart, so that it does not jump, and are two at most. */
    void followSlider() {
        dragged = true;
        companion.waitForRest();
    }

    /** While there is no answer, only a lead is left to see. */
    void hideTables(boolean hidden) {
        table.setVisible(!hidden);
        companion.setVisible(!hidden);
    }

    /** The others are read and measured only once there is room for one. */
    void show(Table chosen, List<Table> rest, UnaryOperator<Table> reading, Map<String, String> folded) {
        table.show(reading.apply(chosen), folded);
        others = rest.stream()
                .filter(each -> each.rows() > 0)
                .limit(MOST_FURTHER)
                .toList();
        asRead = reading;
        filled = OptionalInt.empty();
    }

    /** For a page of this size, which it shares with a chart. */
    Arrangement arrange(double width, double height) {
        Arrangement.Contents contents = contents(Arrangement.WIDEST_COLUMN * width, height);
        return adopt(
                dragged ? Arrangement.beside(contents, width, height) : Arrangement.of(contents, width, height, band));
    }

    /** In the size that it has, under any lead. */
    void arrangeInPlace() {
        double height =
                getHeight() - lead.map(node -> node.prefHeight(getWidth())).orElse(0.0);
        adopt(Arrangement.column(contents(getWidth() + MARGIN, height), getWidth() + MARGIN, height));
    }

    private Arrangement.Contents contents(double widest, double height) {
        Arrangement.Size first = sizeOf(table);
        boolean room = height - first.height() >= ABOUT_THE_ROWS;
        if (room && filled.isEmpty()) {
            filled = OptionalInt.of(fill(widest));
        }
        return new Arrangement.Contents(
                first,
                width -> note.isVisible() ? note.words().prefHeight(width) + 4 : 0,
                further.stream()
                        .limit(room ? filled.orElse(0) : 0)
                        .map(each -> sizeOf(each.view))
                        .toList(),
                companion.hasChart());
    }

    /** Returns how many views now hold a table. Beside a slider that is the first that is no wider than {@code widest}. */
    private int fill(double widest) {
        int count = 0;
        for (Table other : others) {
            if (count == further.size()) {
                further.add(new Further(view(count == 0 ? "next-table" : "next-table-" + count)));
                further.get(count).visibleProperty().bind(table.visibleProperty());
            }
            further.get(count).show(asRead.apply(other), table.folded());
            if (!dragged) {
                count++;
            } else if (sizeOf(further.get(0).view).leastWidth() <= widest) {
                return 1;
            }
        }
        return count;
    }

    private Arrangement adopt(Arrangement chosen) {
        band = Optional.of(chosen.band());
        spreadRows(chosen);
        List<Node> first = new ArrayList<>(lead.stream().toList());
        first.addAll(List.of(heading, table));
        List<Node> second = new ArrayList<>();
        (chosen.noteBeside() ? second : first).add(note);
        VBox.setMargin(note, chosen.noteBeside() ? BESIDE : null);
        chosen.under()
                .forEach(index ->
                        first.add(further.get(index).whole(chosen.companion() || index < last(chosen.under()))));
        boolean arrives = companion.getParent() == null;
        if (chosen.companion()) {
            first.add(companion);
        }
        chosen.beside().forEach(index -> second.add(further.get(index).whole(index < last(chosen.beside()))));
        Controls.arrange(left.getChildren(), first);
        Controls.arrange(right.getChildren(), second);
        if (arrives) {
            companion.draw();
        }
        Controls.arrange(getChildren(), second.isEmpty() ? List.of(left) : List.of(left, right));
        left.setPrefWidth(chosen.under().stream()
                .mapToDouble(index -> further.get(index).view.neededWidth())
                .reduce(table.neededWidth(), Math::max));
        right.setPrefWidth(chosen.beside().stream()
                .mapToDouble(index -> further.get(index).view.neededWidth())
                .max()
                .orElse(Arrangement.LEAST_NOTE_WIDTH));
        return chosen;
    }

    /** Where the room under a column of tables is too little for a second chart or a further table, their rows share it. */
    private void spreadRows(Arrangement chosen) {
        List<DataTableView> column = Stream.concat(
                        Stream.of(table), chosen.under().stream().map(index -> further.get(index).view))
                .toList();
        int rows = column.stream().mapToInt(view -> view.table().rows()).sum();
        // Rows that follow a slider must not jump.
        boolean shares = !dragged && lead.isEmpty() && !chosen.band() && (companion.hasChart() || column.size() > 1);
        double more =
                shares ? Math.min(MOST_SPREAD, Math.floor(chosen.blank() / chosen.size() / Math.max(1, rows))) : 0;
        table.spread(more);
        further.forEach(each -> each.view.spread(column.contains(each.view) ? more : 0));
    }

    private static int last(List<Integer> places) {
        return places.get(places.size() - 1);
    }

    private DataTableView view(String id) {
        DataTableView view = new DataTableView(id, exports);
        view.endAtLastRow();
        view.setMinHeight(0);
        view.setPrefHeight(0);
        VBox.setVgrow(view, Priority.ALWAYS);
        wiring.accept(view);
        return view;
    }

    private static Arrangement.Size sizeOf(DataTableView view) {
        return new Arrangement.Size(
                view.leastWidth() + MARGIN,
                view.neededWidth() + MARGIN,
                ABOUT_THE_ROWS + Math.max(1, view.table().rows()) * view.rowHeight());
    }

    /** What the table's first rows leave, but always three lines. */
    private double roomForNote() {
        if (right.equals(note.getParent())) {
            return getHeight() - BESIDE.getTop();
        }
        double rows = Math.min(ROWS_KEPT, table.table().rows()) * table.rowHeight();
        return Math.max(LEAST_NOTE, getHeight() - ABOUT_THE_ROWS - rows);
    }

    /** A table under its title. It gets only the height that those before it cannot use. */
    private static final class Further extends VBox {
        private final Label title = Controls.label("", "table-title");
        private final DataTableView view;
        private boolean whole;

        Further(DataTableView view) {
            super(4);
            this.view = view;
            getChildren().addAll(title, view);
            setVgrow(this, Priority.SOMETIMES);
            setMinSize(0, 0);
        }

        void show(Table table, Map<String, String> folded) {
            title.setText(table.title());
            view.show(table, folded);
        }

        Further whole(boolean now) {
            if (now != whole) {
                whole = now;
                requestLayout();
            }
            return this;
        }

        @Override
        protected double computePrefHeight(double width) {
            return whole ? computeMaxHeight(width) : 0;
        }

        @Override
        protected double computeMaxHeight(double width) {
            return title.prefHeight(width) + getSpacing() + view.maxHeight(width);
        }
    }
}
