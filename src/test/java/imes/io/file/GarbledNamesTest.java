package imes.io.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GarbledNamesTest {
    @TempDir
    Path folder;

    @Test
    void findsTheOneFileThatTheMarksCanStandFor() throws IOException {
        Path plan = create("김해", "계획 1.imes");
        create("김해", "ab 1.imes");
        create("김해", "계획 2.imes");
        create("서울", "계획 3.imes");
        assertThat(GarbledNames.restore(garbled("?? 1.imes"))).isEqualTo(plan.toString());
    }

    @Test
    void choosesNoneOfTwo() throws IOException {
        create("김해", "계획.imes");
        create("서울", "예산.imes");
        assertThat(GarbledNames.restore(garbled("??.imes"))).isEqualTo(garbled("??.imes"));
        assertThat(FileFaults.whyNoPath(garbled("??.imes"), "Illegal char <?>", true))
                .contains("code page", "File > Open");
    }

    private String garbled(String name) {
        return String.join(File.separator, folder.toString(), "??", name);
    }

    private Path create(String site, String name) throws IOException {
        return Files.createFile(Files.createDirectories(folder.resolve(site)).resolve(name));
    }
}
