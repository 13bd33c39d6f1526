/** What the native backends share. Not an API. */
module io.nfvplacer.backend.bridge {
    requires transitive com.sun.jna;
    requires transitive io.nfvplacer.core;

    exports io.nfvplacer.backend.bridge to
            io.nfvplacer.backend.ortools,
            io.nfvplacer.backend.scip;
}
