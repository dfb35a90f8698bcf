package imes.cli;

import imes.analysis.overview.Overview;
import imes.optimize.Planner;
import imes.result.Result;
import imes.work.Progress;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code imes solve}. */
@Command(
        description = "Find the least-cost plan that meets every minimum fill rate.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class SolveCommand extends Subcommand {
    @Mixin
    private Output output = new Output();

    @Mixin
    private Input input = new Input();

    @Override
    int run(Terminal terminal) throws IOException {
        Input.ToSolve given = input.readToSolve(terminal);
        Result result = Planner.solve(given.scenario(), input.options(), terminal.progress("Solving"));
        output.print(
                terminal,
                result,
                printer -> printer.plan(Overview.of(given.inputs().draft(), result, input.options(), Progress.NONE)
                        .withoutEmptyShelves()));
        return status(result, terminal);
    }
}
