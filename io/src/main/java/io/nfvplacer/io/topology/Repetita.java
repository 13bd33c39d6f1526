package io.nfvplacer.io.topology;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.number.Heading;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.LineCursor;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Spelling;
import io.nfvplacer.io.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The graphs of REPETITA (Gay, Schaus and Vissicchio, 2017) and DEFO: {@code NODES n} and {@code EDGES m}, each with a
 * header and its rows. An edge is one-way, names its ends by their positions, and has its bandwidth in kbit/s.
 */
final class Repetita implements TopologyFormat {
    private static final Pattern SECTION = Pattern.compile("(?i)(NODES|EDGES|DEMANDS)\\s+(\\d{1,9})");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern POSITION = Pattern.compile("\\d{1,9}");
    private static final Heading LABEL = Heading.of("label");
    private static final Heading BANDWIDTH = Heading.of("bw").withUnit("kbit/s");

    @Override
    public boolean recognises(String head, Text text) {
        var lines = new LineCursor(text);
        return lines.nextData() && SECTION.matcher(lines.line()).matches();
    }

    @Override
    public void read(Text text, TopologyBuilder builder) {
        var lines = new LineCursor(text);
        lines.nextData();
        if (Spelling.key(lines.line()).startsWith("demands")) {
            throw lines.place().fault("these are REPETITA's demands, not its network. Give the .graph file.");
        }
        List<String> ids = nodes(new Section(lines, "NODES", "label x y", InputLimit.NODES), builder);
        lines.nextData();
        edges(new Section(lines, "EDGES", "label src dest weight bw delay", InputLimit.LINKS), ids, builder);
        if (lines.nextData()) {
            throw lines.place().fault("more rows follow than EDGES counts. Correct the count, or remove them.");
        }
        builder.direct(Direction.ONE_WAY);
        builder.list(TopologyBuilder.Listing.EACH_DIRECTION);
    }

    private static List<String> nodes(Section section, TopologyBuilder builder) {
        List<String> ids = new ArrayList<>();
        while (section.next()) {
            String label = section.cell("label");
            var node = new Attributes(section.place());
            // The data set puts a node at 0, 0 if its place is not known.
            node.drawAt(Attributes.Position.of(section.cell("x"), section.cell("y"))
                    .filter(at -> at.x() != 0 || at.y() != 0));
            String id = builder.has(label) ? label + "#" + ids.size() : label;
            if (!id.equals(label)) {
                node.put(LABEL, label);
                builder.warnings()
                        .add(
                                section.place(),
                                "an earlier node has this label, so the id ends in # and the node's position.");
            }
            builder.node(id, node);
            ids.add(id);
        }
        return ids;
    }

    private static void edges(Section section, List<String> ids, TopologyBuilder builder) {
        String column = builder.options().bandwidthColumn().map(Spelling::key).orElse("bw");
        Heading heading = column.equals("bw") ? BANDWIDTH : Heading.of(column);
        while (section.next()) {
            var link = new Attributes(section.place());
            link.put(heading, section.cell(column));
            builder.link(end(section, "src", ids), end(section, "dest", ids), link);
        }
    }

    private static String end(Section edges, String column, List<String> ids) {
        String cell = edges.cell(column);
        if (!POSITION.matcher(cell).matches() || Integer.parseInt(cell) >= ids.size()) {
            throw edges.place()
                    .at(column)
                    .fault(Words.quote(cell) + " is no node's position. REPETITA counts the nodes from 0 to "
                            + (ids.size() - 1) + ".");
        }
        return ids.get(Integer.parseInt(cell));
    }

    /** A cursor over the rows of one section, which are exactly as many as its first line says. */
    private static final class Section {
        private final LineCursor lines;
        private final String name;
        private final List<String> columns;
        private final int count;
        private int taken;
        private String[] cells = {};

        /** Starts on the line with the count. */
        Section(LineCursor lines, String name, String header, InputLimit limit) {
            this.lines = lines;
            this.name = name;
            Matcher start = SECTION.matcher(lines.line());
            if (!start.matches() || !start.group(1).equalsIgnoreCase(name)) {
                throw place().fault("a REPETITA graph has " + name
                        + " and their number here. Check the count above, and that the file is whole.");
            }
            count = Integer.parseInt(start.group(2));
            limit.check(count, this::place);
            columns = lines.nextData()
                    ? List.of(SPACES.split(Spelling.fold(lines.line()), InputLimit.COLUMNS.most()))
                    : List.of();
            if (!columns.containsAll(List.of(header.split(" ")).subList(0, 3))) {
                throw place().fault("a REPETITA graph has the header \"" + header + "\" here. Add it.");
            }
        }

        boolean next() {
            if (taken == count) {
                return false;
            }
            if (!lines.nextData() || SECTION.matcher(lines.line()).matches()) {
                throw place().fault(name + " counts " + count + " rows, but only " + taken
                        + " follow. Correct the count, or copy the file again.");
            }
            taken++;
            cells = SPACES.split(lines.line(), columns.size() + 1);
            if (cells.length != columns.size()) {
                throw place().fault("the row does not have the header's " + columns.size()
                        + " cells. Give each one, and write a label without spaces.");
            }
            return true;
        }

        /** The row's cell in a column; empty if there is no such column. */
        String cell(String column) {
            int index = columns.indexOf(column);
            return index < 0 ? "" : cells[index];
        }

        Place place() {
            return lines.place();
        }
    }
}
