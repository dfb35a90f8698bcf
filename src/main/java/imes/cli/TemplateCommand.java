package imes.cli;

import imes.io.importer.Template;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code imes template}. */
@Command(description = "Write a blank workbook to fill in, with each column explained.")
final class TemplateCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "OUT", description = "Ends in .xlsx.")
    private Path file;

    @Override
    int run(Terminal terminal) {
        Template.write(file);
        return Cli.DONE;
    }
}
