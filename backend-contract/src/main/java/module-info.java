/** The JUnit suite that every backend must pass. */
module io.nfvplacer.backend.contract {
    requires transitive io.nfvplacer.core;
    requires transitive org.junit.jupiter.api;
    requires org.assertj.core;
    requires org.junit.jupiter.params;

    exports io.nfvplacer.backend.contract;

    opens io.nfvplacer.backend.contract to
            org.junit.platform.commons;
}
