package imes.cli;

import static java.util.stream.Collectors.joining;

import imes.analysis.Measure;
import imes.io.file.FileFaults;
import imes.io.file.TextFile;
import imes.model.CalendarUnit;
import imes.optimize.budget.Budget;
import imes.result.Method;
import imes.simulation.RepairTimes;
import imes.tables.Adjustment;
import imes.tables.Cell;
import imes.tables.CellText;
import imes.tables.Field;
import imes.tables.Quantity;
import imes.text.InputException;
import imes.text.NumberText;
import imes.text.Words;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine;

/** Reads the values of flags by the product's own rules, with its own messages. */
final class Converters {
    private Converters() {}

    static void register(CommandLine line) {
        register(line, Method.class, text -> choose(text, List.of(Method.values()), Method::key));
        register(line, Measure.class, text -> choose(text, List.of(Measure.values()), Measure::key));
        register(
                line,
                Budget.Ranking.class,
                text -> choose(text, List.of(Budget.Ranking.values()), Budget.Ranking::key));
        register(line, Field.class, Converters::field);
        register(line, OutputFormat.class, text -> choose(text, List.of(OutputFormat.values()), Converters::key));
        register(
                line,
                ScheduleCommand.Listing.class,
                text -> choose(text, List.of(ScheduleCommand.Listing.values()), Converters::key));
        register(line, AnalysisKind.class, text -> choose(text, List.of(AnalysisKind.values()), Converters::key));
        register(
                line,
                RepairTimes.Shape.class,
                text -> choose(text, List.of(RepairTimes.Shape.values()), Converters::key));
        register(line, CalendarUnit.class, text -> choose(text, List.of(CalendarUnit.values()), CalendarUnit::key));
        register(line, Path.class, FileFaults::path);
        register(line, Charset.class, TextFile::charset);
        register(line, Double.class, Converters::number);
        register(line, double.class, Converters::number);
    }

    private static <T> void register(CommandLine line, Class<T> type, Function<String, T> read) {
        line.registerConverter(type, text -> {
            try {
                return read.apply(text);
            } catch (InputException e) {
                throw new CommandLine.TypeConversionException(e.getMessage());
            }
        });
    }

    /** Also takes {@code depot.channels} for {@code depotChannels}. */
    static Field field(String text) {
        Field.ALL.stream()
                .filter(field ->
                        field.id().equalsIgnoreCase(text.replace(".", "").strip()))
                .forEach(Adjustment::checkChangeable);
        return choose(
                text.replace(".", ""),
                Field.ALL.stream()
                        .filter(field -> !field.isText() && !field.isOfPeriods())
                        .toList(),
                Field::id);
    }

    static double number(String text) {
        if (text.contains(",") && NumberText.ambiguous(text)) {
            throw new InputException(
                    "",
                    Words.quote(text) + " could mean " + NumberText.readings(text)
                            + ". Write it with a point, and no thousands mark.");
        }
        return NumberText.parse(text, Locale.ROOT)
                .orElseThrow(
                        () -> new InputException("", Words.quote(text) + " is no number. Write one such as 0.95."));
    }

    /** The unit of a time such as "30 days". */
    static Optional<CalendarUnit> unit(Field field, String text) {
        return field.quantity() == Quantity.TIME
                ? CellText.time(text, Locale.ROOT).map(Cell.Time::unit)
                : Optional.empty();
    }

    /** A field's value, which may be a word, or a time to be given in {@code unit}. */
    static double amount(Field field, String text, Optional<CalendarUnit> unit) {
        if (field.quantity() == Quantity.CHOICE
                && !(CellText.read(field, text, Locale.ROOT).orElse(Cell.MISSING) instanceof Cell.Amount)) {
            throw new InputException(
                    "",
                    Words.quote(text) + " is not allowed. Write "
                            + field.range().words() + ".");
        }
        return CellText.read(field, text, Locale.ROOT)
                .filter(cell -> field.quantity().isWord()
                        ? cell instanceof Cell.Amount
                        : cell instanceof Cell.Time && unit.isPresent() && !CellText.ambiguous(text))
                .map(cell -> cell.in(unit.orElse(CalendarUnit.YEAR)))
                .orElseGet(() -> number(text));
    }

    static String key(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static <T> T choose(String text, List<T> choices, Function<T, String> key) {
        return choices.stream()
                .filter(choice -> key.apply(choice).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "",
                        Words.quote(text) + " is not allowed. Enter one of: "
                                + choices.stream().map(key).collect(joining(", ")) + "."));
    }
}
