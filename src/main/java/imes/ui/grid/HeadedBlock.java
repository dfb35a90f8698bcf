package imes.ui.grid;

import imes.tables.CellText;
import imes.tables.Field;
import imes.tables.Key;
import imes.tables.Quantity;
import imes.text.InputException;
import imes.text.Words;
import imes.ui.workspace.Typing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A pasted block whose first row names its columns. They are matched by those headers, in any order. */
final class HeadedBlock {
    private static final Pattern WITH_UNIT = Pattern.compile("(.+?)\\s*[(\\[](.+)[)\\]]");
    private static final Pattern WITH_BARE_UNIT =
            Pattern.compile("(?i)(.+?)[\\s,]+(?:in )?(days|weeks|months|hours|%)");
    private static final List<String> PART = List.of("item", "part", "part number", "part no", "p/n");
    private static final List<String> PARENT = List.of("parent", "parent part", "assembly", "nha", "lru");
    private static final Map<Key, List<String>> NAMES = Map.of(
            Key.ITEM, Stream.concat(PART.stream(), PARENT.stream()).toList(),
            Key.SUB_PART, List.of("child", "child part", "component", "sub-assembly", "sru"),
            Key.BASE, List.of("base", "site", "station", "location"));

    private final List<GridColumn> columns;
    private final List<String> headers;
    private final List<List<String>> rows;

    /** For each header, its column's place; negative if it has none. */
    private final int[] places;

    private HeadedBlock(List<List<String>> block, List<GridColumn> columns) {
        this.columns = columns;
        headers = block.get(0);
        rows = block.subList(1, block.size());
        boolean namesParent = headers.stream().anyMatch(header -> isAmong(PARENT, header));
        int subPart = place(Key.SUB_PART.id());
        // Beside a column of parents, a part number is the sub-part's.
        places = headers.stream()
                .mapToInt(
                        header -> namesParent && subPart >= 0 && isAmong(PART, header) ? subPart : place(name(header)))
                .toArray();
    }

    /** Empty unless at least half of the first row's cells are headers of this table, and none is a number. */
    static Optional<HeadedBlock> of(List<List<String>> block, List<GridColumn> columns) {
        if (block.size() < 2 || block.get(0).stream().anyMatch(cell -> !Double.isNaN(Typing.bare(cell)))) {
            return Optional.empty();
        }
        HeadedBlock headed = new HeadedBlock(block, columns);
        long known = Arrays.stream(headed.places).filter(place -> place >= 0).count();
        return Optional.of(headed).filter(any -> known > 0 && 2 * known >= headed.places.length);
    }

    private static boolean isAmong(List<String> names, String header) {
        return names.stream().map(Words::bare).anyMatch(Words.bare(header)::equals);
    }

    /** The header's name and unit, if it has a unit. With no brackets, the last word may belong to the name. */
    private Optional<Matcher> split(String header) {
        return Stream.of(WITH_UNIT, WITH_BARE_UNIT)
                .filter(form -> form.equals(WITH_UNIT) || place(header) < 0)
                .map(form -> form.matcher(header.strip()))
                .filter(Matcher::matches)
                .findFirst();
    }

    private String name(String header) {
        return split(header).map(parts -> parts.group(1)).orElse(header);
    }

    /** A column's own title comes before the usual headers of a list. A breakdown's columns are all the depot's, so it need not say so. */
    private int place(String header) {
        String words = Words.bare(header);
        List<Function<GridColumn, Stream<String>>> ways = List.of(
                column -> Stream.of(column.id(), column.title().label()),
                this::synonyms,
                column -> Stream.of(column.title().label().replaceFirst("^Depot ", ""))
                        .filter(any ->
                                columns.stream().anyMatch(each -> each.id().equals(Key.SUB_PART.id()))));
        return ways.stream()
                .flatMap(way -> IntStream.range(0, columns.size())
                        .boxed()
                        .filter(index -> way.apply(columns.get(index))
                                .map(Words::bare)
                                .anyMatch(name -> !name.isEmpty() && name.equals(words))))
                .findFirst()
                .orElse(-1);
    }

    private Stream<String> synonyms(GridColumn column) {
        if (column.kind() == GridColumn.Kind.NAME) {
            return Stream.concat(
                    NAMES.entrySet().stream()
                            .filter(key -> key.getKey().id().equals(column.id()))
                            .flatMap(key -> key.getValue().stream()),
                    Stream.of("name").filter(any -> columns.get(0).equals(column)));
        }
        return field(column).stream()
                .flatMap(field -> Stream.concat(
                        Stream.of(field.label(), field.owner() == Field.Owner.BREAKDOWN ? field.key() : ""),
                        Stream.of(field.headers().split("[,|]", -1))));
    }

    private static Optional<Field> field(GridColumn column) {
        return Field.ALL.stream()
                .filter(field -> field.id().equals(column.id()))
                .findFirst();
    }

    /** Whether one of its headers names the column that has this id. */
    boolean has(String id) {
        return Arrays.stream(places)
                .anyMatch(place -> place >= 0 && columns.get(place).id().equals(id));
    }

    /** Whether its rows say which rows of the table they are. */
    boolean isNamed() {
        return Arrays.stream(places)
                .anyMatch(place -> place == 0 && columns.get(0).kind() == GridColumn.Kind.NAME);
    }

    /** For each row, its texts by the place of their column. Throws {@link InputException} for a header that cannot be used. */
    List<Map<Integer, String>> texts() {
        List<UnaryOperator<String>> units =
                IntStream.range(0, places.length).mapToObj(this::withUnit).toList();
        List<Map<Integer, String>> all = new ArrayList<>();
        for (List<String> row : rows) {
            if (row.size() > places.length
                    && !String.join("", row.subList(places.length, row.size())).isBlank()) {
                throw new InputException(
                        "",
                        "row " + (all.size() + 2)
                                + " of the block has more cells than there are headers. Give each column a header.");
            }
            Map<Integer, String> texts = new TreeMap<>();
            for (int i = 0; i < Math.min(row.size(), places.length); i++) {
                // Results come along when whole rows are copied, and are not meant to fix anything.
                if (columns.get(places[i]).kind() != GridColumn.Kind.RESULT) {
                    texts.put(places[i], units.get(i).apply(row.get(i)));
                }
            }
            all.add(texts);
        }
        return all;
    }

    /** A time or a percentage takes its header's unit along. Any other unit must be the column's. */
    private UnaryOperator<String> withUnit(int index) {
        String header = headers.get(index);
        if (places[index] < 0
                || Arrays.stream(places).filter(place -> place == places[index]).count() > 1) {
            throw new InputException(
                    "",
                    "the header " + Words.quote(header)
                            + (places[index] < 0
                                    ? " names no column of this table"
                                    : " names the same column as another")
                            + ". Give it the title of its column, copy the block without it, or import the block as a list.");
        }
        GridColumn column = columns.get(places[index]);
        Optional<String> stated = split(header).map(parts -> parts.group(2).strip());
        String unit = stated.orElse(column.title().unit());
        Optional<Quantity> quantity = field(column).map(Field::quantity);
        boolean travels = (quantity.equals(Optional.of(Quantity.TIME))
                        && stated.isPresent()
                        && CellText.time("1 " + unit, Locale.ROOT).isPresent())
                || (unit.equals("%") && quantity.filter(Quantity::isShare).isPresent());
        if (travels) {
            return text -> Double.isNaN(Typing.bare(text)) ? text : text.strip() + (unit.equals("%") ? "" : " ") + unit;
        }
        if (!unit.equalsIgnoreCase(column.title().unit())
                && !(quantity.equals(Optional.of(Quantity.HOURS)) && unit.matches("(?i)h|hrs?|fh"))) {
            throw new InputException(
                    "",
                    "the header " + Words.quote(header) + " has another unit than the column "
                            + column.title().label() + ". Import the block as a list, which converts units.");
        }
        return text -> text;
    }
}
