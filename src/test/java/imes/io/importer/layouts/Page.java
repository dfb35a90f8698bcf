package imes.io.importer.layouts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One sheet or file of a layout. Its first row is the header, until it is dressed. */
record Page(String name, List<List<String>> rows) {
    static Page of(String name, Object... header) {
        return new Page(name, new ArrayList<>()).add(header);
    }

    /** A list among the cells stands for its elements. */
    Page add(Object... cells) {
        rows.add(Stream.of(cells)
                .flatMap(cell -> cell instanceof List<?> several ? several.stream() : Stream.of(cell))
                .map(String::valueOf)
                .toList());
        return this;
    }

    /** With some of what a report adds: a column of no use, another order, a title, a repeated header, a total and a footer. */
    Page dressed(Random random) {
        List<List<String>> dressed = new ArrayList<>(rows);
        if (random.nextInt(3) == 0) {
            Collections.shuffle(dressed.subList(1, dressed.size()), random);
        }
        if (random.nextInt(3) == 0) {
            dressed = IntStream.range(0, rows.size())
                    .mapToObj(dressed::get)
                    .map(row -> Stream.concat(row.stream(), Stream.of(row.equals(rows.get(0)) ? "Planner" : "KL"))
                            .toList())
                    .collect(ArrayList::new, List::add, List::addAll);
        }
        List<String> header = dressed.get(0);
        if (random.nextInt(4) == 0) {
            dressed.add(total(dressed));
        }
        if (random.nextInt(4) == 0) {
            dressed.add(1 + dressed.size() / 2, header);
        }
        if (random.nextInt(4) == 0) {
            dressed.add(List.of("End of report"));
        }
        if (random.nextInt(3) == 0) {
            dressed.addAll(0, List.of(List.of("Northern Air report"), List.of("")));
        }
        return new Page(name, dressed);
    }

    private static List<String> total(List<List<String>> rows) {
        List<String> total = new ArrayList<>(List.of("Total"));
        for (int column = 1; column < rows.get(0).size(); column++) {
            int index = column;
            List<String> cells =
                    rows.stream().skip(1).map(row -> row.get(index)).toList();
            boolean counts = cells.stream().allMatch(cell -> cell.matches("\\d{0,2}"));
            total.add(
                    counts
                            ? String.valueOf(cells.stream()
                                    .mapToInt(cell -> Integer.parseInt("0" + cell))
                                    .sum())
                            : "");
        }
        return total;
    }
}
