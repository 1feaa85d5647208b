package org.indel.io.internal.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.StringJoiner;
import java.util.function.ObjIntConsumer;

/** Reads the items of a JSON list, or of the lists in a JSON object. An item is a value, a list of bits, or an object. */
final class JsonEntries {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(TextInput.MAX_LINE)
                    .build())
            .build();

    private final TextInput input;
    private final JsonParser parser;
    private final ObjIntConsumer<Entry> consumer;

    private JsonEntries(TextInput input, JsonParser parser, ObjIntConsumer<Entry> consumer) {
        this.input = input;
        this.parser = parser;
        this.consumer = consumer;
    }

    static void read(TextInput input, ObjIntConsumer<Entry> consumer) throws IOException {
        JsonParser parser = JSON.createParser(input.reader());
        try {
            new JsonEntries(input, parser, consumer).readDocument();
            input.checkWhole(parser.currentLocation().getLineNr());
        } catch (JsonProcessingException e) {
            input.checkWhole(parser.currentLocation().getLineNr());
            String cause = e.getOriginalMessage().replaceAll("(?s)\\s*(\\(start marker|\\(for \\w+ starting|\n).*", "");
            throw input.error(parser.currentLocation().getLineNr(), "not valid JSON: " + cause);
        }
    }

    private void readDocument() throws IOException {
        if (parser.nextToken() == JsonToken.START_ARRAY) {
            readList("");
        } else {
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                if (parser.nextToken() == JsonToken.START_ARRAY) {
                    readList(key);
                } else {
                    parser.skipChildren();
                }
            }
        }
        if (parser.nextToken() != null) {
            throw input.error(line(), "more follows the end of the JSON document");
        }
    }

    private void readList(String group) throws IOException {
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            int line = line();
            var cells = new LinkedHashMap<String, String>();
            if (token == JsonToken.START_OBJECT) {
                for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                    parser.nextToken();
                    cells.put(key, readValue());
                }
            }
            consumer.accept(new Entry(token == JsonToken.START_OBJECT ? "" : readValue(), cells, group, ""), line);
        }
    }

    /** A value as text. A list gives its values between spaces. */
    private String readValue() throws IOException {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            return scalar();
        }
        var values = new StringJoiner(" ");
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (values.add(scalar()).length() > TextInput.MAX_LINE) {
                throw input.error(line(), "the list is longer than the limit of " + TextInput.MAX_LINE + " characters");
            }
        }
        return values.toString();
    }

    private String scalar() throws IOException {
        if (!parser.currentToken().isScalarValue()) {
            throw input.error(line(), "the JSON is nested too deeply here: expected a string or a number");
        }
        return parser.currentToken() == JsonToken.VALUE_NULL ? "" : TextInput.BLANK.trimFrom(parser.getText());
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }
}
