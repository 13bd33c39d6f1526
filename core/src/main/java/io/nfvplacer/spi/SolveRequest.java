package io.nfvplacer.spi;

import io.nfvplacer.internal.numeric.Tolerance;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A program and the limits on solving it. Immutable, but for its separator and monitor. */
public final class SolveRequest {
    private final LinearProgram program;
    private final @Nullable Separator separator;
    private final double @Nullable [] start;
    private final Monitor monitor;
    private final double seconds;
    private final long nodeLimit;
    private final double relativeGap;
    private final double absoluteGap;
    private final double tolerance;
    private final int threads;
    private final boolean light;

    private SolveRequest(Builder builder) {
        program = builder.program;
        separator = builder.separator;
        start = builder.start;
        monitor = builder.monitor;
        seconds = builder.seconds;
        nodeLimit = builder.nodeLimit;
        relativeGap = builder.relativeGap;
        absoluteGap = builder.absoluteGap;
        tolerance = builder.tolerance;
        threads = builder.threads;
        light = builder.light;
    }

    /** Starts a request for a proof, on one thread, with no limit. */
    public static Builder builder(LinearProgram program) {
        return new Builder(program);
    }

    /** What to minimise. */
    public LinearProgram program() {
        return program;
    }

    /** The program's further rows. Present only if the backend has callbacks. */
    public Optional<Separator> separator() {
        return Optional.ofNullable(separator);
    }

    /** A hint: values that are probably a solution. */
    public Optional<double[]> start() {
        return Optional.ofNullable(start).map(double[]::clone);
    }

    /** Whom to tell of progress, and to ask whether to stop. */
    public Monitor monitor() {
        return monitor;
    }

    /** The wall-clock limit from the start of the call, or infinity. */
    public double seconds() {
        return seconds;
    }

    /** The most search nodes, or {@link Long#MAX_VALUE}. A solver that cannot count them limits its effort otherwise. */
    public long nodeLimit() {
        return nodeLimit;
    }

    /** The solver may stop once objective − bound ≤ this × |objective|. It must override a solver's default. */
    public double relativeGap() {
        return relativeGap;
    }

    /** The solver may stop once objective − bound ≤ this. */
    public double absoluteGap() {
        return absoluteGap;
    }

    /** How far a solution may miss a row or a whole number: between 1e-9 and 1e-6. */
    public double tolerance() {
        return tolerance;
    }

    /** The most threads to use. */
    public int threads() {
        return threads;
    }

    /** A hint: the program is small, tight and one of many, so costly presolving and heuristics will not pay. */
    public boolean light() {
        return light;
    }

    /** Collects a request; each method sets the part of the same name. Not thread-safe. */
    public static final class Builder {
        private final LinearProgram program;
        private @Nullable Separator separator;
        private double @Nullable [] start;
        private Monitor monitor = Monitor.NONE;
        private double seconds = Double.POSITIVE_INFINITY;
        private long nodeLimit = Long.MAX_VALUE;
        private double relativeGap;
        private double absoluteGap;
        private double tolerance = Tolerance.SOLVER;
        private int threads = 1;
        private boolean light;

        private Builder(LinearProgram program) {
            this.program = program;
        }

        /** See {@link SolveRequest#separator()}. */
        public Builder separator(Separator value) {
            separator = value;
            return this;
        }

        /** See {@link SolveRequest#start()}. */
        public Builder start(double[] value) {
            start = value.clone();
            return this;
        }

        /** See {@link SolveRequest#monitor()}. */
        public Builder monitor(Monitor value) {
            monitor = value;
            return this;
        }

        /** See {@link SolveRequest#seconds()}. */
        public Builder seconds(double value) {
            seconds = value;
            return this;
        }

        /** See {@link SolveRequest#nodeLimit()}. */
        public Builder nodeLimit(long value) {
            nodeLimit = value;
            return this;
        }

        /** See {@link SolveRequest#relativeGap()}. */
        public Builder relativeGap(double value) {
            relativeGap = value;
            return this;
        }

        /** See {@link SolveRequest#absoluteGap()}. */
        public Builder absoluteGap(double value) {
            absoluteGap = value;
            return this;
        }

        /** See {@link SolveRequest#tolerance()}. */
        public Builder tolerance(double value) {
            tolerance = value;
            return this;
        }

        /** See {@link SolveRequest#threads()}. */
        public Builder threads(int value) {
            threads = value;
            return this;
        }

        /** See {@link SolveRequest#light()}. */
        public Builder light(boolean value) {
            light = value;
            return this;
        }

        /** Freezes the request. */
        public SolveRequest build() {
            return new SolveRequest(this);
        }
    }
}
