package io.nfvplacer.backend.scip;

import static io.nfvplacer.backend.scip.Scip.FALSE;
import static io.nfvplacer.backend.scip.Scip.NULL;
import static io.nfvplacer.backend.scip.Scip.TRUE;
import static io.nfvplacer.backend.scip.Scip.check;

import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.Row;
import java.util.Arrays;
import java.util.List;

/** A program inside a SCIP instance. SCIP holds the only reference to all that is created here, and frees it. */
final class ScipProblem {
    private final long scip;
    private final long[] variables;

    ScipProblem(long scip, List<Column> columns) {
        this.scip = scip;
        check(Scip.SCIPcreateProbBasic(scip, "program"));
        variables = new long[columns.size()];
        long[] variable = {NULL};
        for (int j = 0; j < variables.length; j++) {
            Column column = columns.get(j);
            check(Scip.SCIPcreateVarBasic(
                    scip,
                    variable,
                    NULL,
                    finite(column.lower()),
                    finite(column.upper()),
                    column.cost(),
                    typeOf(column)));
            variables[j] = variable[0];
            check(Scip.SCIPaddVar(scip, variable[0]));
            check(Scip.SCIPreleaseVar(scip, variable));
        }
    }

    private static int typeOf(Column column) {
        if (!column.integer()) {
            return Scip.VARTYPE_CONTINUOUS;
        }
        return column.lower() == 0 && column.upper() == 1 ? Scip.VARTYPE_BINARY : Scip.VARTYPE_INTEGER;
    }

    /** Adds a row for good, before or during the search. */
    void addConstraint(Row row) {
        long[] cons = {NULL};
        check(Scip.SCIPcreateConsBasicLinear(
                scip,
                cons,
                "",
                row.size(),
                variablesOf(row),
                coefficientsOf(row),
                finite(row.lower()),
                finite(row.upper())));
        check(Scip.SCIPaddCons(scip, cons[0]));
        check(Scip.SCIPreleaseCons(scip, cons));
    }

    /** Offers a row as a cut that may age out of the LP, and returns SCIP's result code for what it did. */
    int addCut(long handler, Row row) {
        long[] cut = {NULL};
        check(Scip.SCIPcreateEmptyRowConshdlr(
                scip, cut, handler, "", finite(row.lower()), finite(row.upper()), FALSE, FALSE, TRUE));
        try {
            check(Scip.SCIPaddVarsToRow(scip, cut[0], row.size(), variablesOf(row), coefficientsOf(row)));
            if (Scip.SCIPisCutEfficacious(scip, NULL, cut[0]) == FALSE) {
                return Scip.RESULT_DIDNOTFIND;
            }
            int[] infeasible = {FALSE};
            check(Scip.SCIPaddRow(scip, cut[0], TRUE, infeasible));
            if (infeasible[0] == TRUE) {
                return Scip.RESULT_CUTOFF;
            }
            check(Scip.SCIPaddPoolCut(scip, cut[0]));
            return Scip.RESULT_SEPARATED;
        } finally {
            check(Scip.SCIPreleaseRow(scip, cut));
        }
    }

    /** Offers a solution, which SCIP checks before it keeps it. */
    void suggest(double[] values) {
        long[] solution = {NULL};
        check(Scip.SCIPcreateOrigSol(scip, solution, NULL));
        check(Scip.SCIPsetSolVals(
                scip, solution[0], variables.length, variables, Arrays.copyOf(values, variables.length)));
        check(Scip.SCIPaddSolFree(scip, solution, new int[1]));
    }

    /** Tells SCIP that rows it cannot see may forbid rounding any variable down or up. */
    void lockAll(int type, int down, int up) {
        for (long variable : variables) {
            check(Scip.SCIPaddVarLocksType(scip, variable, type, down, up));
        }
    }

    /**
     * A lower bound. SCIP's own holds only for solutions that beat the incumbent, so after a restart it can exceed the
     * optimum.
     */
    double bound() {
        return Math.min(Scip.SCIPgetDualbound(scip), Scip.SCIPgetPrimalbound(scip));
    }

    /** The values of a solution, or of the current node for {@link Scip#NULL}. */
    double[] values(long solution) {
        double[] values = new double[variables.length];
        check(Scip.SCIPgetSolVals(scip, solution, values.length, variables, values));
        return values;
    }

    private long[] variablesOf(Row row) {
        long[] terms = new long[row.size()];
        Arrays.setAll(terms, term -> variables[row.column(term)]);
        return terms;
    }

    private static double[] coefficientsOf(Row row) {
        double[] terms = new double[row.size()];
        Arrays.setAll(terms, row::coefficient);
        return terms;
    }

    private static double finite(double value) {
        return Math.max(-Scip.INFINITY, Math.min(Scip.INFINITY, value));
    }
}
