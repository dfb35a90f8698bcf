package imes.io.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** The files of saves that are under way, which are removed if the process is told to end. */
final class TemporaryFiles {
    private static final Set<Path> OPEN = new HashSet<>();
    private static boolean ending;

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(TemporaryFiles::removeAll, "imes-clean-up"));
        } catch (IllegalStateException e) {
            ending = true;
        }
    }

    private TemporaryFiles() {}

    /** A new, empty or copied file beside {@code target}. */
    static synchronized Path createBeside(Path target) throws IOException {
        if (ending) {
            throw new IOException("the program is ending");
        }
        Path file = target.resolveSibling(
                ".imes-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        if (Files.exists(target)) {
            FileAccess.startAsCopy(target, file);
        }
        if (!Files.exists(file)) {
            Files.createFile(file);
        }
        OPEN.add(file);
        return file;
    }

    /** The process does not end while {@code step} runs. */
    static synchronized void uninterrupted(Step step) throws IOException {
        step.run();
    }

    static synchronized void remove(Path file) throws IOException {
        OPEN.remove(file);
        Files.deleteIfExists(file);
    }

    private static synchronized void removeAll() {
        ending = true;
        for (Path file : List.copyOf(OPEN)) {
            try {
                remove(file);
            } catch (IOException e) {
                System.getLogger(TemporaryFiles.class.getName())
                        .log(System.Logger.Level.DEBUG, "Could not remove " + file, e);
            }
        }
    }

    interface Step {
        void run() throws IOException;
    }
}
