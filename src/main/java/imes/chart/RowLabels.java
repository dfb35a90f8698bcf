package imes.chart;

import java.util.List;

/**
 * The words on either side of the network's bars, as far as a row has room for them.
 *
 * @param lines how many notes a row can hold
 * @param wraps whether a row can hold a name on two lines
 * @param narrow whether the chart is too narrow for them in full
 */
record RowLabels(int lines, boolean wraps, boolean narrow) {
    RowLabels narrowed() {
        return new RowLabels(lines, wraps, true);
    }

    List<String> name(NetworkPlot.Row row) {
        String name = row.site().name();
        int space = name.lastIndexOf(' ');
        return narrow && wraps && space > 0
                ? List.of(name.substring(0, space), name.substring(space + 1))
                : List.of(name);
    }

    List<NetworkPlot.Note> notes(NetworkPlot.Row row) {
        return row.notes().stream()
                .limit(lines)
                .map(note -> narrow ? new NetworkPlot.Note(note.brief(), note.warns()) : note)
                .toList();
    }
}
