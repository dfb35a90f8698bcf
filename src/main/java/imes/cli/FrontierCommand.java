package imes.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import imes.analysis.budget.Allocation;
import imes.analysis.budget.Frontier;
import imes.io.file.Json;
import imes.presentation.ActionTables;
import imes.presentation.AllocationTables;
import imes.presentation.BudgetTables;
import imes.presentation.FlatPlanTable;
import imes.presentation.PlanTables;
import imes.presentation.Table;
import java.io.IOException;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code imes frontier}. */
@Command(
        description = "Trace fleet availability against money in spares, and find what a budget buys.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class FrontierCommand extends Subcommand {
    @Mixin
    private BudgetFlags flags = new BudgetFlags();

    @Mixin
    private Output output = new Output();

    @Mixin
    private Input input = new Input();

    @Override
    int run(Terminal terminal) throws IOException {
        Frontier frontier = Frontier.of(
                input.read(terminal).toScenario().withFamilies(),
                input.options().method(),
                flags.budget(),
                terminal.progress("Tracing the curve"));
        Optional<Allocation> chosen = flags.choose(frontier);
        Table curve = BudgetTables.curve(
                frontier,
                frontier.points(
                        chosen.map(allocation -> allocation.point().spend()).orElse(0.0)));
        output.print(
                terminal,
                printer -> chosen.ifPresentOrElse(
                        allocation -> {
                            printer.table(new AllocationTables(allocation).described());
                            printer.table(PlanTables.sites(allocation.plan()));
                            printer.table(new ActionTables(allocation.plan()).table());
                            printer.line(new AllocationTables(allocation).summary());
                        },
                        () -> printer.table(curve)),
                () -> chosen.map(allocation -> FlatPlanTable.of(allocation.plan()))
                        .orElse(curve),
                json -> {
                    json.writeStringField("method", input.options().method().key());
                    json.writeBooleanField("approximate", frontier.approximate());
                    ResultJson.rows(json, "points", curve);
                    if (chosen.isPresent()) {
                        plan(json, chosen.get());
                    }
                });
        chosen.flatMap(allocation -> flags.depotNote(frontier, allocation)).ifPresent(terminal::notice);
        BudgetTables.notes(frontier).forEach(terminal::notice);
        if (input.options().sizeChannels()) {
            terminal.notice(
                    "A budget buys spares only, so --size-channels plays no part and the benches stay as they are. To try others, use --set.");
        }
        if (frontier.approximate()) {
            terminal.notice("These figures are approximate.");
        }
        if (chosen.filter(flags::missedBy).isPresent()) {
            terminal.notice(BudgetTables.outOfReach(frontier) + " The plan is the end of the curve.");
            return Cli.UNREACHABLE;
        }
        return Cli.DONE;
    }

    private static void plan(JsonGenerator json, Allocation allocation) throws IOException {
        json.writeObjectFieldStart("plan");
        Json.number(json, "spend", allocation.point().spend());
        Json.number(json, "availability", allocation.point().availability());
        Json.number(json, "expectedBackorders", allocation.point().expectedBackorders());
        if (allocation.budget().ranksByCost()) {
            Json.number(json, "shortageCost", allocation.point().loss());
        }
        ResultJson.write(json, allocation.plan());
        ResultJson.rows(json, "purchases", new AllocationTables(allocation).table());
        json.writeEndObject();
    }
}
