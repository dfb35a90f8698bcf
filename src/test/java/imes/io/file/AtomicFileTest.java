package imes.io.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.security.auth.module.UnixSystem;
import imes.testing.Processes;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileWhole() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.imes"), "old");

        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("No space left on device")
                .hasMessageContaining("The earlier file is unchanged");

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("plan.imes");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void savingKeepsLinksAndPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("real.imes"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.imes"), file);

        AtomicFile.write(link, out -> out.write('x'));

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("x");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw----");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void savingKeepsHardLinks() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.imes"), "old and long");
        Path other = Files.createLink(folder.resolve("other.imes"), file);

        AtomicFile.write(file, out -> out.write('x'));

        assertThat(other).hasContent("x");
        assertThat(Files.isSameFile(file, other)).isTrue();
    }

    @Test
    void anAccessListIsComparedAndNeverSet() {
        AclEntry.Builder entry = AclEntry.newBuilder().setPrincipal(() -> "planners");
        AclEntry allowed = entry.setType(AclEntryType.ALLOW).build();
        AclEntry denied = entry.setType(AclEntryType.DENY).build();

        assertThat(FileAccess.sameAccessList(readOnly(allowed), readOnly(allowed)))
                .isTrue();
        assertThat(FileAccess.sameAccessList(readOnly(denied, allowed), readOnly(allowed)))
                .isFalse();
    }

    private static AclFileAttributeView readOnly(AclEntry... entries) {
        return (AclFileAttributeView) Proxy.newProxyInstance(
                AtomicFileTest.class.getClassLoader(),
                new Class<?>[] {AclFileAttributeView.class},
                (view, method, arguments) -> {
                    assertThat(method.getName()).isEqualTo("getAcl");
                    return List.of(entries);
                });
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void savingKeepsTheGroup() throws IOException {
        Path file = Files.writeString(folder.resolve("shared.imes"), "old");
        int own = (int) Files.getAttribute(file, "unix:gid");
        // Root may give a file any group, and others one of their own.
        UnixSystem user = new UnixSystem();
        OptionalLong other = user.getUid() == 0
                ? OptionalLong.of(own + 1L)
                : LongStream.of(user.getGroups()).filter(group -> group != own).findFirst();
        assumeTrue(other.isPresent(), "the user is in one group only");
        Files.setAttribute(file, "unix:gid", (int) other.getAsLong());

        AtomicFile.write(file, out -> out.write('x'));

        assertThat(Files.getAttribute(file, "unix:gid")).isEqualTo((int) other.getAsLong());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSaveThatIsTerminatedLeavesNoTemporaryFile() throws Exception {
        Path file = Files.writeString(folder.resolve("plan.imes"), "old");
        Process saving =
                Processes.java(List.of(), EndlessSave.class, file.toString()).start();
        assertThat(saving.getInputStream().read()).isEqualTo('!');
        assertThat(folder.toFile().list()).hasSize(2);

        saving.toHandle().destroy();
        saving.waitFor();

        assertThat(folder.toFile().list()).containsExactly("plan.imes");
        assertThat(file).hasContent("old");
    }

    static final class EndlessSave {
        private EndlessSave() {}

        public static void main(String[] arguments) {
            AtomicFile.write(Path.of(arguments[0]), out -> {
                System.out.print('!');
                System.out.flush();
                out.write(System.in.read());
            });
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"new", "a much longer new text"})
    void overwritingInPlaceLeavesOnlyTheNewBytes(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("plan.imes"), "the old text");

        AtomicFile.overwrite(file, Files.writeString(folder.resolve("finished"), text));

        assertThat(file).hasContent(text);
    }
}
