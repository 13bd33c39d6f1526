package io.nfvplacer.spi;

/** How a solve ended. */
public enum Outcome {
    /** A solution within the requested gap is proven. */
    SOLVED,
    /** It is proven that there is no solution. Never the answer after a limit or an abort. */
    INFEASIBLE,
    /** A limit, the monitor or numerical trouble ended the solve first. */
    STOPPED
}
