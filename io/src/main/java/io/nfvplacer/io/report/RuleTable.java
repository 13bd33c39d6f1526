package io.nfvplacer.io.report;

import io.nfvplacer.Instance;
import io.nfvplacer.io.json.JsonInput;
import io.nfvplacer.io.text.Text;
import java.util.ArrayList;
import java.util.List;

/** The rules of a {@code rules.json} as a table. Members that it does not show are skipped. */
public final class RuleTable {
    private RuleTable() {}

    /** One rule. A member that is left out stays empty. */
    private static final class Row {
        private String node = "";
        private String victim = "";
        private String priority = "";
        private String kind = "";
        private String rate = "";
        private String packetRate = "";
        private List<String> prefixes = List.of();
        private List<String> exceptKinds = List.of();

        private void read(JsonInput in, String key) {
            switch (in.isNull() ? "" : key) {
                case "node" -> node = in.id();
                case "victim" -> victim = in.id();
                case "priority" -> priority = Integer.toString(in.priority());
                case "kind" -> kind = in.text();
                case "rate" -> rate = Figures.amount(in.amount());
                case "packetRate" -> packetRate = Figures.amount(in.amount());
                case "prefixes" -> prefixes = in.list(in::text);
                case "exceptKinds" -> exceptKinds = in.list(in::text);
                default -> in.skip();
            }
        }

        private String kinds() {
            return exceptKinds.isEmpty() ? kind : "all but " + String.join(", ", exceptKinds);
        }
    }

    /** The summary with the table of these rules at its end. */
    public static Summary addTo(Summary summary, Instance instance, Text rules) {
        var names = new ResultTables(instance);
        List<Row> rows = JsonInput.read(rules, RuleTable::read);
        return summary.withTable(ReportTable.of("Rules", rows)
                .text("Site", row -> names.node(row.node))
                .text("Victim", row -> names.node(row.victim))
                .text("Priority", row -> row.priority)
                .text("Kind", Row::kinds)
                .traffic("Rate", row -> row.rate)
                .number("Packets a second", row -> row.packetRate)
                .list("Prefixes", row -> row.prefixes)
                .note("Each site sends traffic for these prefixes through its filters, up to the rate, and lets the"
                        + " rest pass on.")
                .build());
    }

    private static List<Row> read(JsonInput in) {
        List<Row> rows = new ArrayList<>();
        in.members(key -> {
            if (key.equals("rules")) {
                in.elements(() -> {
                    var row = new Row();
                    in.members(member -> row.read(in, member));
                    rows.add(row);
                });
            } else {
                in.skip();
            }
        });
        return rows;
    }
}
