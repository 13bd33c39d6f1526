/** What the three backends share. Not an API. */
module io.nfvplacer.backend.bridge {
    requires static com.sun.jna;
    requires transitive io.nfvplacer.core;

    exports io.nfvplacer.backend.bridge to
            io.nfvplacer.backend.ojalgo,
            io.nfvplacer.backend.ortools,
            io.nfvplacer.backend.scip;
}
