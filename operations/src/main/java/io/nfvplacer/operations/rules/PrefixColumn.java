package io.nfvplacer.operations.rules;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.table.Dialect;
import io.nfvplacer.io.table.Field;
import io.nfvplacer.io.table.Schema;
import io.nfvplacer.io.table.Table;
import io.nfvplacer.io.text.Content;
import io.nfvplacer.io.text.Decoder;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Text;
import io.nfvplacer.io.text.Warnings;
import io.nfvplacer.operations.flow.Block;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads each attack's prefixes from a table of attacks, which an instance has no place for. */
public final class PrefixColumn {
    private static final Field ID = Field.of("id", Field.CellType.TEXT, "attackid");
    private static final Field PREFIXES = Field.of("prefixes", Field.CellType.TEXT, "prefix");
    private static final Schema SCHEMA =
            new Schema("a table of attacks with their prefixes", List.of(ID, PREFIXES), List.of(), List.of());
    private static final Pattern SPACED_SLASH = Pattern.compile(" ?/ ?");
    private static final Pattern SEPARATOR = Pattern.compile("[\\s\\h,;|]+");

    private PrefixColumn() {}

    /**
     * The prefixes by the attack's id.
     *
     * @param ids those of the instance, which a row's id is matched against
     */
    public static Map<String, List<String>> read(
            Content content, Set<String> ids, Optional<Charset> encoding, Warnings warnings) {
        Text text = new Decoder(encoding, warnings).decode(content, ids::contains);
        var table = new Table(text, SCHEMA, InputLimit.ATTACKS, new Dialect(Optional.empty(), warnings));
        Map<String, List<String>> byId = new LinkedHashMap<>();
        Map<String, String> checked = new HashMap<>();
        table.forEachRow(row -> {
            String id = row.name(ID);
            List<String> prefixes = SEPARATOR
                    .splitAsStream(SPACED_SLASH.matcher(row.name(PREFIXES)).replaceAll("/"))
                    .filter(word -> !word.isEmpty())
                    .map(word -> checked.computeIfAbsent(
                            word,
                            first -> Block.parse(word, row.place(PREFIXES)).toString()))
                    .toList();
            if (byId.put(id, prefixes) != null) {
                throw row.place(ID).fault("an earlier row also has " + Words.quote(id) + ". Give each row its own id.");
            }
            if (!ids.contains(id)) {
                warnings.add(
                        row.place(ID),
                        "the instance has no such attack, so it gets no rule. Check that the plan was made from this table.");
            }
        });
        return byId;
    }
}
