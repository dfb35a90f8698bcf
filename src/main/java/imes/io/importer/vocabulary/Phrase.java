package imes.io.importer.vocabulary;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Words that may name columns' meanings. The commands know a meaning by its id and the window by its label, so each words them itself. */
public record Phrase(List<Piece> pieces) {
    /** Some words, and the meaning that follows them. */
    public record Piece(String words, Optional<ColumnRole> role) {}

    public Phrase {
        pieces = List.copyOf(pieces);
    }

    public static Phrase of(String words) {
        return new Phrase(List.of(new Piece(words, Optional.empty())));
    }

    public static Phrase of(ColumnRole role) {
        return new Phrase(List.of(new Piece("", Optional.of(role))));
    }

    public Phrase then(String words) {
        return then(of(words));
    }

    public Phrase then(ColumnRole role) {
        return then(of(role));
    }

    public Phrase then(Phrase rest) {
        return new Phrase(Stream.concat(pieces.stream(), rest.pieces.stream()).toList());
    }

    public String worded(Function<ColumnRole, String> name) {
        return pieces.stream()
                .map(piece -> piece.words + piece.role.map(name).orElse(""))
                .collect(joining());
    }
}
