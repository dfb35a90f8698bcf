package imes.io.importer;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.importer.mapping.Mapping;
import imes.tables.Draft;
import imes.tables.Drivers;
import imes.tables.Field;
import imes.tables.Inputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;

/** Reads small lists that a test writes out line by line. */
abstract class WithLists {
    static final String HEADER =
            "item;base;operating;failureRate;baseRepairShare;holdingCost;shortageCost;depotRepairRate";
    static final String ROW = "Pump;North;12;2;0;100;900;8";

    @TempDir
    Path folder;

    Import read(Mapping mapping, Optional<Draft> open, String... lines) throws IOException {
        return Import.of(
                ListFiles.open(List.of(Files.write(folder.resolve("list.csv"), List.of(lines))), mapping),
                mapping,
                open);
    }

    Import read(String... lines) throws IOException {
        return read(Mapping.AUTOMATIC, Optional.empty(), lines);
    }

    static double value(Import read, Field field) {
        assertThat(read.faults()).isEmpty();
        return Drivers.values(Inputs.of(read.draft()), field, Optional.empty(), Optional.empty())[0];
    }
}
