package dev.splitq.internal.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.splitq.model.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Streaming JSON within the input limits. Jackson is loaded only when this class is used. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(InputLimits.NESTING)
                    .maxNameLength(InputLimits.NAME_BYTES)
                    .maxStringLength(InputLimits.NAME_BYTES)
                    .build())
            .build();

    private Json() {}

    public static JsonParser parser(InputStream in) throws IOException {
        return FACTORY.createParser(in);
    }

    public static JsonParser parser(String json) throws IOException {
        return FACTORY.createParser(json);
    }

    static JsonGenerator generator(OutputStream out) throws IOException {
        return FACTORY.createGenerator(out);
    }

    public static String quote(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    /** Fails unless the parser stands on a token. */
    public static void require(JsonParser json, JsonToken token, String what) throws IOException {
        if (json.currentToken() != token) {
            throw expected(json, what);
        }
    }

    /** Returns the finite number that the parser stands on. */
    public static double number(JsonParser json, String what) throws IOException {
        JsonToken token = json.currentToken();
        if (token == null || !token.isNumeric() || !Double.isFinite(json.getDoubleValue())) {
            throw expected(json, what + " (a finite number)");
        }
        return json.getDoubleValue();
    }

    public static InvalidInputException expected(JsonParser json, String what) throws IOException {
        String found = json.currentToken() == null ? "the end" : FileException.quote(json.getText());
        return new InvalidInputException("expected " + what + ", found " + found);
    }
}
