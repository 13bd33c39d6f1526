/** NFV Placer's domain, models and algorithms. The baselines and the bilevel programs need a backend module too. */
module io.nfvplacer.core {
    requires transitive org.jgrapht.core;
    requires transitive org.jspecify;
    requires org.slf4j;

    exports io.nfvplacer;
    exports io.nfvplacer.spi;
    exports io.nfvplacer.internal.call to
            io.nfvplacer.io;
    exports io.nfvplacer.internal.experiment to
            io.nfvplacer.benchmarks,
            io.nfvplacer.verification;
    exports io.nfvplacer.internal.mip to
            io.nfvplacer.backend.ojalgo,
            io.nfvplacer.backend.ortools,
            io.nfvplacer.backend.scip;
    exports io.nfvplacer.internal.numeric to
            io.nfvplacer.backend.ojalgo,
            io.nfvplacer.backend.ortools;
    exports io.nfvplacer.internal.text to
            io.nfvplacer.io,
            io.nfvplacer.operations;

    uses io.nfvplacer.spi.SolverBackend;
    uses org.slf4j.spi.SLF4JServiceProvider;
}
