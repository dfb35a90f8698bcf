package imes.io.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;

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

    /** False if the group cannot be kept, so that moving the replacement into place would lock its members out. */
    static boolean carryOver(Path original, Path replacement) throws IOException {
        AclFileAttributeView acl = Files.getFileAttributeView(original, AclFileAttributeView.class);
        if (acl != null
                && !attempt(() -> Files.getFileAttributeView(replacement, AclFileAttributeView.class)
                        .setAcl(acl.getAcl()))) {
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
