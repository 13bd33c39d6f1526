package io.nfvplacer.verification.soak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nfvplacer.Audit;
import io.nfvplacer.Cancellation;
import io.nfvplacer.Frontier;
import io.nfvplacer.Instance;
import io.nfvplacer.Model;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.Plan;
import io.nfvplacer.verification.bilevel.BilevelDraws;
import io.nfvplacer.verification.bilevel.ReferenceAttacker;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;

/** One seeded instance's frontier and audits, checked against each other and against the reference attacker. */
final class BilevelTrial implements Runnable {
    private static final List<String> BACKENDS = List.of("scip", "ortools", "scip", "ojalgo");

    private final int seed;
    private final Cancellation cancellation;
    private final Instance instance;
    private final Options options;
    private final ReferenceAttacker reference;

    BilevelTrial(int seed, Cancellation cancellation) {
        this.seed = seed;
        this.cancellation = cancellation;
        var random = new SplittableRandom(seed);
        Instance drawn = BilevelDraws.competing(random.nextLong(), random.nextInt(4, 9), random.nextInt(1, 4));
        instance = random.nextInt(4) == 0 ? BilevelDraws.unlimited(drawn) : drawn;
        reference = new ReferenceAttacker(instance);
        Options unhurried = Options.defaults()
                .withBackend(BACKENDS.get(seed % BACKENDS.size()))
                .withModel(instance.nodes().size() < 6 && random.nextBoolean() ? Model.ARC_PATH : Model.NODE_ARC)
                .withThreads(random.nextInt(8) == 0 ? 2 : 1)
                .withCancellation(cancellation)
                .withListener(progress -> assertThat(progress.bound()).isLessThanOrEqualTo(progress.objective()));
        options = random.nextInt(4) == 0
                ? unhurried.withTimeLimit(Duration.ofNanos(random.nextInt(100_000, 30_000_000)))
                : unhurried;
    }

    @Override
    public void run() {
        if (options.model() == Model.NODE_ARC) {
            auditAsWritten(Plan.of(List.of()).withFiltering(BilevelDraws.filtering(instance, seed)));
        }
        Frontier frontier = Placer.frontier(instance, 4, options);
        assertThat(frontier.complete() || wasCutShort()).as("%s", frontier).isTrue();
        assertThat(frontier.points())
                .extracting(Frontier.Point::cost)
                .startsWith(0.0)
                .isSorted();
        assertThat(frontier.points()).extracting(point -> -point.leak()).isSorted();
        frontier.points().forEach(this::check);
    }

    private void check(Frontier.Point point) {
        double leak = reference.leak(options.model(), point.plan().filtering());
        assertThat(point.leak()).isGreaterThan(leak - tolerance(leak));
        if (!point.plan().filtering().isEmpty()) {
            assertThat(auditAsWritten(point.plan()).violations()).isEmpty();
        }
        Audit chosen = Placer.audit(instance, Plan.of(point.plan().placement()), options);
        assertThat(chosen.exact() || wasCutShort()).isTrue();
        if (point.proven() && chosen.exact()) {
            assertThat(chosen.leak()).isCloseTo(leak, within(tolerance(leak)));
        }
    }

    private Audit auditAsWritten(Plan plan) {
        Audit audit = Placer.audit(instance, plan, options);
        double leak = reference.leak(options.model(), audit.plan().filtering());
        assertThat(audit.exact() || wasCutShort()).isTrue();
        assertThat(audit.leak())
                .isBetween(leak - tolerance(leak), audit.exact() ? leak + tolerance(leak) : Double.MAX_VALUE);
        return audit;
    }

    private boolean wasCutShort() {
        return options.timeLimit().isPresent() || cancellation.isCancelled();
    }

    private static double tolerance(double leak) {
        return 2e-4 * leak + 1e-5;
    }

    @Override
    public String toString() {
        return "Seed " + seed + " (" + options.model().id() + " on "
                + options.backend().orElseThrow() + ")";
    }
}
