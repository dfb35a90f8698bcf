package imes.cli;

import imes.chart.Caption;
import imes.chart.Exhibit;
import imes.io.file.Json;
import imes.io.sheet.TableFiles;
import imes.wording.FiledWords;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code imes analyze}. */
@Command(
        description = "Print the numbers of an analysis: cost curves, tornado, what-if, comparison and more.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class AnalyzeCommand extends Subcommand {
    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Save as .csv or .tsv (the first table) or .xlsx (all of them).")
    private @Nullable Path file;

    @Mixin
    private Output output = new Output();

    @Mixin
    private ExhibitFlags flags = new ExhibitFlags();

    @Override
    int run(Terminal terminal) throws IOException {
        ExhibitFlags.Made made = flags.make(terminal);
        if (made.exhibit().isEmpty()) {
            return made.status();
        }
        Exhibit exhibit = made.exhibit().get();
        Caption about = made.about();
        String subject = about.text();
        if (file != null) {
            TableFiles.write(made.filed().stream().map(about::label).toList(), file);
            return made.status();
        }
        output.print(
                terminal,
                printer -> {
                    printer.line(subject);
                    exhibit.tables().forEach(printer::table);
                    printer.line(exhibit.note());
                },
                () -> about.label(made.filed().get(0)),
                json -> {
                    json.writeStringField("method", made.method().key());
                    json.writeStringField("subject", FiledWords.subject(subject));
                    json.writeStringField("note", exhibit.note());
                    Json.objects(json, "tables", made.filed(), table -> {
                        json.writeStringField("title", FiledWords.name(table.title()));
                        ResultJson.rows(json, "rows", table);
                    });
                });
        return made.status();
    }
}
