package io.nfvplacer.operations.flow;

import io.nfvplacer.io.text.Spelling;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a JSON key or a heading holds. Letter case and punctuation do not matter, since they differ between a
 * collector's versions, and between its JSON and its CSV.
 *
 * @param formats a bit for each {@link FlowFormat} that uses the name
 */
@SuppressWarnings("EnumOrdinal") // The formats are narrowed for each key of each record, so they are bits of an int.
record FlowKey(FlowField field, int formats) {
    static final int ANY_FORMAT = -1;

    private static final FlowFormat[] FORMATS = FlowFormat.values();
    private static final Map<String, FlowKey> KEYS = keys();
    /** To overlook a sampling rate is to read a thousandth of the attack, so it is found under any likely name. */
    private static final Pattern SAMPLING =
            Pattern.compile(".{0,20}sampl(?:e|er|ing).{0,10}(?:rate|interval|ratio|factor).{0,10}|sampling(?:1i?nn?)?");

    private static Map<String, FlowKey> keys() {
        Map<String, FlowKey> keys = new HashMap<>();
        for (FlowFormat format : FORMATS) {
            format.fields()
                    .forEach((name, field) -> keys.merge(
                            Spelling.key(name),
                            new FlowKey(field, 1 << format.ordinal()),
                            (one, other) -> new FlowKey(field, one.formats | other.formats)));
        }
        return keys;
    }

    /** The meaning of a name; null if its value is not needed. */
    static @Nullable FlowKey of(String name) {
        String key = Spelling.key(name);
        FlowKey known = KEYS.get(key);
        return known == null && SAMPLING.matcher(key).matches() ? new FlowKey(FlowField.SAMPLING, ANY_FORMAT) : known;
    }

    /** The formats that remain possible after this key. Each format has its own name for the router, which decides. */
    int narrow(int possible) {
        return field == FlowField.ROUTER ? formats : (possible & formats) == 0 ? possible : possible & formats;
    }

    /** One of the possible formats: the usual one for this kind of file, or else the first. */
    static FlowFormat choose(int possible, FlowFormat usual) {
        return (possible & (1 << usual.ordinal())) != 0 ? usual : FORMATS[Integer.numberOfTrailingZeros(possible)];
    }
}
