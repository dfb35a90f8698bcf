package imes.cli;

import imes.model.Item;
import imes.text.Words;
import imes.work.Progress;
import java.io.BufferedOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Standard output for results, and standard error for all else. Both are UTF-8. */
public final class Terminal {
    private static final long QUIET_NANOS = 2_000_000_000L;

    private final OutputStream out;
    private final PrintWriter text;
    private final PrintWriter errors;
    private long lastReport = System.nanoTime();

    public Terminal(OutputStream out, OutputStream errors) {
        this.out = new BufferedOutputStream(out, 1 << 16);
        this.text = new PrintWriter(new OutputStreamWriter(this.out, StandardCharsets.UTF_8));
        this.errors = new PrintWriter(new OutputStreamWriter(errors, StandardCharsets.UTF_8), true);
    }

    OutputStream bytes() {
        return out;
    }

    PrintWriter text() {
        return text;
    }

    PrintWriter errors() {
        return errors;
    }

    void notice(String message) {
        errors.println(Words.printable(message));
    }

    void warn(Item item, List<String> warnings) {
        warnings.forEach(warning -> notice(item.name() + ": " + warning));
    }

    void error(String message) {
        message.lines().forEach(line -> notice("imes: " + line));
    }

    /** Says nothing about work that is soon done. */
    Progress progress(String doing) {
        return share -> {
            synchronized (this) {
                if (System.nanoTime() - lastReport > QUIET_NANOS) {
                    lastReport = System.nanoTime();
                    errors.println(doing + ": " + (int) (100 * share) + "%");
                }
            }
        };
    }
}
