package imes.io.file;

import imes.model.Limits;
import imes.text.InputException;
import imes.work.Cancellation;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Puts what goes wrong with files into a user's words. */
public final class FileFaults {
    private FileFaults() {}

    /** Runs a reader after checking the file's size. Every failure comes out named after the file. */
    public static <T> T reading(Path file, Reading<T> reading) {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException("", "it is a folder. Choose a file.");
            }
            checkSize(file);
            return reading.read();
        } catch (InputException e) {
            throw e.within(file.toString());

        } catch (IOException e) {
            Cancellation.check();
            throw new InputException(
                    file.toString(), "it could not be read: " + cause(e) + ". Check its name and place.", e);
        }
    }

    public static void checkSize(Path file) throws IOException {
        if (Files.size(file) > Limits.FILE_BYTES) {
            throw new InputException(
                    "", "it is larger than " + Limits.FILE_BYTES / 1_000_000 + " MB, which is the limit. Split it.");
        }
    }

    /** A name from outside the program, which the system's locale may be unable to spell. */
    public static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new InputException(name, whyNoPath(name, e.getReason(), File.separatorChar == '\\'), e);
        }
    }

    static String whyNoPath(String name, String reason, boolean windows) {
        if (windows && name.contains("?")) {
            return "Windows put \"?\" for the letters that its code page lacks. Use File > Open in the window, or rename the file.";
        }
        return windows || name.chars().allMatch(c -> c < 128)
                ? "it is no file name (" + reason + "). Check its spelling."
                : "this locale has no letters for its name. Start the program with LC_ALL=C.UTF-8, or use a name in plain ASCII.";
    }

    public static String cause(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (e instanceof AccessDeniedException) {
            return "permission is denied, or another program has it open";
        }
        String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
        return reason == null ? "the system gave no reason" : reason;
    }

    /** Reads one file. */
    public interface Reading<T> {
        T read() throws IOException;
    }
}
