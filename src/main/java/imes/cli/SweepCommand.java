package imes.cli;

import imes.analysis.Sweep;
import imes.analysis.WhatIf;
import imes.io.file.Json;
import imes.io.sheet.CsvWriter;
import imes.presentation.FlatPlanTable;
import imes.presentation.NumberStyle;
import imes.presentation.SweepTables;
import imes.presentation.Value;
import imes.result.ItemResult;
import imes.result.Result;
import imes.result.Status;
import imes.tables.Adjustment;
import imes.tables.Inputs;
import imes.text.NumberText;
import imes.wording.Units;
import imes.wording.Warnings;
import imes.work.Progress;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code imes sweep}. CSV and JSON are printed point by point, so a long sweep needs little memory. */
@Command(description = "Find a plan for each value of one field.", sortOptions = false, abbreviateSynopsis = true)
final class SweepCommand extends Subcommand {
    @Mixin
    private SweepFlags flags = new SweepFlags();

    @Mixin
    private Output output = new Output();

    @Mixin
    private Input input = new Input();

    private final Set<Status> seen = EnumSet.noneOf(Status.class);

    @Override
    int run(Terminal terminal) throws IOException {
        Inputs inputs = input.read(terminal);
        List<Adjustment> steps = flags.steps(inputs, terminal);
        WhatIf whatIf = flags.whatIf(inputs, input.options(), plan -> tell(plan, "", terminal));
        Progress progress = terminal.progress("Sweeping");
        IntFunction<Result> solve = i -> {
            Result result = whatIf.with(List.of(steps.get(i)), progress.part(i, steps.size()));
            tell(result, "At " + NumberText.plain(steps.get(i).amount()) + ", ", terminal);
            return result;
        };
        switch (output.format()) {
            case TABLE ->
                printTable(
                        new SweepTables(Sweep.inOrder(whatIf, steps, solve), Units.of(inputs.toScenario())),
                        new TextPrinter(terminal.text()));
            case CSV -> printCsv(steps, solve, terminal);
            case JSON ->
                Json.write(terminal.bytes(), json -> {
                    json.writeStringField("parameter", steps.get(0).field().id());
                    Json.objects(
                            json,
                            "points",
                            IntStream.range(0, steps.size()).boxed().toList(),
                            i -> {
                                Json.number(json, "value", steps.get(i).amount());
                                ResultJson.write(json, solve.apply(i));
                            });
                });
        }
        return status(seen);
    }

    /** Only the first item of each status is told of, or a long sweep would repeat itself endlessly. */
    private void tell(Result result, String where, Terminal terminal) {
        for (ItemResult item : result.items()) {
            if (seen.add(item.status()) && item.plan().isEmpty()) {
                terminal.notice(where + item.item().name() + ": " + String.join(" ", Warnings.toRead(item)));
            }
        }
    }

    private static void printTable(SweepTables sweep, TextPrinter printer) {
        printer.table(sweep.table(false));
        printer.table(sweep.byBase());
        printer.line(sweep.summary());
    }

    private static void printCsv(List<Adjustment> steps, IntFunction<Result> solve, Terminal terminal)
            throws IOException {
        try (CsvWriter csv = Output.csv(terminal)) {
            for (int i = 0; i < steps.size(); i++) {
                csv.append(FlatPlanTable.of(solve.apply(i))
                        .withConstant(0, "value", "Value", Value.of(steps.get(i).amount(), NumberStyle.PLAIN)));
            }
        }
    }
}
