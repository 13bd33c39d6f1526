/** The SCIP backend. */
module io.nfvplacer.backend.scip {
    requires transitive io.nfvplacer.core;
    requires com.sun.jna;
    requires io.nfvplacer.backend.bridge;

    exports io.nfvplacer.backend.scip;

    opens io.nfvplacer.backend.scip to
            com.sun.jna;

    provides io.nfvplacer.spi.SolverBackend with
            io.nfvplacer.backend.scip.ScipBackend;
}
