package imes.ui.document;

import imes.io.file.FileFaults;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** The file that a scenario came from, and a fingerprint of what it held, to notice a change by another program. */
public record Origin(Path file, long checksum) {

    static Origin of(Path file) {
        return FileFaults.reading(file, () -> {
            try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
                long length = in.transferTo(OutputStream.nullOutputStream());
                return new Origin(
                        file.toAbsolutePath(), length << 32 | in.getChecksum().getValue());
            }
        });
    }

    /** A file that is gone holds nothing that saving could destroy. */
    boolean changedOnDisk() {
        return Files.exists(file) && of(file).checksum != checksum;
    }
}
