package io.nfvplacer.operations.flow;

import io.nfvplacer.Attack;
import io.nfvplacer.io.table.FormulaEscape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;

/**
 * Writes a table of attacks for {@code placer import}.
 *
 * @param kinds whether it has a column of kinds
 * @param priorities whether it has a column of priorities
 */
public record AttackCsv(boolean kinds, boolean priorities) {
    /** The table of some attacks, in Mbps, and of their prefixes by id. */
    public String write(List<Attack> attacks, Map<String, List<String>> prefixes) {
        var table = new StringBuilder("source,target,volume,unit")
                .append(kinds ? ",kind" : "")
                .append(",id,prefixes")
                .append(priorities ? ",priority\n" : "\n");
        for (Attack attack : attacks) {
            List<String> cells = new ArrayList<>(List.of(attack.source(), attack.target(), volume(attack), "Mbps"));
            if (kinds) {
                cells.add(attack.kind().orElse(""));
            }
            cells.add(attack.id());
            cells.add(String.join(" ", prefixes.getOrDefault(attack.id(), List.of())));
            if (priorities) {
                cells.add(
                        attack.priority().isPresent()
                                ? String.valueOf(attack.priority().getAsInt())
                                : "");
            }
            table.append(CSVFormat.RFC4180.format(
                            cells.stream().map(FormulaEscape::escape).toArray()))
                    .append('\n');
        }
        return table.toString();
    }

    /** 307.968 could be read as 307968 where a point groups thousands, and 307.9680 cannot. */
    private static String volume(Attack attack) {
        String digits = BigDecimal.valueOf(attack.volume()).stripTrailingZeros().toPlainString();
        return digits.matches("\\d{1,3}\\.\\d{3}") ? digits + "0" : digits;
    }
}
