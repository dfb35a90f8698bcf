package imes.cli;

import imes.analysis.backtest.Backtest;
import imes.presentation.BacktestTables;
import imes.presentation.BacktestText;
import imes.tables.Inputs;
import imes.text.InputException;
import imes.text.Words;
import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code imes backtest}. */
@Command(
        description =
                "Plan from the earlier part of the history, and replay the real later removals against that plan.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class BacktestCommand extends Subcommand {
    private static final int MOST_PARTS_PRINTED = 10;

    @Option(
            names = "--from",
            paramLabel = "DATE",
            description =
                    "Learn only from before this month or day, such as 2025-01. Default: after two thirds of the history.")
    private @Nullable String from;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same moments within each period. Default: 1.")
    private long seed = Backtest.USUAL_SEED;

    @Mixin
    private Output output = new Output();

    @Mixin
    private Input input = new Input();

    @Override
    int run(Terminal terminal) throws IOException {
        Optional<LocalDate> wanted = Optional.ofNullable(from).map(BacktestCommand::day);
        Inputs inputs = Input.toPlan(input.read(terminal));
        Backtest test = Backtest.of(inputs, wanted, input.options(), seed, terminal.progress("Testing"));
        wanted.filter(day -> !day.equals(test.from()))
                .ifPresent(day -> terminal.notice(
                        "The test starts on " + test.from() + ", with the period that holds " + day + "."));
        BacktestTables tables = new BacktestTables(test);
        String summary = new BacktestText(test).summary();
        output.print(
                terminal,
                printer -> {
                    tables.all()
                            .forEach(
                                    table -> printer.table((table.has("item") ? table.first(MOST_PARTS_PRINTED) : table)
                                            .withoutBlankColumns()));
                    if (test.parts().size() > MOST_PARTS_PRINTED) {
                        printer.line("These are the first " + MOST_PARTS_PRINTED + " of "
                                + Words.count(test.parts().size(), "part") + ". For all, add --format csv.");
                    }
                    printer.line(summary);
                },
                tables::parts,
                json -> BacktestJson.write(json, test, summary));
        return status(test.plan(), terminal);
    }

    private static LocalDate day(String text) {
        try {
            return LocalDate.parse(text.strip().matches("\\d{4}-\\d\\d") ? text.strip() + "-01" : text.strip());
        } catch (DateTimeParseException e) {
            throw new InputException(
                    "--from", Words.quote(text) + " is not a date. Write a month as 2025-01, or a day as 2025-01-15.");
        }
    }
}
