package io.nfvplacer.operations;

import io.nfvplacer.Attack;
import io.nfvplacer.io.Input;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** What a {@link FlowImporter} measured. Immutable. */
public final class MeasuredAttacks {
    private final List<Attack> attacks;
    private final boolean kinds;
    private final long records;
    private final List<String> summary;
    private final List<String> warnings;

    MeasuredAttacks(List<Attack> attacks, boolean kinds, long records, List<String> summary, List<String> warnings) {
        this.attacks = List.copyOf(attacks);
        this.kinds = kinds;
        this.records = records;
        this.summary = List.copyOf(summary);
        this.warnings = List.copyOf(warnings);
    }

    /** One attack for each ingress node, victim's node and kind, in Mbps. Nodes are named as in the tables. */
    public List<Attack> attacks() {
        return attacks;
    }

    /** The number of flow records that were read. */
    public long records() {
        return records;
    }

    /** How much traffic went to the victims, and how much was left out as it should be. One line each, safe to print. */
    public List<String> summary() {
        return summary;
    }

    /** Traffic that was left out though it may belong to an attack, and all else that casts doubt on the volumes. */
    public List<String> warnings() {
        return warnings;
    }

    /** The table of attacks: source, target, volume, its unit Mbps and, if they were split, kind. */
    public String toCsv() {
        var table = new StringBuilder(kinds ? "source,target,volume,unit,kind\n" : "source,target,volume,unit\n");
        for (Attack attack : attacks) {
            table.append(CSVFormat.RFC4180.format(attack.source(), attack.target(), volume(attack), "Mbps"))
                    .append(attack.kind().map(kind -> "," + kind).orElse(""))
                    .append('\n');
        }
        return table.toString();
    }

    /** That table, for {@link io.nfvplacer.io.Importer#withAttacks}. */
    public Input toInput() {
        return Input.of(new ByteArrayInputStream(toCsv().getBytes(StandardCharsets.UTF_8)), "the measured attacks");
    }

    /** 307.968 could be read as 307968 where a point groups thousands, and 307.9680 cannot. */
    private static String volume(Attack attack) {
        String digits = BigDecimal.valueOf(attack.volume()).stripTrailingZeros().toPlainString();
        return digits.matches("\\d{1,3}\\.\\d{3}") ? digits + "0" : digits;
    }
}
