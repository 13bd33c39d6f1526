package io.nfvplacer.operations.flow;

import inet.ipaddr.IPAddress;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.table.Dialect;
import io.nfvplacer.io.table.Field;
import io.nfvplacer.io.table.Schema;
import io.nfvplacer.io.table.Table;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The table of the operator's prefixes, each with the node behind which it lies. */
public final class PrefixTable {
    /** A row, with its position in {@link #all()}. */
    record Prefix(int index, IPAddress block, String node) {}

    private static final Field PREFIX =
            Field.of("prefix", Field.CellType.TEXT, "ipprefix cidr network subnet net range block address ip");
    private static final Schema SCHEMA =
            new Schema("a table of prefixes", List.of(PREFIX, RouterTable.NODE), List.of(), List.of());

    private final List<Prefix> prefixes = new ArrayList<>();
    private final PrefixMap<Prefix> matches;

    /** Reads the table. */
    public PrefixTable(Text text, Dialect dialect) {
        var table = new Table(text, SCHEMA, InputLimit.PREFIXES, dialect);
        table.otherColumns().forEach(table::ignore);
        Map<IPAddress, Prefix> byBlock = new HashMap<>();
        table.forEachRow(row -> {
            IPAddress block = Addresses.block(row.name(PREFIX), row.place(PREFIX));
            Prefix earlier = byBlock.get(block);
            if (earlier == null) {
                var prefix = new Prefix(prefixes.size(), block, row.name(RouterTable.NODE));
                prefixes.add(prefix);
                byBlock.put(block, prefix);
            } else if (!earlier.node().equals(row.name(RouterTable.NODE))) {
                throw row.place(PREFIX)
                        .fault("an earlier row puts " + block + " behind " + Words.quote(earlier.node())
                                + ". Give each prefix one node.");
            }
        });
        if (prefixes.isEmpty()) {
            throw table.place().fault("it lists no prefix, so no traffic would count. Add a row for each.");
        }
        matches = new PrefixMap<>(byBlock);
    }

    /** Whether a block shares an address with a listed prefix. */
    public boolean overlaps(IPAddress block) {
        return prefixes.stream().anyMatch(prefix -> prefix.block().overlaps(block));
    }

    /** The longest prefix that holds an address. */
    @Nullable
    Prefix find(PackedAddress address) {
        return matches.find(address);
    }

    List<Prefix> all() {
        return prefixes;
    }
}
