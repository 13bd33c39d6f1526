package io.nfvplacer.io.json;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.Numerals;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Writes JSON that is easy to read and to compare: each member of the document, and each object in a list, starts a
 * line. Control characters are escaped, so the text is safe for a terminal. Infinite numbers become {@code null}.
 */
public final class JsonOutput {
    private final StringBuilder json = new StringBuilder();
    private int indent = 1;
    private boolean first = true;
    private boolean outermost = true;

    private JsonOutput() {}

    /** A whole document, ending in a line break, with the members that the argument writes. */
    public static String document(Consumer<JsonOutput> members) {
        var out = new JsonOutput();
        out.json.append('{');
        members.accept(out);
        return out.json.append("\n}\n").toString();
    }

    /** Writes a string member. */
    public JsonOutput text(String key, String value) {
        key(key);
        quote(value);
        return this;
    }

    /** Writes a number member. */
    public JsonOutput number(String key, double value) {
        key(key).append(Double.isFinite(value) ? Numerals.of(value) : "null");
        return this;
    }

    /** Writes a number member, if there is a value. */
    public JsonOutput number(String key, OptionalDouble value) {
        return value.isPresent() ? number(key, value.getAsDouble()) : this;
    }

    /** Writes a whole number, exactly. */
    public JsonOutput count(String key, long value) {
        key(key).append(value);
        return this;
    }

    /** Writes true or false. */
    public JsonOutput flag(String key, boolean value) {
        key(key).append(value);
        return this;
    }

    /** Writes a list of strings. */
    public JsonOutput texts(String key, List<String> values) {
        key(key).append('[');
        for (int i = 0; i < values.size(); i++) {
            json.append(i == 0 ? "" : ", ");
            quote(values.get(i));
        }
        json.append(']');
        return this;
    }

    /** Writes an object, whose members the argument writes to this output. */
    public JsonOutput object(String key, Runnable members) {
        key(key);
        braces(members);
        return this;
    }

    /** Writes a list with an object for each item. */
    public <T> JsonOutput objects(String key, Collection<T> items, BiConsumer<JsonOutput, T> members) {
        key(key).append('[');
        indent++;
        String separator = "";
        for (T item : items) {
            json.append(separator);
            newLine();
            braces(() -> members.accept(this, item));
            separator = ",";
        }
        indent--;
        if (!items.isEmpty()) {
            newLine();
        }
        json.append(']');
        return this;
    }

    private void braces(Runnable members) {
        boolean wasOutermost = outermost;
        outermost = false;
        first = true;
        json.append('{');
        members.run();
        json.append('}');
        first = false;
        outermost = wasOutermost;
    }

    private StringBuilder key(String key) {
        if (!first) {
            json.append(outermost ? "," : ", ");
        }
        if (outermost) {
            newLine();
        }
        first = false;
        quote(key);
        return json.append(": ");
    }

    private void newLine() {
        json.append('\n').append("  ".repeat(indent));
    }

    private void quote(String text) {
        String safe = Words.printable(text.replace("\\", "\\\\").replace("\"", "\\\""));
        json.append('"');
        for (int i = 0; i < safe.length(); ) {
            int point = safe.codePointAt(i);
            if (Character.getType(point) == Character.SURROGATE) {
                // Half a pair has no encoding in UTF-8.
                json.append("\\u").append(Integer.toHexString(point));
            } else {
                json.appendCodePoint(point);
            }
            i += Character.charCount(point);
        }
        json.append('"');
    }
}
