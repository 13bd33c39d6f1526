package io.nfvplacer.io.topology;

import io.nfvplacer.io.text.Text;

/** A way to write down a network. */
interface TopologyFormat {
    /** Whether a file is in this format. Its first characters, without leading white space, mostly tell. */
    boolean recognises(String head, Text text);

    /** Hands the file's nodes and links to the builder. */
    void read(Text text, TopologyBuilder builder);

    /** Whether its files list their nodes, rather than only the ends of links. */
    default boolean listsNodes() {
        return true;
    }
}
