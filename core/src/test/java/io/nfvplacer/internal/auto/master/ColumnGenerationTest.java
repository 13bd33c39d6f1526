package io.nfvplacer.internal.auto.master;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.internal.instance.Lines;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class ColumnGenerationTest {
    private static final int NODES = 3;
    private static final int MOST = 3;

    @Property(tries = 300, seed = "1")
    void onCountsAloneItsBoundAndItsFixingsKeepEveryPointBelowTheCutoff(@ForAll long seed) {
        var random = new Random(seed);
        MasterProblem problem = problem(random);
        var master = new RestrictedMaster(MasterPoint.of(problem, IndexedPlan.NONE), () -> false);
        List<Inequality> rows = Stream.generate(() -> Inequality.sparse(
                        random.ints(NODES, 0, 4).asDoubleStream().toArray(), 1 + random.nextInt(9)))
                .limit(2)
                .toList();
        rows.forEach(master::addCut);
        List<BranchingBound> branch = List.of(BranchingBound.atLeast(new int[] {0}, random.nextInt(2)));
        master.restrict(branch);
        var relaxation = new ColumnGeneration(master, Lines.context());
        ColumnGeneration.Result result = relaxation.solve(Double.POSITIVE_INFINITY, 0);
        double cutoff = result.bound() + 8 * random.nextDouble();
        List<BranchingBound> fixings = result.point() == null ? List.of() : relaxation.fixings(cutoff);

        boolean lostOne = false;
        for (MasterPoint point : wholePoints(problem)) {
            if (rows.stream().allMatch(row -> row.violation(point) <= 0)
                    && branch.get(0).holdsAt(point)) {
                boolean kept = fixings.stream().allMatch(fixing -> fixing.holdsAt(point));
                assertThat(point.value()).isGreaterThanOrEqualTo(kept ? result.bound() : cutoff);
                lostOne |= !kept;
            }
        }
        Statistics.collect(lostOne);
        Statistics.coverage(fixed -> fixed.check(true).percentage(share -> share > 30));
    }

    private static MasterProblem problem(Random random) {
        double[][] spare = new double[NODES][];
        Arrays.fill(spare, new double[] {MOST});
        double[][] cost = {random.ints(NODES, 1, 10).asDoubleStream().toArray()};
        var catalogue = new NfvCatalogue(new double[] {1}, cost, new double[][] {{1}}, spare, new long[1][NODES], true);
        return MasterProblem.onCountsAlone(Lines.attacked(MOST).withCatalogue(catalogue), Objective.STOP_EVERYTHING);
    }

    private static List<MasterPoint> wholePoints(MasterProblem problem) {
        int base = MOST + 1;
        return IntStream.range(0, base * base * base)
                .mapToObj(i -> IntStream.of(i % base, i / base % base, i / base / base)
                        .asDoubleStream()
                        .toArray())
                .map(counts -> new MasterPoint(problem, counts, List.of()))
                .toList();
    }
}
