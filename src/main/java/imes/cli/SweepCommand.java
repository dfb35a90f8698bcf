package imes.cli;

import imes.analysis.Adjustment;
import imes.analysis.PlanTables;
import imes.analysis.Style;
import imes.analysis.Sweep;
import imes.analysis.Value;
import imes.analysis.WhatIf;
import imes.io.Json;
import imes.io.sheet.CsvWriter;
import imes.model.ItemResult;
import imes.model.NumberText;
import imes.model.Result;
import imes.model.Scenario;
import imes.model.Status;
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
final class SweepCommand extends Task {
    @Mixin
    private SweepOptions options = new SweepOptions();

    @Mixin
    private Output output = new Output();

    @Mixin
    private Input input = new Input();

    private final Set<Status> seen = EnumSet.noneOf(Status.class);

    @Override
    int run(Terminal terminal) throws IOException {
        Scenario scenario = input.read(terminal);
        List<Adjustment> steps = options.steps(scenario);
        WhatIf whatIf = options.whatIf(scenario, input.approach(), plan -> tell(plan, "", terminal));
        Progress progress = terminal.progress("Sweeping");
        IntFunction<Result> solve = i -> {
            Result result = whatIf.with(List.of(steps.get(i)), progress.part(i, steps.size()));
            tell(result, "At " + NumberText.plain(steps.get(i).amount()) + ", ", terminal);
            return result;
        };
        switch (output.format()) {
            case TABLE -> printTable(Sweep.of(whatIf, steps, solve), new TextPrinter(terminal.text()));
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
                terminal.notice(where + item.item().name() + ": " + String.join(" ", item.warnings()));
            }
        }
    }

    private static void printTable(Sweep sweep, TextPrinter printer) {
        printer.table(sweep.table(false));
        printer.table(sweep.byBase());
        printer.line(sweep.summary());
    }

    private static void printCsv(List<Adjustment> steps, IntFunction<Result> solve, Terminal terminal)
            throws IOException {
        try (CsvWriter csv = Output.csv(terminal)) {
            for (int i = 0; i < steps.size(); i++) {
                csv.append(PlanTables.flat(solve.apply(i))
                        .withConstant(0, "value", "Value", Value.of(steps.get(i).amount(), Style.PLAIN)));
            }
        }
    }
}
