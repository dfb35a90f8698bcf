package imes.cli;

import imes.io.file.Json;
import imes.io.sheet.CsvWriter;
import imes.presentation.FlatPlanTable;
import imes.presentation.Table;
import imes.result.Result;
import imes.wording.Warnings;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** Prints results in the format that was asked for. */
final class Output {
    @Option(names = "--format", paramLabel = "FORMAT", description = "table (default), csv or json.")
    private OutputFormat format = OutputFormat.TABLE;

    OutputFormat format() {
        return format;
    }

    /** Only the form that is printed gets computed. */
    void print(Terminal terminal, Consumer<TextPrinter> forPeople, Supplier<Table> csv, Json.Fields json)
            throws IOException {
        switch (format) {
            case TABLE -> forPeople.accept(new TextPrinter(terminal.text()));
            case CSV -> {
                try (CsvWriter writer = csv(terminal)) {
                    writer.append(csv.get());
                }
            }
            case JSON -> Json.write(terminal.bytes(), json);
        }
    }

    void print(Terminal terminal, Result result, Consumer<TextPrinter> forPeople) throws IOException {
        print(terminal, forPeople, () -> FlatPlanTable.of(result), json -> ResultJson.write(json, result));
        if (format == OutputFormat.CSV) {
            result.items().stream()
                    .filter(item -> item.plan().isPresent())
                    .forEach(item -> terminal.warn(item.item(), Warnings.toRead(item)));
        }
    }

    /** With no byte-order mark, since a program reads it. */
    static CsvWriter csv(Terminal terminal) throws IOException {
        return new CsvWriter(new EscapeFilter(terminal.text()), ',', "\n");
    }
}
