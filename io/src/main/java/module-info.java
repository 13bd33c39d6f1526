/** NFV Placer's files: JSON, topologies, tables, generated instances, MPS and the HTML report. */
module io.nfvplacer.io {
    requires transitive io.nfvplacer.core;
    requires com.fasterxml.jackson.core;
    requires java.xml;
    requires org.apache.commons.csv;

    exports io.nfvplacer.io;
}
