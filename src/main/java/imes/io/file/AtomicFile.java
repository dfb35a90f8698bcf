package imes.io.file;

import static java.util.Objects.requireNonNull;

import imes.text.InputException;
import imes.work.Cancellation;
import java.io.BufferedOutputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Replaces a file all at once or not at all: write a sibling, sync it, and move it into place. */
public final class AtomicFile {
    private AtomicFile() {}

    public static void write(Path file, Content content) {
        write(file, content, written -> {});
    }

    /** {@code check} sees the finished bytes before they replace anything, and may refuse them. */
    public static void write(Path file, Content content, Check check) {
        try {
            // A link keeps pointing at the file, and the file keeps its permissions.
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            if (Files.isDirectory(target)) {
                throw new FileSystemException(null, null, "it is a folder");
            }
            if (Files.exists(target) && !Files.isWritable(target)) {
                throw new AccessDeniedException(target.toString());
            }
            replace(target, content, check);
        } catch (IOException e) {
            throw failure(file, e);
        } catch (InputException e) {
            throw e.within(file.toString());
        } catch (UncheckedIOException e) {
            throw failure(file, requireNonNull(e.getCause()));
        }
    }

    private static void replace(Path target, Content content, Check check) throws IOException {
        Path sibling = TemporaryFiles.createBeside(target);
        try {
            try (OutputStream out = new BufferedOutputStream(
                    Files.newOutputStream(sibling, StandardOpenOption.TRUNCATE_EXISTING), 1 << 16)) {
                content.writeTo(out);
            }
            Cancellation.check();
            check.accept(sibling);
            try (FileChannel channel = FileChannel.open(sibling, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            if (!Files.exists(target) || FileAccess.carryOver(target, sibling)) {
                Files.move(sibling, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            } else {
                TemporaryFiles.uninterrupted(() -> overwrite(target, sibling));
            }
        } finally {
            TemporaryFiles.remove(sibling);
        }
    }

    /** For a file whose links or access cannot be given to another. Its length is set first, so a full disk fails before any change. */
    static void overwrite(Path target, Path finished) throws IOException {
        long oldSize = Files.size(target);
        try (RandomAccessFile out = new RandomAccessFile(target.toFile(), "rw");
                InputStream in = new FileInputStream(finished.toFile())) {
            try {
                out.seek(oldSize);
                out.write(new byte[Math.toIntExact(Math.max(0, Files.size(finished) - oldSize))]);
            } catch (IOException e) {
                out.setLength(oldSize);
                throw e;
            }
            out.seek(0);
            in.transferTo(new FileOutputStream(out.getFD()));
            out.setLength(Files.size(finished));
            out.getFD().sync();
        }
    }

    private static InputException failure(Path file, IOException e) {
        Cancellation.check();
        String cause = e instanceof NoSuchFileException ? "its folder does not exist" : FileFaults.cause(e);
        return new InputException(
                file.toString(),
                "it could not be written: " + cause + ". "
                        + (Files.isRegularFile(file) ? "The earlier file is unchanged. " : "")
                        + "Choose another place, or mend this and try again.",
                e);
    }

    /** Writes a file's bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Looks at a finished file, and throws {@link InputException} if it must not be kept. */
    public interface Check {
        void accept(Path written) throws IOException;
    }
}
