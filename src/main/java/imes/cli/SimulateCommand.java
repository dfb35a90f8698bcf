package imes.cli;

import imes.analysis.SimulationCheck;
import imes.model.Result;
import imes.model.Scenario;
import imes.optimize.Planner;
import imes.simulation.Trial;
import imes.work.Progress;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code imes simulate}. */
@Command(
        description = "Measure the spares that the file owns by simulation, with 95%% intervals.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class SimulateCommand extends Task {
    @Option(names = "--plan", description = "Simulate the best plan in place of the spares owned.")
    private boolean plan;

    @Mixin
    private TrialOptions options = new TrialOptions();

    @Mixin
    private Output output = new Output();

    @Mixin
    private Input input = new Input();

    @Override
    int run(Terminal terminal) throws IOException {
        Trial trial = options.trial();
        Scenario scenario = input.read(terminal);
        Result computed = plan
                ? Planner.solve(scenario, input.approach(), terminal.progress("Solving"))
                : Planner.evaluate(scenario, input.approach(), Progress.NONE);
        int status = plan ? status(computed, terminal) : Cli.DONE;
        if (plan && computed.plans().isEmpty()) {
            return status;
        }
        SimulationCheck check =
                SimulationCheck.of(plan ? computed.planned() : computed, trial, terminal.progress("Simulating"));
        check.simulated().forEach(item -> terminal.warn(item.item(), item.warnings()));
        output.print(
                terminal,
                printer -> {
                    printer.table(check.table());
                    printer.line(check.summary());
                },
                check::table,
                json -> ResultJson.write(json, check, trial.seed()));
        return status;
    }
}
