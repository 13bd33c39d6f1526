/** NFV Placer's domain, models and algorithms. Add one backend module to solve anything. */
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
    exports io.nfvplacer.internal.text to
            io.nfvplacer.io,
            io.nfvplacer.operations;

    uses io.nfvplacer.spi.SolverBackend;
    uses org.slf4j.spi.SLF4JServiceProvider;
}
