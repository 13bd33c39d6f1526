/** From flow records to running filters: attacks from a collector, room from a cluster, and manifests from a plan. */
module io.nfvplacer.operations {
    requires transitive io.nfvplacer.io;
    requires com.fasterxml.jackson.core;
    requires inet.ipaddr;
    requires org.apache.commons.csv;
    requires org.yaml.snakeyaml;

    exports io.nfvplacer.operations;
}
