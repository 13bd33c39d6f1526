import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import com.sun.jna.NativeLibrary;
import io.nfvplacer.Instance;
import io.nfvplacer.Method;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.io.InstanceJson;
import java.nio.file.Path;
import java.util.List;

/** A host with an OR-Tools of its own. Each argument is a step: "host", "placer", or a library to load globally. */
public final class OrToolsHost {
    public static void main(String[] steps) {
        for (String step : steps) {
            switch (step) {
                case "host" -> solveWithOrTools();
                case "placer" -> solveWithPlacer();
                default -> NativeLibrary.getInstance(step); // JNA's default is RTLD_GLOBAL.
            }
        }
    }

    private static void solveWithOrTools() {
        Loader.loadNativeLibraries();
        for (String engine : List.of("HIGHS", "SCIP")) {
            MPSolver solver = MPSolver.createSolver(engine);
            MPVariable[] counts = solver.makeIntVarArray(2, 0, 9);
            var demand = solver.makeConstraint(11, MPSolver.infinity());
            for (int j = 0; j < 2; j++) {
                demand.setCoefficient(counts[j], 3 + 2 * j);
                solver.objective().setCoefficient(counts[j], 2 + j);
            }
            solver.solve();
            expect("the host's " + engine, solver.objective().value(), 7);
        }
    }

    private static void solveWithPlacer() {
        Instance instance = InstanceJson.read(Path.of("examples/europe.json"));
        for (String backend : List.of("ortools", "scip")) {
            Options options = Options.defaults().withBackend(backend).withMethod(Method.COMPACT);
            expect(backend, Placer.solve(instance, options).cost(), 8970);
        }
    }

    private static void expect(String solver, double answer, double optimum) {
        if (!(Math.abs(answer - optimum) < 1e-6)) {
            throw new IllegalStateException(solver + " gave " + answer + " for " + optimum);
        }
    }
}
