package imes.cli;

import imes.analysis.time.LastOrder;
import imes.analysis.time.LastOrderChoices;
import imes.analysis.time.Timeline;
import imes.io.file.FileKind;
import imes.io.sheet.TableFiles;
import imes.model.TimedScenario;
import imes.optimize.time.Scheduler;
import imes.presentation.LastOrderTables;
import imes.presentation.LastOrderText;
import imes.presentation.ScheduleTables;
import imes.presentation.ScheduleText;
import imes.presentation.SpendText;
import imes.presentation.Table;
import imes.result.Schedule;
import imes.tables.Inputs;
import imes.text.InputException;
import imes.text.Words;
import imes.work.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code imes schedule}. */
@Command(
        description = "Plan the months of the horizon: what to order and move when, the spend, and the service.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class ScheduleCommand extends Subcommand {
    private static final int MOST_ROWS = 60;
    private static final int MOST_LAST_ORDERS = 3;

    /** The tables that can be asked for alone. */
    enum Listing {
        ORDERS(ScheduleTables::orders),
        MOVES(ScheduleTables::moves),
        YEARS(ScheduleTables::years),
        MONTHS(tables -> tables.monthly().months()),
        SERVICE(tables -> tables.monthly().service()),
        MISSES(ScheduleTables::misses),
        SHOPS(ScheduleTables::shops),
        BACKLOG(tables -> tables.monthly().shopsByMonth()),
        SCRAP(ScheduleTables::unreplaced),
        LAST_ORDERS(ScheduleTables::lastOrders);

        @SuppressWarnings("ImmutableEnumChecker") // The function has no state.
        private final Function<ScheduleTables, Table> table;

        Listing(Function<ScheduleTables, Table> table) {
            this.table = table;
        }
    }

    @Option(names = "--hold-stock", description = "Measure today's stock through the months, and plan nothing.")
    private boolean holdStock;

    @Option(
            names = "--table",
            paramLabel = "TABLE",
            description =
                    "Only this table: orders, moves, years, months, service, misses, shops, backlog, scrap or last-orders. A CSV has the orders or, with --hold-stock, the service.")
    private @Nullable Listing listing;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Save as .csv or .tsv (one table) or .xlsx (all of them).")
    private @Nullable Path file;

    @Mixin
    private Output output = new Output();

    @Mixin
    private Input input = new Input();

    @Override
    int run(Terminal terminal) throws IOException {
        checkFlags();
        Inputs inputs = input.readWithHorizon(terminal);
        TimedScenario scenario = input.overTime(inputs);
        Progress progress = terminal.progress("Scheduling");
        Timeline timeline = Timeline.of(schedule(inputs, scenario, holdStock, progress));
        boolean measured = timeline.isMeasured();
        ScheduleTables tables = new ScheduleTables(timeline);
        Listing single = listing != null ? listing : holdStock ? Listing.SERVICE : Listing.ORDERS;
        if (measured && file != null) {
            TableFiles.write(
                    listing == null && FileKind.extension(file).equals("xlsx")
                            ? tables.all()
                            : List.of(single.table.apply(tables)),
                    file);
        } else if (measured || output.format() == OutputFormat.JSON) {
            output.print(
                    terminal,
                    printer -> print(timeline, printer, progress),
                    () -> single.table.apply(tables),
                    json -> new ScheduleJson(json, timeline).write(holdStock));
        }
        if (!measured || file != null || listing != null || output.format() != OutputFormat.TABLE) {
            tell(timeline, terminal);
        }
        return status(timeline, !holdStock);
    }

    static Schedule schedule(Inputs inputs, TimedScenario scenario, boolean holdStock, Progress progress) {
        if (holdStock) {
            return Scheduler.hold(scenario, progress);
        }
        Input.toPlan(inputs);
        return Scheduler.plan(scenario, progress);
    }

    private void checkFlags() {
        if (listing != null && output.format() == OutputFormat.JSON) {
            throw new InputException(
                    "--table", "the JSON always holds everything. Leave --table out, or use --format csv.");
        }
        if (holdStock
                && EnumSet.of(Listing.ORDERS, Listing.MOVES, Listing.SCRAP).contains(listing)) {
            throw new InputException(
                    "--table",
                    "with --hold-stock nothing is planned, so that table would be empty. Leave one of them out.");
        }
        if (file != null && output.format() != OutputFormat.TABLE) {
            throw new InputException(
                    "--format", "with --output, the file's name gives the format. Leave one of them out.");
        }
        if (file != null && !List.of("csv", "tsv", "xlsx").contains(FileKind.extension(file))) {
            throw FileKind.unknownFormat(file, "csv", "tsv", "xlsx");
        }
    }

    /** What needs attention, where the output has no place for it. */
    static void tell(Timeline timeline, Terminal terminal) {
        ScheduleText text = new ScheduleText(timeline);
        if (timeline.missesTarget()) {
            terminal.notice(text.plan());
        }
        text.concerns().forEach(terminal::notice);
        text.warnings().forEach(terminal::notice);
    }

    /** Today's stock may miss targets without that being a failure, as with {@code evaluate}. */
    static int status(Timeline timeline, boolean planned) {
        int status = status(timeline.schedule().items().stream()
                .map(part -> ScheduleJson.status(part, planned))
                .collect(Collectors.toSet()));
        return status == Cli.DONE && timeline.missesTarget() ? Cli.UNREACHABLE : status;
    }

    private void print(Timeline timeline, TextPrinter printer, Progress progress) {
        ScheduleTables tables = new ScheduleTables(timeline);
        if (listing != null) {
            Table table = listing.table.apply(tables);
            printer.table(table);
            printer.line(table.rows() == 0 ? table.title() + ": none." : "");
            return;
        }
        ScheduleText text = new ScheduleText(timeline);
        printer.line(text.summary());
        Stream.concat(text.concerns().stream(), text.warnings().stream())
                .forEach(concern -> printer.line("! " + concern));
        printer.blankLine();
        for (Listing each : List.of(
                Listing.ORDERS,
                Listing.MOVES,
                Listing.SCRAP,
                Listing.LAST_ORDERS,
                Listing.YEARS,
                Listing.MONTHS,
                Listing.MISSES,
                Listing.SHOPS)) {
            Table table = each.table.apply(tables).without("description", "unitPrice");
            boolean cut = each != Listing.MONTHS && table.rows() > MOST_ROWS;
            if (each != Listing.YEARS || table.withoutBlankColumns().columns().size() > 2) {
                printer.table(cut ? table.first(MOST_ROWS) : table);
            }
            if (cut) {
                printer.line("These are the first " + MOST_ROWS + " of " + Words.count(table.rows(), "row")
                        + ". For all, add --table " + Converters.key(each) + ".");
                printer.blankLine();
            }
        }
        for (LastOrder order :
                timeline.lastOrders().stream().limit(MOST_LAST_ORDERS).toList()) {
            LastOrderTables around =
                    new LastOrderTables(LastOrderChoices.of(timeline.schedule(), order, progress.unseen()), timeline);
            printer.table(around.table());
            printer.line(new LastOrderText(order, timeline).summary());
            printer.blankLine();
        }
        if (timeline.lastOrders().size() > MOST_LAST_ORDERS) {
            printer.line(
                    "For the quantities around another last order, run analyze with --kind last-order and --item.");
        }
        SpendText spend = new SpendText(timeline);
        Stream.of(spend.dating(), spend.scrap(), spend.unreplaced(), spend.running(), text.peak(), text.accuracy())
                .forEach(printer::line);
    }
}
