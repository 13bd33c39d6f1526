package io.nfvplacer.io.topology;

import io.nfvplacer.io.table.Dialect;
import io.nfvplacer.io.text.Text;
import java.util.List;

/** A way to write down a network. */
interface TopologyFormat {
    /** In the order in which they are tried; a table takes what is left. */
    List<TopologyFormat> ALL = List.of(new NodeLinkJson(), new GraphMl(), new Sndlib(), new Gml(), new LinkTable());

    /** Whether a file is in this format, told from its first characters without leading white space. */
    boolean recognises(String head);

    /** Hands the file's nodes and links to the builder. */
    void read(Text text, Dialect dialect, TopologyBuilder builder);
}
