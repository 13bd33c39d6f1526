package io.nfvplacer.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.Loader;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.Method;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Placer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MpsTest {
    @BeforeAll
    static void load() {
        Loader.loadNativeLibraries();
    }

    /** The optimum that OR-Tools finds from the text alone; infinite if there is none. */
    private static double optimum(Instance instance, Method method) {
        String mps = Mps.toText(instance, method);
        assertThat(mps).isASCII();
        var model = new ModelBuilder();
        assertThat(model.importFromMpsString(mps)).isTrue();
        var solver = new ModelSolver("scip");
        solver.setSolverSpecificParameters("limits/gap = 0");
        SolveStatus status = solver.solve(model);
        assertThat(status).isIn(SolveStatus.OPTIMAL, SolveStatus.INFEASIBLE);
        return status == SolveStatus.OPTIMAL ? solver.getObjectiveValue() : Double.POSITIVE_INFINITY;
    }

    @ParameterizedTest
    @EnumSource(names = {"COMPACT", "EXP"})
    void aRealSolverReachesTheSameOptimum(Method method) {
        assertThat(optimum(Samples.tables().read().instance(), method)).isCloseTo(11050, within(1e-6));

        // Both branches need 100: 7 at 130 on one, and 5 at 150 beside the 2 that run on the other.
        Instance awkward = Instance.builder()
                .name("São Paulo\nENDATA")
                .nodes(List.of(
                        Node.of("* in"),
                        Node.of("São Paulo").withResource("cpu", 40),
                        Node.of("Sao Paulo").withResource("cpu", 40).withInstalled("DPI 'XL'", 2),
                        Node.of("北京\nRHS")))
                .link("* in", "São Paulo")
                .link("* in", "Sao Paulo")
                .link("São Paulo", "北京\nRHS")
                .link("Sao Paulo", "北京\nRHS")
                .nfvType(NfvType.of("DPI 'XL'", 16, 130).withResource("cpu", 4).withCostAt("Sao Paulo", 150))
                .attack(Attack.of("* in", "北京\nRHS", 100))
                .build();
        assertThat(optimum(awkward, method)).isCloseTo(1660, within(1e-6));
        assertThat(Placer.solve(awkward).cost()).isEqualTo(1660);
        assertThat(optimum(
                        awkward.toBuilder()
                                .attack(Attack.of("* in", "北京\nRHS", 100))
                                .build(),
                        method))
                .isInfinite();
    }

    @ParameterizedTest
    @EnumSource(names = {"COMPACT", "EXP"})
    void agreesOnEveryEdgeCase(Method method) throws IOException {
        for (Path file : Samples.list(Samples.data().resolve("instances/edge"), ".json")) {
            Instance instance = InstanceJson.read(file);
            assertThat(optimum(instance, method))
                    .as("%s", file)
                    .isCloseTo(Placer.solve(instance).cost(), within(1e-4));
        }
    }
}
