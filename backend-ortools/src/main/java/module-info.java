/** The OR-Tools backend. */
module io.nfvplacer.backend.ortools {
    requires transitive io.nfvplacer.core;
    requires com.sun.jna;
    requires io.nfvplacer.backend.bridge;
    requires static ortools.java;

    exports io.nfvplacer.backend.ortools;

    opens io.nfvplacer.backend.ortools to
            com.sun.jna;

    provides io.nfvplacer.spi.SolverBackend with
            io.nfvplacer.backend.ortools.OrToolsBackend;
}
