package imes.io.file;

import java.io.File;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** On Windows, Java gets its arguments in the ANSI code page, with "?" for every other letter. A folder's listing has them all. */
public final class GarbledNames {
    private GarbledNames() {}

    /** The one file that {@code name} can stand for, or else the name as it is. Not for output, which could replace the wrong file. */
    public static String restore(String name) {
        if (!name.contains("?") || new File(name).exists()) {
            return name;
        }
        List<File> found = matches(new File(name).getAbsoluteFile());
        return found.size() == 1 ? found.get(0).getPath() : name;
    }

    private static List<File> matches(File garbled) {
        File parent = garbled.getParentFile();
        if (parent == null || !garbled.getPath().contains("?")) {
            return List.of(garbled);
        }

        return matches(parent).stream()
                .flatMap(folder -> Stream.ofNullable(folder.listFiles()).flatMap(Stream::of))
                .filter(file -> couldBe(garbled.getName(), file.getName()))
                .toList();
    }

    private static boolean couldBe(String garbled, String real) {
        return garbled.length() == real.length()
                && IntStream.range(0, real.length())
                        .allMatch(i -> garbled.charAt(i) == real.charAt(i)
                                || (garbled.charAt(i) == '?' && real.charAt(i) >= 128));
    }
}
