package imes.io.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import org.jspecify.annotations.Nullable;

/** Gives a file's replacement the group, owner, permissions and access list of the file. */
final class FileAccess {
    private static final System.Logger LOG = System.getLogger(FileAccess.class.getName());

    private FileAccess() {}

    /** Copying is Java's only way to carry over a POSIX access list. */
    static void startAsCopy(Path original, Path replacement) throws IOException {
        if (isPosix(original) && Files.isReadable(original)) {
            Files.copy(original, replacement, StandardCopyOption.COPY_ATTRIBUTES);
        }
    }

    /**
     * False if moving the replacement into place would part the file from its other names, change its access list, or lock
     * the members of its group out.
     */
    static boolean carryOver(Path original, Path replacement) throws IOException {
        if (hasHardLinks(original)
                || !sameAccessList(
                        Files.getFileAttributeView(original, AclFileAttributeView.class),
                        Files.getFileAttributeView(replacement, AclFileAttributeView.class))) {
            return false;
        }
        if (isPosix(original)) {
            PosixFileAttributes wanted = Files.readAttributes(original, PosixFileAttributes.class);
            PosixFileAttributeView view = Files.getFileAttributeView(replacement, PosixFileAttributeView.class);
            if (!view.readAttributes().group().equals(wanted.group())
                    && !attempt(() -> view.setGroup(wanted.group()))) {
                return false;
            }
            if (!view.readAttributes().permissions().equals(wanted.permissions())) {
                view.setPermissions(wanted.permissions());
            }
        }
        // Only an administrator may give a file away; the earlier owner then keeps the group's access.
        attempt(() -> Files.setOwner(replacement, Files.getOwner(original)));
        return true;
    }

    /** Java cannot count a file's names on Windows. */
    private static boolean hasHardLinks(Path file) throws IOException {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix")
                && (int) Files.getAttribute(file, "unix:nlink") > 1;
    }

    /** A list is never set, since Java would write its inherited entries as the file's own. A new file inherits by itself. */
    static boolean sameAccessList(@Nullable AclFileAttributeView original, @Nullable AclFileAttributeView replacement) {
        try {
            return original == null || replacement == null || original.getAcl().equals(replacement.getAcl());
        } catch (IOException e) {
            LOG.log(System.Logger.Level.DEBUG, "An access list could not be read", e);
            return false;
        }
    }

    private static boolean isPosix(Path file) {
        return Files.getFileAttributeView(file, PosixFileAttributeView.class) != null;
    }

    private static boolean attempt(Change change) {
        try {
            change.make();
            return true;
        } catch (IOException | UnsupportedOperationException e) {
            LOG.log(System.Logger.Level.DEBUG, "A file attribute could not be kept", e);
            return false;
        }
    }

    private interface Change {
        void make() throws IOException;
    }
}
