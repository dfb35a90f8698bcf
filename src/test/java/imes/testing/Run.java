package imes.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import imes.cli.Cli;
import imes.cli.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** One command, run in this process. */
public record Run(int status, String out, String errors) {
    public static Run imes(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = Cli.run(
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new), new Terminal(out, errors), file -> {
                    throw new AssertionError("the window was opened");
                });
        return new Run(status, out.toString(StandardCharsets.UTF_8), errors.toString(StandardCharsets.UTF_8));
    }

    /** The JSON of a command that must succeed. */
    public static JsonNode json(Object... arguments) {
        return imes(Stream.concat(Stream.of(arguments), Stream.of("--format", "json"))
                        .toArray())
                .succeeded()
                .json();
    }

    public Run succeeded() {
        assertThat(status).as(errors).isZero();
        return this;
    }

    /** The message of a command that must refuse its input. */
    public String refusal() {
        assertThat(status).as(out + errors).isEqualTo(2);
        return errors;
    }

    public JsonNode json() {
        try {
            return new ObjectMapper().readTree(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
