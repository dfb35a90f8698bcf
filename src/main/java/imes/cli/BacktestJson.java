package imes.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import imes.analysis.backtest.Backtest;
import imes.analysis.backtest.Score;
import imes.analysis.backtest.Scores;
import imes.io.file.Json;
import java.io.IOException;

/** A back-test as JSON. Scripts depend on these names: add to them, but never change one. */
final class BacktestJson {

    private BacktestJson() {}

    static void write(JsonGenerator json, Backtest test, String note) throws IOException {
        json.writeStringField("method", test.plan().method().key());
        json.writeStringField("from", test.from().toString());
        json.writeStringField("to", test.to().toString());
        scores(json, test.total());
        json.writeStringField("note", note);
        Json.objects(json, "byTarget", test.byTarget(), group -> {
            Json.number(json, "target", group.key());
            scores(json, group.scores());
        });
        Json.objects(json, "byClass", test.byClass(), group -> {
            json.writeStringField("class", group.key().isEmpty() ? null : group.key());
            scores(json, group.scores());
        });
        Json.objects(json, "byPrice", test.byPrice(), group -> {
            Json.number(json, "priceFrom", group.key());
            scores(json, group.scores());
        });
        Json.objects(json, "items", test.parts(), part -> {
            json.writeStringField("name", part.item().name());
            scores(json, part.shown());
        });
        json.writeFieldName("untested");
        json.writeArray(
                test.untested().toArray(String[]::new), 0, test.untested().size());
    }

    private static void scores(JsonGenerator json, Scores scores) throws IOException {
        score(json, scores.plan());
        json.writeBooleanField("failed", scores.plan().failed());
        json.writeObjectFieldStart("today");
        score(json, scores.today());
        json.writeEndObject();
        json.writeObjectFieldStart("textbook");
        score(json, scores.textbook());
        json.writeEndObject();
    }

    private static void score(JsonGenerator json, Score score) throws IOException {
        Json.number(json, "promised", score.promised());
        Json.number(json, "delivered", score.delivered());
        Json.number(json, "removals", score.removals());
        Json.number(json, "spares", score.spares());
        Json.number(json, "stockValue", score.stockValue());
    }
}
