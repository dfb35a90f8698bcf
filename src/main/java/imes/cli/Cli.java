package imes.cli;

import imes.result.RefusedException;
import imes.text.InputException;
import imes.text.Product;
import imes.text.Words;
import imes.wording.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** Parses the arguments, runs a command or opens the window, and turns every failure into a message and an exit status. */
@Command(
        name = "imes",
        description =
                "Plans spares of repairable parts at bases that share a depot. With no command, opens the window.",
        synopsisSubcommandLabel = "[COMMAND]",
        footer =
                "%nExit status: 0 done, 2 bad input or usage, 3 some part's target cannot be reached.%nimes COMMAND --help lists a command's options.")
public final class Cli implements Callable<Integer> {
    static final int DONE = 0;
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int UNREACHABLE = 3;

    private static final Map<String, Supplier<Subcommand>> COMMANDS = commands();

    private final Window window;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A scenario or a parts list to open.")
    private @Nullable Path file;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    /** Opens the window and returns when it closes. Throws {@link InputException} where there is no display. */
    public interface Window {
        void open(Optional<Path> file);
    }

    private Cli(Window window) {
        this.window = window;
    }

    private static Map<String, Supplier<Subcommand>> commands() {
        Map<String, Supplier<Subcommand>> commands = new LinkedHashMap<>();
        commands.put("solve", SolveCommand::new);
        commands.put("evaluate", EvaluateCommand::new);
        commands.put("schedule", ScheduleCommand::new);
        commands.put("simulate", SimulateCommand::new);
        commands.put("backtest", BacktestCommand::new);
        commands.put("sweep", SweepCommand::new);
        commands.put("frontier", FrontierCommand::new);
        commands.put("analyze", AnalyzeCommand::new);
        commands.put("chart", ChartCommand::new);
        commands.put("report", ReportCommand::new);
        commands.put("convert", ConvertCommand::new);
        commands.put("template", TemplateCommand::new);
        return commands;
    }

    public static int run(String[] arguments, Terminal terminal, Window window) {
        CommandLine line = new CommandLine(new Cli(window));
        // Describing a command to picocli takes a while, so only the one that is asked for is described.
        boolean named = arguments.length > 0 && COMMANDS.containsKey(arguments[0]);
        COMMANDS.forEach((name, command) -> {
            if (!named || name.equals(arguments[0])) {
                line.addSubcommand(name, command.get().on(terminal));
            }
        });
        line.getCommandSpec().version(Product.nameAndVersion());
        Converters.register(line);
        line.setExpandAtFiles(false).setOut(terminal.text()).setErr(terminal.errors());
        line.setParameterExceptionHandler((error, given) -> usage(error, terminal));
        line.setExecutionExceptionHandler((error, command, parsed) -> failure(error, terminal));
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError e) {
            terminal.error(
                    "there is not enough memory for this input. Split it, or allow more by setting the environment variable JAVA_TOOL_OPTIONS to -Xmx4g.");
            return BAD_INPUT;
        } finally {
            terminal.text().flush();
        }
    }

    public static boolean isFileAlone(String[] arguments) {
        return arguments.length == 1 && !arguments[0].startsWith("-") && !COMMANDS.containsKey(arguments[0]);
    }

    /** As {@link #run} with nothing to parse. */
    public static int openWindow(Terminal terminal, Runnable window) {
        try {
            window.run();
            return DONE;
        } catch (InputException e) {
            return failure(e, terminal);
        }
    }

    @Override
    public Integer call() {
        if (file != null && !Files.exists(file)) {
            String name = file.toString();
            throw new InputException(
                    name,
                    "there is no such file or command."
                            + (name.matches("[\\w-]+")
                                    ? " Did you mean \"" + Words.nearest(name, COMMANDS.keySet()) + "\"?"
                                    : " Check its name and place."));
        }
        window.open(Optional.ofNullable(file));
        return DONE;
    }

    private static int usage(ParameterException error, Terminal terminal) {
        CommandLine command = error.getCommandLine();
        terminal.error(String.valueOf(error.getMessage()));
        if (command.getParent() == null && error instanceof CommandLine.UnmatchedArgumentException) {
            terminal.notice("The commands are: " + String.join(", ", COMMANDS.keySet()) + ".");
        }
        CommandLine.UnmatchedArgumentException.printSuggestions(error, terminal.errors());
        terminal.notice("See: " + command.getCommandSpec().qualifiedName() + " --help");
        return BAD_INPUT;
    }

    private static int failure(Exception error, Terminal terminal) {
        if (error instanceof InputException || error instanceof RefusedException) {
            terminal.error(
                    error instanceof RefusedException refusal
                            ? Warnings.of(refusal.reason())
                            : String.valueOf(error.getMessage()));
            return BAD_INPUT;
        }
        if (error instanceof IOException) {
            terminal.error("the output could not be written: " + error.getMessage());
            return FAULT;
        }
        terminal.error("something went wrong that should not have. Please report it, with what follows.");
        error.printStackTrace(terminal.errors());
        return FAULT;
    }
}
