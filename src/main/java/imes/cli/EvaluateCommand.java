package imes.cli;

import imes.optimize.Planner;
import imes.result.Result;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code imes evaluate}. */
@Command(description = "Measure the spares that the file owns.", sortOptions = false, abbreviateSynopsis = true)
final class EvaluateCommand extends Subcommand {
    @Mixin
    private Output output = new Output();

    @Mixin
    private Input input = new Input();

    @Override
    int run(Terminal terminal) throws IOException {
        Result result =
                Planner.evaluate(input.read(terminal).toScenario(), input.options(), terminal.progress("Evaluating"));
        output.print(terminal, result, printer -> printer.result(result));
        return status(result, terminal);
    }
}
