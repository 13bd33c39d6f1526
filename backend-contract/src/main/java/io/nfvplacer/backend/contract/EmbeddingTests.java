package io.nfvplacer.backend.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nfvplacer.Cancellation;
import io.nfvplacer.Instance;
import io.nfvplacer.Method;
import io.nfvplacer.Model;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.Plan;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import io.nfvplacer.spi.SolverBackend;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A host can stop a solve, survive its own faults, and solve on many threads. */
abstract class EmbeddingTests {
    private static final Instance HARD = Networks.ring(1, 48, 40, true);
    private static final Instance EASY = Networks.ring(2, 8, 2, false);

    private final Options options;

    EmbeddingTests(SolverBackend backend) {
        options = Options.defaults().withBackend(backend);
    }

    static Stream<UnaryOperator<Options>> variants() {
        return Stream.concat(
                Arrays.stream(Method.values()).map(method -> base -> base.withMethod(method)),
                Stream.of(Model.NODE_ARC, Model.ARC_PATH)
                        .map(model -> base -> base.withModel(model).withPenalty(20)));
    }

    // The hard instance has plans, so an abort must not pass for a proof that it has none.
    private static void assertHonest(Solution solution) {
        assertThat(solution.status()).isNotEqualTo(Status.INFEASIBLE);
        assertThat(solution.bound()).isLessThanOrEqualTo(solution.objective());
    }

    @ParameterizedTest(name = "variant {index}")
    @MethodSource("variants")
    void endsAtTheTimeLimit(UnaryOperator<Options> variant) {
        assertHonest(Placer.solve(HARD, variant.apply(options).withTimeLimit(Duration.ofMillis(100))));
    }

    @ParameterizedTest(name = "variant {index}")
    @MethodSource("variants")
    void endsOnCancellation(UnaryOperator<Options> variant) throws InterruptedException {
        var cancellation = new Cancellation();
        assertHonest(
                solveAndStop(variant.apply(options).withCancellation(cancellation), thread -> cancellation.cancel())
                        .solution());
    }

    @ParameterizedTest(name = "variant {index}")
    @MethodSource("variants")
    void endsOnInterruptionAndKeepsTheFlag(UnaryOperator<Options> variant) throws InterruptedException {
        WayToEnd ending = solveAndStop(variant.apply(options), Thread::interrupt);
        assertHonest(ending.solution());
        assertThat(ending.interrupted() || ending.solution().status() == Status.OPTIMAL)
                .isTrue();
    }

    private record WayToEnd(Solution solution, boolean interrupted) {}

    private static WayToEnd solveAndStop(Options options, Consumer<Thread> stop) throws InterruptedException {
        var task = new FutureTask<>(() -> new WayToEnd(Placer.solve(HARD, options), Thread.interrupted()));
        var solver = new Thread(task);
        solver.start();
        solver.join(60);
        stop.accept(solver);
        solver.join();
        try {
            return task.get();
        } catch (ExecutionException e) {
            throw new AssertionError("The solve failed.", e);
        }
    }

    @ParameterizedTest
    @EnumSource
    void rethrowsWhatTheListenerThrows(Method method) {
        var fault = new IllegalStateException("from the listener");
        Options failing = options.withMethod(method).withListener(progress -> {
            throw fault;
        });
        assertThatThrownBy(() -> Placer.solve(EASY, failing)).isSameAs(fault);
        assertThat(Placer.solve(EASY, options.withMethod(method)).status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void givesEightThreadsTheAnswersOfOne() throws InterruptedException, ExecutionException {
        var solves = new ArrayList<Callable<Plan>>();
        for (Method method : Method.values()) {
            for (int seed = 0; seed < 6; seed++) {
                Instance instance = Networks.ring(seed, 8, 2, false);
                solves.add(
                        () -> Placer.solve(instance, options.withMethod(method)).plan());
            }
        }
        assertThat(plans(solves, 8)).isEqualTo(plans(solves, 1));
    }

    private static List<Plan> plans(List<Callable<Plan>> solves, int threads)
            throws InterruptedException, ExecutionException {
        var pool = Executors.newFixedThreadPool(threads);
        try {
            var plans = new ArrayList<Plan>();
            for (Future<Plan> plan : pool.invokeAll(solves)) {
                plans.add(plan.get());
            }
            return plans;
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void leavesNoThreadAndPrintsNothing() {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        PrintStream out = System.out;
        PrintStream err = System.err;
        var printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        System.setErr(System.out);
        try {
            variants()
                    .forEach(variant -> assertThat(
                                    Placer.solve(EASY, variant.apply(options)).hasPlan())
                            .isTrue());
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
        assertThat(printed.toString(StandardCharsets.UTF_8)).isEmpty();
        assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(before);
    }
}
