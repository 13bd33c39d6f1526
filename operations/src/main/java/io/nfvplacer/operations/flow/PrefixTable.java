package io.nfvplacer.operations.flow;

import inet.ipaddr.IPAddress;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.table.Dialect;
import io.nfvplacer.io.table.Field;
import io.nfvplacer.io.table.PriorityColumn;
import io.nfvplacer.io.table.Schema;
import io.nfvplacer.io.table.Table;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** The table of the operator's prefixes, each with the node behind which it lies, and maybe a priority. */
public final class PrefixTable {
    /** What the prefixes of one attack have in common. */
    record Target(String node, OptionalInt priority) {}

    private static final Field PREFIX =
            Field.of("prefix", Field.CellType.TEXT, "ipprefix cidr network subnet net range block address ip");
    private static final Schema SCHEMA = new Schema(
            "a table of prefixes", List.of(PREFIX, RouterTable.NODE), List.of(PriorityColumn.FIELD), List.of());

    private final Map<Block, Target> targets = new HashMap<>();
    private final PriorityColumn priorities;

    /** Reads the table. */
    public PrefixTable(Text text, Dialect dialect) {
        var table = new Table(text, SCHEMA, InputLimit.PREFIXES, dialect);
        table.otherColumns().forEach(table::ignore);
        priorities = new PriorityColumn(table);
        table.forEachRow(row -> {
            Block block = Block.of(Addresses.block(row.name(PREFIX), row.place(PREFIX)));
            var target = new Target(row.name(RouterTable.NODE), priorities.read(row));
            Target earlier = targets.putIfAbsent(block, target);
            if (earlier != null && !earlier.node().equals(target.node())) {
                throw row.place(PREFIX)
                        .fault("an earlier row puts " + block + " behind " + Words.quote(earlier.node())
                                + ". Give each prefix one node.");
            }
            if (earlier != null && !earlier.equals(target)) {
                throw row.place(PriorityColumn.FIELD)
                        .fault("an earlier row gives " + block + " another priority. Give each prefix one.");
            }
        });
        if (targets.isEmpty()) {
            throw table.place().fault("it lists no prefix, so no traffic would count. Add a row for each.");
        }
    }

    /** Whether a block shares an address with a listed prefix. */
    public boolean overlaps(IPAddress victim) {
        Block block = Block.of(victim);
        return targets.keySet().stream().anyMatch(prefix -> prefix.contains(block) || block.contains(prefix));
    }

    /** Whether the table has a column of priorities. */
    public boolean hasPriorities() {
        return priorities.isUsed();
    }

    /** The nodes and groups that have a prefix, as the table names them. */
    public List<String> nodes() {
        return targets.values().stream().map(Target::node).distinct().sorted().toList();
    }

    Map<Block, Target> targets() {
        return targets;
    }
}
