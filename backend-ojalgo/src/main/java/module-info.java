/** The ojAlgo backend. */
module io.nfvplacer.backend.ojalgo {
    requires transitive io.nfvplacer.core;
    requires io.nfvplacer.backend.bridge;
    requires ojalgo;

    exports io.nfvplacer.backend.ojalgo;

    provides io.nfvplacer.spi.SolverBackend with
            io.nfvplacer.backend.ojalgo.OjAlgoBackend;
}
