package imes.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;

/** Writes a space for each control code but a tab or a line's end, so that a name from a file cannot steer a terminal. */
final class EscapeFilter extends Writer {
    private final Writer out;

    EscapeFilter(Writer out) {
        this.out = out;
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        char[] safe = Arrays.copyOfRange(text, offset, offset + length);
        for (int i = 0; i < length; i++) {
            safe[i] = Character.isISOControl(safe[i]) && "\t\r\n".indexOf(safe[i]) < 0 ? ' ' : safe[i];
        }
        out.write(safe);
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        flush();
    }
}
