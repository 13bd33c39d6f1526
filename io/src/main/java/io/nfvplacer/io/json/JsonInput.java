package io.nfvplacer.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A cursor over a JSON document. Each method reads the value under it, or refuses it with its line and path. */
public final class JsonInput {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            // Python writes NaN and Infinity. They are parsed so that the refusal can name their place.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            // People who write JSON by hand comment on it, and leave a comma after the last entry.
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(InputLimit.CHARACTERS.most())
                    .build())
            .build();

    /** Jackson parses bytes, which is faster than characters, only if it may keep a table of keys. So they must be short. */
    private static final JsonFactory STREAM_FACTORY = FACTORY.rebuild()
            .enable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(FACTORY.streamReadConstraints()
                    .rebuild()
                    .maxNameLength(1000)
                    .build())
            .build();

    private final String file;
    private final JsonParser parser;
    private final Map<String, String> names = new HashMap<>();
    private final Map<InputLimit, Set<String>> keysByLimit = new EnumMap<>(InputLimit.class);
    private long entries;
    /** The keys of all objects around the cursor, which are held to find one that occurs twice. */
    private long openKeys;

    private JsonInput(String file, JsonParser parser) {
        this.file = file;
        this.parser = parser;
    }

    /** Reads a whole document with the given function, and refuses anything after it. */
    public static <T> T read(Text text, Function<JsonInput, T> document) {
        return open(() -> FACTORY.createParser(text.reader()), text.name(), in -> {
            T result = document.apply(in);
            if (in.advance() != null) {
                throw in.place().fault("more follows the end of the document. Keep one JSON object in a file.");
            }
            return result;
        });
    }

    /** Reads one or more documents that follow each other, and closes the stream. */
    public static void readEach(InputStream stream, String file, Consumer<JsonInput> document) {
        open(() -> STREAM_FACTORY.createParser(stream), file, in -> {
            do {
                document.accept(in);
            } while (in.advance() != null);
            return in;
        });
    }

    private interface ParserSource {
        JsonParser open() throws IOException;
    }

    private static <T> T open(ParserSource source, String file, Function<JsonInput, T> content) {
        try (JsonParser parser = source.open()) {
            var in = new JsonInput(file, parser);
            if (in.advance() == null) {
                throw Place.of(file).fault("it is empty. Check the file, or the command that wrote it.");
            }
            return content.apply(in);
        } catch (IOException failure) {
            throw SyntaxFault.of(failure, Place.of(file));
        }
    }

    /** The line and path of the cursor. */
    public Place place() {
        var path = new StringBuilder();
        JsonStreamContext context = parser.getParsingContext();
        for (; context != null; context = context.getParent()) {
            if (context.inArray() && context.hasCurrentIndex()) {
                path.insert(0, "[" + context.getCurrentIndex() + "]");
            } else if (context.inObject() && context.hasCurrentName()) {
                String key = context.getCurrentName();
                path.insert(0, "." + key.substring(0, Math.min(key.length(), 80)));
            }
        }
        return line().at(path.indexOf(".") == 0 ? path.substring(1) : path.toString());
    }

    /** The line of the cursor. */
    public Place line() {
        return new Place(file, parser.currentTokenLocation().getLineNr(), "");
    }

    /** Whether the cursor is on an object. */
    public boolean isObject() {
        return parser.hasToken(JsonToken.START_OBJECT);
    }

    /** Whether the cursor is on a list. */
    public boolean isList() {
        return parser.hasToken(JsonToken.START_ARRAY);
    }

    /** Whether the cursor is on a number. */
    public boolean isNumber() {
        return parser.hasToken(JsonToken.VALUE_NUMBER_INT) || parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT);
    }

    /** Whether the cursor is on {@code null}. */
    public boolean isNull() {
        return parser.hasToken(JsonToken.VALUE_NULL);
    }

    /** Reads an object of a fixed shape: hands over each key with the cursor on its value. Null counts as left out. */
    public void object(Shape shape, Consumer<String> member) {
        Set<String> given = new HashSet<>();
        members(key -> {
            if (!shape.allows(key)) {
                throw place().fault(shape.unknown(key));
            }
            if (!isNull()) {
                given.add(key);
                member.accept(key);
            }
        });
        for (String key : shape.required()) {
            if (!given.contains(key)) {
                throw place().fault(shape.missing(key));
            }
        }
    }

    /** Reads an object with any keys: hands over each with the cursor on its value. */
    public void members(Consumer<String> member) {
        expect(isObject(), "an object in { }");
        Set<String> seen = new HashSet<>();
        while (advance() == JsonToken.FIELD_NAME) {
            String key = literal();
            if (!seen.add(key)) {
                throw place().fault("the key " + Words.quote(key) + " occurs twice. Remove one.");
            }
            InputLimit.ENTRIES.check(++openKeys, this::place);
            advance();
            member.accept(key);
        }
        openKeys -= seen.size();
    }

    /**
     * Reads an object whose keys are names of the user's.
     *
     * @param limit on the different keys of all objects that are read under it
     */
    public <V> Map<String, V> map(InputLimit limit, Supplier<V> value) {
        Set<String> keys = keysByLimit.computeIfAbsent(limit, first -> new HashSet<>());
        Map<String, V> map = new LinkedHashMap<>();
        members(key -> {
            InputLimit.ENTRIES.check(++entries, this::place);
            String name = shared(key);
            keys.add(name);
            limit.check(keys.size(), this::place);
            map.put(name, value.get());
        });
        return map;
    }

    /** Runs the action with the cursor on each element of a list. */
    public void elements(Runnable element) {
        expect(isList(), "a list in [ ]");
        while (advance() != JsonToken.END_ARRAY) {
            element.run();
        }
    }

    /** Reads a list that has a limit of its own. */
    public <T> List<T> list(InputLimit limit, Supplier<T> element) {
        List<T> list = new ArrayList<>();
        elements(() -> {
            limit.check(list.size() + 1L, this::place);
            list.add(element.get());
        });
        return list;
    }

    /** Reads a list whose elements count towards the document's {@link InputLimit#ENTRIES}. */
    public <T> List<T> list(Supplier<T> element) {
        return list(InputLimit.ENTRIES, () -> {
            InputLimit.ENTRIES.check(++entries, this::place);
            return element.get();
        });
    }

    /** Passes over a value of any kind. */
    public void skip() {
        int depth = 0;
        while (true) {
            JsonToken token = parser.currentToken();
            depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
            if (depth == 0) {
                return;
            }
            advance();
        }
    }

    /** Reads a string, or a bare number as it is written. */
    public String text() {
        expect(isNumber() || parser.hasToken(JsonToken.VALUE_STRING), "text in quotes");
        return literal();
    }

    /** Reads an id; all mentions of it share one string. */
    public String id() {
        return shared(text());
    }

    /** Reads true or false. */
    public boolean flag() {
        expect(parser.currentToken().isBoolean(), "true or false, without quotes");
        return parser.hasToken(JsonToken.VALUE_TRUE);
    }

    /** Reads a finite number. */
    public double number() {
        expect(isNumber(), "a number, without quotes or unit");
        double value = Double.parseDouble(literal().replace("INF", "Infinity"));
        expect(Double.isFinite(value), "a finite number");
        return value + 0.0; // turns -0.0 into 0.0
    }

    /** Reads a finite number, 0 or more. */
    public double amount() {
        double value = number();
        expect(value >= 0, "a number that is 0 or more");
        return value;
    }

    /** Reads a whole number, 0 or more. */
    public long count() {
        double value = amount();
        expect(value == Math.rint(value) && value < 0x1p63, "a whole number");
        return parser.hasToken(JsonToken.VALUE_NUMBER_INT) ? Long.parseLong(literal()) : (long) value;
    }

    public int priority() {
        double value = number();
        expect(value == Math.rint(value) && value >= 1 && value <= Integer.MAX_VALUE, "a whole number from 1 up");
        return (int) value;
    }

    /** Reads the name of one of the choices, in any letter case. */
    public <T> T choice(T[] choices, Function<T, String> nameOf) {
        String name = text();
        for (T choice : choices) {
            if (nameOf.apply(choice).equalsIgnoreCase(name)) {
                return choice;
            }
        }
        throw unexpected("one of " + Stream.of(choices).map(nameOf).collect(Collectors.joining(", ")));
    }

    /** Reads a format's version, and refuses any but 1. */
    public void version() {
        long version = count();
        if (version > 1) {
            throw place().fault("the file has version " + version
                    + ", and this release reads version 1. Use a newer release of NFV Placer.");
        }
        expect(version == 1, "1");
    }

    /** The token under the cursor as it is written, without quotes. */
    public String literal() {
        try {
            return parser.getText();
        } catch (IOException failure) {
            throw SyntaxFault.of(
                    failure, new Place(file, parser.currentLocation().getLineNr(), ""));
        }
    }

    private String shared(String name) {
        if (names.size() > InputLimit.NODES.most()) {
            return names.getOrDefault(name, name);
        }
        return names.computeIfAbsent(name, Function.identity());
    }

    private void expect(boolean holds, String wanted) {
        if (!holds) {
            throw unexpected(wanted);
        }
    }

    private InvalidInputException unexpected(String wanted) {
        String found = isObject() ? "an object" : isList() ? "a list" : literal();
        boolean quoted = parser.hasToken(JsonToken.VALUE_STRING);
        return place().fault((quoted ? Words.quote(found) : found) + " is not allowed. Give " + wanted + ".");
    }

    private @Nullable JsonToken advance() {
        try {
            JsonToken token = parser.nextToken();
            if (parser.getParsingContext().getNestingDepth() > InputLimit.NESTING.most()) {
                throw InputLimit.NESTING.exceeded(line());
            }
            return token;
        } catch (IOException failure) {
            throw SyntaxFault.of(
                    failure, new Place(file, parser.currentLocation().getLineNr(), ""));
        }
    }
}
