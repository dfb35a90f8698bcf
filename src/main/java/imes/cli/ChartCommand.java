package imes.cli;

import imes.chart.ChartStyle;
import imes.report.ChartFiles;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code imes chart}. */
@Command(description = "Draw an analysis as PNG, SVG or PDF.", sortOptions = false, abbreviateSynopsis = true)
final class ChartCommand extends Subcommand {
    @Option(names = "--output", required = true, paramLabel = "FILE", description = "Ends in .png, .svg or .pdf.")
    private Path file = Path.of("");

    @Option(names = "--width", paramLabel = "PIXELS", description = "Default: 1600.")
    private int width = ChartFiles.Size.DEFAULT.width();

    @Option(names = "--height", paramLabel = "PIXELS", description = "Default: 900.")
    private int height = ChartFiles.Size.DEFAULT.height();

    @Mixin
    private ExhibitFlags flags = new ExhibitFlags();

    @Override
    int run(Terminal terminal) {
        ChartFiles.checkFormat(file);
        ChartFiles.Size size = new ChartFiles.Size(width, height);
        ExhibitFlags.Made made = flags.make(terminal);
        made.exhibit()
                .ifPresent(exhibit -> ChartFiles.write(exhibit.draw(ChartStyle.forExport(made.sites())), size, file));
        return made.status();
    }
}
