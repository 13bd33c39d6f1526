package io.nfvplacer.io.topology;

import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Text;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A format that is not read. It is refused by its name, because its lines could pass for a table of links.
 *
 * @param start what a line near the start of such a file looks like
 */
record UnreadFormat(String name, Pattern start, String remedy) implements TopologyFormat {
    private static final String AS_TABLE = "Give its links as a table with the columns from and to.";

    static final List<TopologyFormat> ALL = List.of(
            new UnreadFormat(
                    "a Pajek network",
                    Pattern.compile("(?im)^\\*vertices[ \t]++\\d"),
                    "Convert it to GraphML, as with NetworkX's read_pajek and write_graphml."),
            new UnreadFormat("a BRITE topology", Pattern.compile("\\ATopology: \\( \\d++ Nodes"), AS_TABLE),
            new UnreadFormat(
                    "a Mermaid diagram",
                    Pattern.compile("(?m)^(?:graph|flowchart) (?:TD|TB|BT|LR|RL);?[ \t]*+$"),
                    "For a containerlab, give its topology file. Otherwise, give the links as a table with the columns from and to."),
            new UnreadFormat(
                    "YAML without containerlab's key \"topology\"",
                    Pattern.compile("(?m)^(?:nodes|links|edges):[ \t]*+(?:\\[|\\R\\s*+(?:- |[\\w.-]++:\\s))"),
                    AS_TABLE));

    @Override
    public boolean recognises(String head, Text text) {
        return start.matcher(head).find();
    }

    @Override
    public void read(Text text, TopologyBuilder builder) {
        throw Place.of(text.name()).fault("this is " + name + ", which is not read. " + remedy);
    }
}
