package imes.cli;

import static java.util.Objects.requireNonNull;

import imes.result.ItemResult;
import imes.result.Result;
import imes.result.Status;
import imes.wording.Units;
import imes.wording.Warnings;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One command. */
abstract class Subcommand implements Callable<Integer> {
    private @Nullable Terminal terminal;

    /** Returns the exit status. */
    abstract int run(Terminal terminal) throws IOException;

    final Subcommand on(Terminal given) {
        terminal = given;
        return this;
    }

    @Override
    public final Integer call() throws IOException {
        Terminal given = requireNonNull(terminal);
        int status = run(given);
        if (given.text().checkError()) {
            throw new IOException("standard output is closed or full");
        }
        return status;
    }

    /** Tells of every item that has no plan, and returns the status that they call for. */
    static int status(Result result, Terminal terminal) {
        Warnings.ofShops(result).forEach(terminal::notice);
        Units units = Units.of(result);
        for (ItemResult item : result.items()) {
            if (item.plan().isEmpty()) {
                terminal.warn(item.item(), Warnings.ofItself(item, units));
            }
        }
        return status(result.items().stream().map(ItemResult::status).collect(Collectors.toSet()));
    }

    static int status(Set<Status> seen) {
        return seen.contains(Status.REFUSED)
                ? Cli.BAD_INPUT
                : seen.contains(Status.UNREACHABLE) ? Cli.UNREACHABLE : Cli.DONE;
    }
}
