package imes.cli;

import imes.analysis.SimulationCheck;
import imes.analysis.time.HorizonCheck;
import imes.analysis.time.Timeline;
import imes.model.Scenario;
import imes.optimize.Planner;
import imes.presentation.HorizonCheckTables;
import imes.presentation.SimulationTables;
import imes.result.Result;
import imes.result.Schedule;
import imes.simulation.SimulationOptions;
import imes.tables.Inputs;
import imes.wording.Warnings;
import imes.work.Progress;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code imes simulate}. */
@Command(
        description =
                "Measure the spares that the file owns by simulation, with 95%% intervals. A horizon is played month by month.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class SimulateCommand extends Subcommand {
    @Option(names = "--plan", description = "Simulate the best plan in place of the spares owned.")
    private boolean plan;

    @Option(names = "--today", description = "Simulate the long run of today's fleet, even if there is a horizon.")
    private boolean today;

    @Mixin
    private SimulationFlags flags = new SimulationFlags();

    @Mixin
    private Output output = new Output();

    @Mixin
    private Input input = new Input();

    @Override
    int run(Terminal terminal) throws IOException {
        SimulationOptions simulation = flags.simulation();
        Inputs inputs = input.readWithHorizon(terminal);
        return today || inputs.draft().horizon().isEmpty()
                ? longRun(plan ? Input.toPlan(inputs) : inputs, simulation, terminal)
                : monthByMonth(inputs, simulation, terminal);
    }

    private int monthByMonth(Inputs inputs, SimulationOptions simulation, Terminal terminal) throws IOException {
        Schedule computed =
                ScheduleCommand.schedule(inputs, input.overTime(inputs), !plan, terminal.progress("Scheduling"));
        int status = Cli.DONE;
        if (plan) {
            Timeline timeline = Timeline.of(computed);
            ScheduleCommand.tell(timeline, terminal);
            status = ScheduleCommand.status(timeline, true);
            if (timeline.planned().isEmpty()) {
                return status;
            }
        }
        HorizonCheck check = HorizonCheck.of(computed, simulation, terminal.progress("Simulating"));
        check.simulated().forEach(seen -> terminal.warn(seen.item().item(), Warnings.ofRun(seen.precise())));
        HorizonCheckTables tables = new HorizonCheckTables(check);
        output.print(
                terminal,
                printer -> {
                    printer.table(tables.brief());
                    printer.line(tables.summary());
                },
                tables::table,
                json -> HorizonJson.write(json, check, simulation.seed()));
        return status;
    }

    private int longRun(Inputs inputs, SimulationOptions simulation, Terminal terminal) throws IOException {
        Scenario scenario = inputs.toScenario();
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
