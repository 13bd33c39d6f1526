package io.nfvplacer.backend.scip;

import static io.nfvplacer.backend.scip.Scip.FALSE;
import static io.nfvplacer.backend.scip.Scip.check;

import io.nfvplacer.spi.SolveRequest;

/** SCIP's plugins and parameters for a request: its defaults, or few and cheap ones for a light request. */
final class ScipSettings {
    /** Each is included by the C function SCIPinclude + name. */
    private static final String LIGHT_PLUGINS = """
            ConshdlrLinear ConshdlrIntegral ConshdlrKnapsack ConshdlrVarbound
            ConshdlrSetppc ConshdlrLogicor ConshdlrBounddisjunction
            PresolTrivial
            NodeselEstimate BranchruleRelpscost
            PropDualfix PropPseudoobj PropRedcost PropRootredcost
            SepaGomory SepaAggregation SepaZerohalf CutselHybrid
            HeurSimplerounding HeurRounding HeurZirounding HeurShifting HeurIntshifting HeurOneopt HeurTrySol
            HeurPscostdiving HeurGuideddiving
            """;

    private final long scip;

    private ScipSettings(long scip) {
        this.scip = scip;
    }

    static void apply(long scip, SolveRequest request) {
        Scip.SCIPsetMessagehdlrQuiet(scip, Scip.TRUE);
        var settings = new ScipSettings(scip);
        if (request.light()) {
            settings.light();
        } else {
            check(Scip.SCIPincludeDefaultPlugins(scip));
        }
        settings.limits(request);
        if (request.separator().isPresent()) {
            settings.assumeHiddenRows();
        }
    }

    private void light() {
        for (String plugin : LIGHT_PLUGINS.strip().split("\\s+", -1)) {
            check(Scip.LIBRARY.load().getFunction("SCIPinclude" + plugin).invokeInt(new Object[] {scip}));
        }
        set("presolving/maxrounds", 1);
        set("presolving/maxrestarts", 0);
        set("separating/maxroundsroot", 15);
        set("separating/aggregation/maxroundsroot", 5);
        switchOff("constraints/linear/presolpairwise");
        switchOff("timing/statistictiming");
        // The default hash tables are sized for large programs, and clearing them costs more than a small solve.
        check(Scip.SCIPsetBoolParam(scip, "misc/usesmalltables", Scip.TRUE));
    }

    private void limits(SolveRequest request) {
        set("display/verblevel", 0);
        switchOff("misc/catchctrlc");
        switchOff("misc/usevartable");
        switchOff("misc/useconstable");
        // Nothing is solved twice, so nothing need be carried back to the original problem.
        switchOff("misc/transsolsorig");
        check(Scip.SCIPsetRealParam(scip, "numerics/feastol", request.tolerance()));
        check(Scip.SCIPsetRealParam(scip, "limits/gap", Math.min(request.relativeGap(), Scip.INFINITY)));
        check(Scip.SCIPsetRealParam(scip, "limits/absgap", Math.min(request.absoluteGap(), Scip.INFINITY)));
        check(Scip.SCIPsetLongintParam(scip, "limits/totalnodes", request.nodeLimit()));
    }

    // All of these reason from the listed rows as if there were no others.
    private void assumeHiddenRows() {
        switchOff("misc/allowstrongdualreds");
        set("misc/usesymmetry", 0);
        set("constraints/components/maxprerounds", 0);
        set("constraints/components/propfreq", -1);
        set("presolving/implint/maxrounds", 0);
        set("presolving/milp/maxrounds", 0);
        set("separating/rapidlearning/freq", -1);
    }

    // A plugin that is not included has no parameters.
    private void set(String name, int value) {
        if (Scip.SCIPgetParam(scip, name) != Scip.NULL) {
            check(Scip.SCIPsetIntParam(scip, name, value));
        }
    }

    private void switchOff(String name) {
        check(Scip.SCIPsetBoolParam(scip, name, FALSE));
    }
}
