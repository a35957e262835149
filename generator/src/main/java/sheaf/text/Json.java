package sheaf.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;

/** JSON to and from plain values: null, Boolean, Long, BigInteger, Double, String, List, and Map in key order as typed. */
public final class Json {
    /** How deep lists and objects may nest. It is half of what may be written, so what was read can be wrapped. */
    static final int MAX_DEPTH = 500;

    /** Strings and keys have no limit: whatever was written must be readable, and the text is in memory already. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private Json() {}

    /** Text that is not JSON. */
    public static final class Malformed extends RuntimeException {
        private final Diagnostic.Kind kind;
        private final int line;
        private final int column;
        private final String hint;

        private Malformed(JsonFault fault, JsonLocation at) {
            super(fault.message());
            kind = fault.kind();
            hint = fault.hint();
            line = Math.max(1, at.getLineNr());
            column = Math.max(1, at.getColumnNr());
        }

        public Diagnostic.Kind kind() {
            return kind;
        }

        public int line() {
            return line;
        }

        public int column() {
            return column;
        }

        /** How to mend the text. */
        public String hint() {
            return hint;
        }
    }

    /**
     * Reads one value.
     *
     * @throws Malformed if the text is anything else
     */
    public static @Nullable Object read(String text) {
        return read(text, false);
    }

    /**
     * Reads one value that a person may have typed. Comments and a comma after the last item are allowed; a key that
     * comes twice in an object is not.
     *
     * @throws Malformed if the text is anything else
     */
    public static @Nullable Object readTyped(String text) {
        return read(text, true);
    }

    /** Writes a value on one line. Anything but a plain value is written as its text. */
    public static String write(@Nullable Object value) {
        var text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            write(value, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static @Nullable Object read(String text, boolean typed) {
        try (JsonParser in = FACTORY.createParser(text)) {
            if (typed) {
                in.enable(JsonReadFeature.ALLOW_JAVA_COMMENTS.mappedFeature());
                in.enable(JsonReadFeature.ALLOW_TRAILING_COMMA.mappedFeature());
                in.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
            }
            try {
                Object value = read(in, in.nextToken());
                if (in.nextToken() != null) {
                    throw new Malformed(JsonFault.MORE_TEXT, in.currentTokenLocation());
                }
                return value;
            } catch (JsonProcessingException e) {
                JsonLocation at = e.getLocation() == null ? in.currentLocation() : e.getLocation();
                throw new Malformed(JsonFault.of(e), at);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static @Nullable Object read(JsonParser in, @Nullable JsonToken token) throws IOException {
        if (token == null) {
            throw new Malformed(JsonFault.ENDS_EARLY, in.currentLocation());
        }
        return switch (token) {
            case START_ARRAY -> readList(in);
            case START_OBJECT -> readMap(in);
            case VALUE_NUMBER_INT ->
                in.getNumberType() == JsonParser.NumberType.BIG_INTEGER
                        ? in.getBigIntegerValue()
                        : (Object) in.getLongValue();
            case VALUE_NUMBER_FLOAT -> in.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
            case VALUE_NULL -> null;
            default -> in.getText();
        };
    }

    private static List<@Nullable Object> readList(JsonParser in) throws IOException {
        List<@Nullable Object> list = new ArrayList<>();
        for (JsonToken next = in.nextToken(); next != JsonToken.END_ARRAY; next = in.nextToken()) {
            list.add(read(in, next));
        }
        return list;
    }

    private static Map<String, @Nullable Object> readMap(JsonParser in) throws IOException {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
            map.put(key, read(in, in.nextToken()));
        }
        return map;
    }

    private static void write(@Nullable Object value, JsonGenerator out) throws IOException {
        if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                out.writeFieldName(String.valueOf(entry.getKey()));
                write(entry.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(item, out);
            }
            out.writeEndArray();
        } else if (value == null || value instanceof Number || value instanceof Boolean) {
            out.writeObject(value);
        } else {
            out.writeString(value.toString());
        }
    }
}
