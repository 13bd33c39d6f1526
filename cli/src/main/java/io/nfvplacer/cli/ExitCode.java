package io.nfvplacer.cli;

import io.nfvplacer.Status;

/** The exit codes, which scripts rely on. */
final class ExitCode {
    static final int RESULT = 0;
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int INFEASIBLE = 3;
    static final int NO_PLAN = 4;

    private ExitCode() {}

    static int of(Status status) {
        return switch (status) {
            case OPTIMAL, FEASIBLE -> RESULT;
            case INFEASIBLE -> INFEASIBLE;
            case UNKNOWN -> NO_PLAN;
        };
    }
}
