package io.nfvplacer.operations.flow;

import inet.ipaddr.IPAddress;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.number.Placeholder;
import io.nfvplacer.io.table.Dialect;
import io.nfvplacer.io.table.Field;
import io.nfvplacer.io.table.Schema;
import io.nfvplacer.io.table.Table;
import io.nfvplacer.io.table.TableRow;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Spelling;
import io.nfvplacer.io.text.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table of flow exporters: the node of each, and its interfaces that face outward. */
public final class RouterTable {
    /** The interface indices from one to another, both included. */
    record Range(long first, long last) {
        static final Range ALL = new Range(0, Long.MAX_VALUE);
    }

    /**
     * A flow exporter.
     *
     * @param listed whether the table says which interfaces face outward; if not, all do
     */
    record Router(IPAddress address, String node, List<Range> outward, boolean listed) {
        boolean countsAll() {
            return !listed || outward.contains(Range.ALL);
        }

        boolean facesOutward(long index) {
            for (Range range : outward) {
                if (index >= range.first() && index <= range.last()) {
                    return true;
                }
            }
            return false;
        }
    }

    static final Field NODE = Field.of("node", Field.CellType.TEXT, "nodeid nodename site pop location city id name");

    private static final Field ADDRESS = Field.of(
            "address",
            Field.CellType.TEXT,
            "routeraddress routerip ipaddress ip exporter exporteraddress exporterip sampleraddress addr loopback router");
    private static final Field INTERFACES = Field.of(
            "interfaces",
            Field.CellType.TEXT,
            "interface outwardinterfaces outwardfacinginterfaces externalinterfaces ifindex ifindexes ifindices ifaces");
    private static final Schema SCHEMA =
            new Schema("a table of routers", List.of(ADDRESS, NODE), List.of(INTERFACES), List.of());
    // A spreadsheet may have turned 11 into 11.0.
    private static final Pattern RANGE = Pattern.compile("(\\d{1,10})(?:\\.00?|-(\\d{1,10}))?");

    private final Map<IPAddress, Router> routers = new LinkedHashMap<>();

    /** Reads the table. A router may have several rows, such as one for each interface. */
    public RouterTable(Text text, Dialect dialect) {
        var table = new Table(text, SCHEMA, InputLimit.ROUTERS, dialect);
        table.otherColumns().forEach(table::ignore);
        table.forEachRow(row -> {
            Router router = router(row);
            routers.merge(router.address(), router, (earlier, later) -> merged(earlier, later, row));
        });
        if (routers.isEmpty()) {
            throw table.place().fault("it lists no router, so no traffic would count. Add a row for each.");
        }
    }

    private static Router router(TableRow row) {
        IPAddress address =
                Addresses.address(Spelling.plain(row.name(ADDRESS)).replaceFirst("^([^:]*)/32$|^(.*)/128$", "$1$2"));
        if (address == null) {
            throw row.place(ADDRESS)
                    .fault(Words.quote(row.text(ADDRESS))
                            + " is not an address. Give the one that the router exports from, such as 192.0.2.1.");
        }
        String cell = Spelling.fold(row.text(INTERFACES));
        boolean listed = !cell.isEmpty() && !Placeholder.isUnknown(cell);
        return new Router(address, row.name(NODE), listed ? ranges(cell, row) : List.of(), listed);
    }

    private static List<Range> ranges(String cell, TableRow row) {
        if (cell.matches("\\*|all|internal")) {
            return cell.equals("internal") ? List.of() : List.of(Range.ALL);
        }
        List<Range> ranges = new ArrayList<>();
        for (String word : cell.replaceAll(" ?[-–] ?", "-")
                .replaceAll("[,;|]", " ")
                .strip()
                .split(" +", -1)) {
            Matcher range = RANGE.matcher(word);
            if (range.matches()) {
                long first = Long.parseLong(range.group(1));
                long last = range.group(2) == null ? first : Long.parseLong(range.group(2));
                if (first <= last) {
                    ranges.add(new Range(first, last));
                    continue;
                }
            }
            throw row.place(INTERFACES)
                    .fault(Words.quote(word) + " is not an interface's SNMP index. Write indices such as"
                            + " \"11 12 20-23\", or \"all\", or \"internal\" if none faces outward.");
        }
        return ranges;
    }

    private static Router merged(Router earlier, Router later, TableRow row) {
        if (!earlier.node().equals(later.node())) {
            throw row.place(NODE)
                    .fault("an earlier row puts " + earlier.address() + " at " + Words.quote(earlier.node())
                            + ". Give each router one node.");
        }
        List<Range> outward = Stream.concat(earlier.outward().stream(), later.outward().stream())
                .toList();
        return new Router(earlier.address(), earlier.node(), outward, earlier.listed() || later.listed());
    }

    @Nullable
    Router find(IPAddress address) {
        return routers.get(address);
    }

    Collection<Router> all() {
        return routers.values();
    }
}
