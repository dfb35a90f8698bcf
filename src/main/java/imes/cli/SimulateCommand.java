package imes.cli;

import imes.analysis.SimulationCheck;
import imes.model.Scenario;
import imes.optimize.Planner;
import imes.presentation.SimulationTables;
import imes.result.Result;
import imes.simulation.SimulationOptions;
import imes.wording.Warnings;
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
final class SimulateCommand extends Subcommand {
    @Option(names = "--plan", description = "Simulate the best plan in place of the spares owned.")
    private boolean plan;

    @Mixin
    private SimulationFlags flags = new SimulationFlags();

    @Mixin
    private Output output = new Output();

    @Mixin
    private Input input = new Input();

    @Override
    int run(Terminal terminal) throws IOException {
        SimulationOptions simulation = flags.simulation();
        Scenario scenario = (plan ? Input.toPlan(input.read(terminal)) : input.read(terminal)).toScenario();
        Result computed = plan
                ? Planner.solve(scenario, input.options(), terminal.progress("Solving"))
                : Planner.evaluate(scenario, input.options(), Progress.NONE);
        int status = plan ? status(computed, terminal) : Cli.DONE;
        if (plan && computed.plans().isEmpty()) {
            return status;
        }
        SimulationCheck check =
                SimulationCheck.of(plan ? computed.planned() : computed, simulation, terminal.progress("Simulating"));
        check.simulated().forEach(item -> terminal.warn(item.item(), Warnings.of(item)));
        SimulationTables tables = new SimulationTables(check);
        output.print(
                terminal,
                printer -> {
                    tables.all().forEach(printer::table);
                    printer.line(tables.summary());
                },
                tables::filed,
                json -> ResultJson.write(json, check, simulation.seed()));
        return status;
    }
}
