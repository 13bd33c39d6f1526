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
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The table of flow exporters: the node of each, and its interfaces that face outward. */
public final class RouterTable {
    /** The interface indices from one to another, both included. */
    record Range(long first, long last) {
        static final Range ALL = new Range(0, Long.MAX_VALUE);
    }

    /** A flow exporter. */
    static final class Router {
        private final PackedAddress address;
        private final String node;
        private final int index;
        /** Sorted and disjoint, once the table is read. */
        private final List<Range> outward = new ArrayList<>();

        private boolean listed;

        private Router(PackedAddress address, String node, int index) {
            this.address = address;
            this.node = node;
            this.index = index;
        }

        PackedAddress address() {
            return address;
        }

        String node() {
            return node;
        }

        /** Its position in {@link RouterTable#all()}. */
        int index() {
            return index;
        }

        /** Whether the table says which interfaces face outward; if not, all do. */
        boolean isListed() {
            return listed;
        }

        boolean isInternal() {
            return listed && outward.isEmpty();
        }

        boolean countsAll() {
            return !listed || (outward.size() == 1 && outward.get(0).last() == Range.ALL.last());
        }

        boolean facesOutward(long port) {
            int first = 0;
            int last = outward.size() - 1;
            while (first <= last) {
                int middle = (first + last) >>> 1;
                if (outward.get(middle).first() <= port) {
                    first = middle + 1;
                } else {
                    last = middle - 1;
                }
            }
            return !listed || (last >= 0 && port <= outward.get(last).last());
        }

        private void joinRanges() {
            List<Range> sorted = outward.stream()
                    .sorted(Comparator.comparingLong(Range::first))
                    .toList();
            outward.clear();
            for (Range range : sorted) {
                int last = outward.size() - 1;
                if (last < 0 || range.first() > outward.get(last).last()) {
                    outward.add(range);
                } else if (range.last() > outward.get(last).last()) {
                    outward.set(last, new Range(outward.get(last).first(), range.last()));
                }
            }
        }

        @Override
        public String toString() {
            return address + " at " + Words.quote(node);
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

    private final Map<PackedAddress, Router> routers = new LinkedHashMap<>();
    private int ranges;

    /** Reads the table. A router may have several rows, such as one for each interface. */
    public RouterTable(Text text, Dialect dialect) {
        var table = new Table(text, SCHEMA, InputLimit.ROUTERS, dialect);
        table.otherColumns().forEach(table::ignore);
        table.forEachRow(this::add);
        if (routers.isEmpty()) {
            throw table.place().fault("it lists no router, so no traffic would count. Add a row for each.");
        }
        routers.values().forEach(Router::joinRanges);
    }

    private void add(TableRow row) {
        IPAddress address =
                Addresses.address(Spelling.plain(row.name(ADDRESS)).replaceFirst("^([^:]*)/32$|^(.*)/128$", "$1$2"));
        if (address == null) {
            throw row.place(ADDRESS)
                    .fault(Words.quote(row.text(ADDRESS))
                            + " is not an address. Give the one that the router exports from, such as 192.0.2.1.");
        }
        Router router = routers.computeIfAbsent(
                PackedAddress.of(address), packed -> new Router(packed, row.name(NODE), routers.size()));
        if (!router.node.equals(row.name(NODE))) {
            throw row.place(NODE).fault("an earlier row puts " + router + ". Give each router one node.");
        }
        String cell = Spelling.fold(row.text(INTERFACES));
        if (!cell.isEmpty() && !Placeholder.isUnknown(cell)) {
            List<Range> outward = ranges(cell, row);
            ranges += outward.size();
            InputLimit.INTERFACES.check(ranges, () -> row.place(INTERFACES));
            router.outward.addAll(outward);
            router.listed = true;
        }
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

    @Nullable
    Router find(PackedAddress address) {
        return routers.get(address);
    }

    List<Router> where(Predicate<Router> test) {
        return routers.values().stream().filter(test).toList();
    }

    /** The nodes by which traffic may enter, as the table names them. */
    public List<String> nodes() {
        return where(router -> !router.isInternal()).stream()
                .map(Router::node)
                .distinct()
                .toList();
    }

    Collection<Router> all() {
        return routers.values();
    }
}
