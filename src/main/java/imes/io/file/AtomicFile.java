package imes.io.file;

import static java.util.Objects.requireNonNull;

import imes.text.InputException;
import imes.work.Cancellation;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file all at once or not at all: write a sibling, sync it, and move it into place. */
public final class AtomicFile {
    private AtomicFile() {}

    public static void write(Path file, Content content) {
        try {
            // A link keeps pointing at the file, and the file keeps its permissions.
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            if (Files.isDirectory(target)) {
                throw new FileSystemException(null, null, "it is a folder");
            }
            if (Files.exists(target) && !Files.isWritable(target)) {
                throw new AccessDeniedException(target.toString());
            }
            replace(target, content);
        } catch (IOException e) {
            throw failure(file, e);
        } catch (UncheckedIOException e) {
            throw failure(file, requireNonNull(e.getCause()));
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path sibling = target.resolveSibling(
                ".imes-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(sibling, StandardOpenOption.CREATE_NEW), 1 << 16)) {
                content.writeTo(out);
            }
            Cancellation.check();
            try (FileChannel channel = FileChannel.open(sibling, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            keepPermissions(target, sibling);
            Files.move(sibling, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(sibling);
        }
    }

    private static void keepPermissions(Path target, Path sibling) throws IOException {
        if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(target);
            if (!permissions.equals(Files.getPosixFilePermissions(sibling))) {
                Files.setPosixFilePermissions(sibling, permissions);
            }
        }
    }

    private static InputException failure(Path file, IOException e) {
        Cancellation.check();
        String cause = e instanceof NoSuchFileException ? "its folder does not exist" : FileFaults.cause(e);
        return new InputException(
                file.toString(),
                "it could not be written: " + cause + ". "
                        + (Files.isRegularFile(file) ? "The earlier file is unchanged. " : "")
                        + "Choose another place, or mend this and try again.");
    }

    /** Writes a file's bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }
}
