package imes.ui.document;

import imes.io.file.AtomicFile;
import imes.io.scenario.ScenarioFiles;
import imes.tables.Draft;
import imes.text.InputException;
import imes.work.Threads;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a copy of unsaved work. Each window has its own files, and holds a lock on one of them for as long as it
 * runs; the system lifts the lock when the process dies, which is how another window knows that the work is orphaned.
 */
public final class Recovery implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(Recovery.class.getName());
    private static final long DELAY_MILLIS = 1_000;

    private final Path folder;
    private final ScheduledExecutorService writer =
            Executors.newSingleThreadScheduledExecutor(Threads.daemons("imes-autosave"));
    private final AtomicReference<@Nullable Runnable> due = new AtomicReference<>();
    private @Nullable Slot own;

    public Recovery(Path folder) {
        this.folder = folder;
    }

    /** Writes the copy shortly. Of several requests in that time, the last counts. */
    void keep(Draft draft, Optional<Origin> origin, Consumer<String> failed) {
        schedule(() -> {
            try {
                slot().write(draft, origin);
            } catch (IOException | InputException e) {
                failed.accept(String.valueOf(e.getMessage()));
            }
        });
    }

    /** Removes the copy shortly. */
    void forget() {
        schedule(() -> Optional.ofNullable(own).ifPresent(Slot::empty));
    }

    /** Takes over recovered work's files as this window's own, so that at no moment is there no copy. */
    synchronized void adopt(Slot orphan) {
        Optional.ofNullable(own).ifPresent(slot -> {
            slot.empty();
            slot.release();
        });
        own = orphan;
    }

    /** Does what is due now. */
    public synchronized void flush() {
        Optional.ofNullable(due.getAndSet(null)).ifPresent(Runnable::run);
    }

    /** The work of windows that ended without saving it, newest first. The caller must release or delete each. */
    List<Slot> orphans() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.endsWith(".imes"))
                    .map(name -> name.substring(0, name.length() - ".imes".length()))
                    // Even opening our own lock a second time would lift it.
                    .filter(id -> own == null || !own.id.equals(id))
                    .sorted(Comparator.reverseOrder())
                    .flatMap(id -> claim(id).stream())
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    /** Lets go of the copy, which stays unless {@link #forget} was the last word. */
    @Override
    public synchronized void close() {
        flush();
        writer.shutdown();
        Optional.ofNullable(own).ifPresent(Slot::release);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Each action reports its own failure.
    private void schedule(Runnable action) {
        if (due.getAndSet(action) == null && !writer.isShutdown()) {
            writer.schedule(this::flush, DELAY_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    private Slot slot() throws IOException {
        if (own == null) {
            Files.createDirectories(folder);
            own = claim(System.currentTimeMillis() + "-" + UUID.randomUUID())
                    .orElseThrow(() -> new IOException(folder + " cannot be written to"));
        }
        return own;
    }

    private Optional<Slot> claim(String id) {
        try {
            FileChannel lock =
                    FileChannel.open(folder.resolve(id + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            try {
                if (lock.tryLock() != null) {
                    return Optional.of(new Slot(id, lock));
                }
            } catch (OverlappingFileLockException e) {
                // Another window of this process has it.
            }
            lock.close();
            return Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** One window's files, locked by this process. */
    final class Slot {
        private final String id;
        private final FileChannel lock;

        private Slot(String id, FileChannel lock) {
            this.id = id;
            this.lock = lock;
        }

        Path scenario() {
            return folder.resolve(id + ".imes");
        }

        Optional<Origin> origin() {
            try {
                String[] parts =
                        Files.readString(folder.resolve(id + ".origin")).split("\n", 2);
                return parts.length == 2
                        ? Optional.of(new Origin(Path.of(parts[1]), Long.parseLong(parts[0])))
                        : Optional.empty();
            } catch (IOException | IllegalArgumentException e) {
                return Optional.empty();
            }
        }

        private void write(Draft draft, Optional<Origin> origin) {
            // Work is never paired with another scenario's file: the old origin goes first, and the new one comes last.
            if (!origin().equals(origin)) {
                delete(".origin");
            }
            ScenarioFiles.write(draft, scenario());
            origin.ifPresent(known -> AtomicFile.write(
                    folder.resolve(id + ".origin"),
                    out -> out.write((known.checksum() + "\n" + known.file()).getBytes(StandardCharsets.UTF_8))));
        }

        void empty() {
            delete(".imes");
            delete(".origin");
        }

        void release() {
            try {
                lock.close();
            } catch (IOException e) {
                LOG.log(System.Logger.Level.DEBUG, "The lock stays until the process ends", e);
            }
            if (!Files.exists(scenario())) {
                delete(".lock");
            }
        }

        private void delete(String ending) {
            try {
                Files.deleteIfExists(folder.resolve(id + ending));
            } catch (IOException e) {
                LOG.log(System.Logger.Level.DEBUG, "The work may be offered for recovery once more", e);
            }
        }
    }
}
