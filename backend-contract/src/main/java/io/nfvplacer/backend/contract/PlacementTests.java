package io.nfvplacer.backend.contract;

import static io.nfvplacer.backend.contract.Networks.FILTER;
import static io.nfvplacer.backend.contract.Networks.attacked;
import static io.nfvplacer.backend.contract.Networks.bare;
import static io.nfvplacer.backend.contract.Networks.type;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.Method;
import io.nfvplacer.Model;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import io.nfvplacer.spi.SolverBackend;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every model and method finds optima that can be checked on paper. Each instance holds one trap. */
abstract class PlacementTests {
    private static final String LINE = "s-a a-t";
    private static final String DIAMOND = "s-a s-b a-t b-t";
    private static final double NO_PLAN = Double.POSITIVE_INFINITY;

    private record Example(String name, double optimum, Instance.Builder instance) {}

    private final Options options;

    PlacementTests(SolverBackend backend) {
        options = Options.defaults().withBackend(backend);
    }

    private static Stream<Example> fullCases() {
        return Stream.of(
                new Example("source only", 910, attacked("s=40 a t", LINE, 100)),
                new Example("two routes", 1820, attacked("s a=40 b=40 t", DIAMOND, 100)),
                new Example("adds up along a path", 910, attacked("s=8 a=8 b=8 t=4", "s-a a-b b-t", 100)),
                new Example(
                        "one-way links",
                        910,
                        attacked("s a=40 b=40 t", "s-a a-t t-b b-s", 100).directed(true)),
                new Example("unreachable target", 0, attacked("s=4 a=4 t=4", "s-a", 100)),
                new Example("no attack", 0, bare("s=4 t=4", "s-t").nfvType(FILTER)),
                new Example("zero volume", 0, attacked("s t", "s-t", 0)),
                new Example(
                        "attacks share one NFV",
                        130,
                        attacked("r=4 s=4 t=4", "r-t s-t", 8).attack(Attack.of("r", "t", 8))),
                new Example(
                        "same pair twice", 390, attacked("s t=40", "s-t", 20).attack(Attack.of("s", "t", 20))),
                new Example("parallel links and a loop", 910, attacked("s a=40 t", "s-a s-a a-a a-t", 100)),
                new Example("just over a multiple", 1430, attacked("s t=80", "s-t", 160.01)),
                new Example(
                        "ends barred",
                        1820,
                        attacked("s=40 a=40 b=40 t=40", DIAMOND, 100)
                                .filterAtSource(false)
                                .filterAtTarget(false)),
                new Example(
                        "cost by node",
                        760,
                        bare("s=40 a=16 t=40", LINE)
                                .nfvType(FILTER.withCostAt("a", 100).withCostAt("t", 120))
                                .attack(Attack.of("s", "t", 100))),
                new Example(
                        "mix of types",
                        2010,
                        attacked("s t=80", "s-t", 290)
                                .nfvType(type("medium", 70, 500, 16))
                                .nfvType(type("large", 190, 1250, 36))),
                new Example("bits per second", 1560, inUnitsOf(1e9)),
                new Example("tiny units", 1560, inUnitsOf(1e-6)),
                new Example("infeasible path", NO_PLAN, attacked("s=4 a=400 b=4 t=4", DIAMOND, 100)),
                new Example(
                        "infeasible together",
                        NO_PLAN,
                        attacked("r s t=40", "r-t s-t", 100).attack(Attack.of("r", "t", 100))));
    }

    private static Instance.Builder inUnitsOf(double unit) {
        return bare("s a=40 b=40 t=8", DIAMOND)
                .nfvType(type("filter", 16 * unit, 130, 4))
                .attack(Attack.of("s", "t", 100 * unit));
    }

    @TestFactory
    Stream<DynamicTest> full() {
        return Arrays.stream(Method.values())
                .flatMap(method -> fullCases().map(each -> test(each, options.withMethod(method))));
    }

    @TestFactory
    Stream<DynamicTest> bilevel() {
        Options nodeArc = options.withModel(Model.NODE_ARC).withPenalty(20);
        return Stream.of(
                test(
                        new Example(
                                "filter before a bottleneck", 2000, attacked("s a=400 b t", "s-a a-b b-t=100", 1000)),
                        nodeArc),
                test(
                        new Example("filter behind a bottleneck", 860, attacked("s a=400 t=400", "s-a a-t=100", 1000)),
                        nodeArc),
                test(new Example("parallel bandwidths add", 1300, attacked("s t=400", "s-t=80 s-t=80", 1000)), nodeArc),
                test(
                        new Example(
                                "attacks share a link",
                                2000,
                                attacked("r s a t", "r-a s-a a-t=100", 100).attack(Attack.of("r", "t", 100))),
                        nodeArc),
                test(
                        new Example("penalty below cost", 1280, attacked("s=400 t=400", "s-t", 160)),
                        nodeArc.withPenalty(8)),
                test(new Example("one filter for both paths", 1300, attacked("s a b t=400", DIAMOND, 160)), nodeArc),
                test(
                        new Example("a filter for each path", 2600, attacked("s a b t=400", DIAMOND, 160)),
                        nodeArc.withModel(Model.ARC_PATH)));
    }

    private static DynamicTest test(Example each, Options options) {
        return dynamicTest(options.model().id() + ", " + options.method().id() + ": " + each.name(), () -> {
            Solution solution = Placer.solve(each.instance().build(), options);
            assertThat(solution.status())
                    .as(each.name())
                    .isEqualTo(each.optimum() == NO_PLAN ? Status.INFEASIBLE : Status.OPTIMAL);
            if (solution.hasPlan()) {
                double gap = options.model() == Model.FULL ? 0 : 1e-4;
                assertThat(solution.objective())
                        .as(each.name())
                        .isCloseTo(each.optimum(), within(Programs.CLOSE + gap * each.optimum()));
            }
        });
    }
}
