package imes.cli;

import imes.optimize.Planner;
import imes.result.Result;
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
        Result result = Planner.solve(
                Input.toPlan(input.read(terminal)).toScenario(), input.options(), terminal.progress("Solving"));
        output.print(terminal, result);
        return status(result, terminal);
    }
}
