/** NFV Placer's files: JSON, topologies, tables, generated instances, MPS and the HTML report. */
module io.nfvplacer.io {
    requires transitive io.nfvplacer.core;
    requires com.fasterxml.jackson.core;
    requires java.xml;
    requires org.apache.commons.csv;
    requires org.yaml.snakeyaml;

    exports io.nfvplacer.io;
    exports io.nfvplacer.io.inventory to
            io.nfvplacer.operations;
    exports io.nfvplacer.io.json to
            io.nfvplacer.operations;
    exports io.nfvplacer.io.number to
            io.nfvplacer.operations;
    exports io.nfvplacer.io.table to
            io.nfvplacer.operations;
    exports io.nfvplacer.io.text to
            io.nfvplacer.operations;
    exports io.nfvplacer.io.yaml to
            io.nfvplacer.operations;
}
