package io.nfvplacer.internal.standing.heuristic;

import io.nfvplacer.internal.auto.Auto;
import io.nfvplacer.internal.auto.heuristic.PrimalHeuristic;
import io.nfvplacer.internal.auto.master.ColumnGeneration;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.plan.IncumbentListener;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import io.nfvplacer.internal.standing.subproblem.StandingSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Plans for one scenario that survive a failure, by annealing on a {@link SharedBackup}. A low level L spreads the
 * filters over dear nodes, and a high one makes the backups dear. So short runs try several, and longer ones the best.
 */
public final class BackupSearch implements PrimalHeuristic {
    /** Each level, and each long run, is at least this many times the last. */
    private static final double GROWTH = 1.3;

    /** The search for a level ends after so many in a row that are no better, or after so many in all. */
    private static final int PATIENCE = 3;

    private static final int MOST_LEVELS = 10;

    /** The first level is this share of the whole volume. */
    private static final double FIRST_LEVEL = 0.03;

    /** The annealing's work for each attack: on every level, on the best two, and on the best. */
    private static final double SHORT_RUN = 30_000;

    private static final double MIDDLE_RUN = 150_000;
    private static final double LONG_RUN = 600_000;

    /** A small instance is soon proven anyway, and a large one would wait too long. The runs are longest at this size. */
    private static final double USUAL_ATTACKS = 50;

    /** The effort for each attack. The more there are, the slower are the heuristics that ask the oracle. */
    private static final double EFFORT_PER_ATTACK = 0.1;

    private final StandingSearch search;
    private final IndexedInstance instance;
    private @Nullable Level best;
    private double length = LONG_RUN;
    private int failures;

    /** One level, with the cheapest plan that it has given. */
    private final class Level {
        private final SharedBackup backup;
        private final Incumbent annealed;
        private @Nullable IndexedPlan plan;
        private double cost = Double.POSITIVE_INFINITY;

        Level(double level) {
            backup = new SharedBackup(instance, level);
            annealed = new Incumbent(
                    backup.instance(),
                    Objective.STOP_EVERYTHING,
                    search.context().aside(),
                    0,
                    IncumbentListener.NONE);
        }

        /** Returns about how much work it took. */
        long anneal(double work) {
            double size = instance.activeAttacks().length / USUAL_ATTACKS;
            double each = work * Math.min(1, Math.min(size, 3 / size));
            IndexedPlan last = Auto.sketch(backup.instance(), search.context().aside(), annealed, each);
            backup.withFailovers(annealed.best().orElse(last), search.context())
                    .filter(found -> found.cost(instance.catalogue()) < cost)
                    .ifPresent(found -> {
                        plan = found;
                        cost = found.cost(instance.catalogue());
                    });
            return (long) (each * instance.activeAttacks().length);
        }

        void offer() {
            if (plan != null && cost < search.incumbent().value()) {
                search.offer(plan);
            }
        }
    }

    public BackupSearch(StandingSearch search) {
        this.search = search;
        instance = search.problem().instance();
    }

    /** Offers a first plan, if it finds one. */
    public void findPlan() {
        double[] sizes = Arrays.stream(instance.catalogue().capacity())
                .filter(size -> size > 0)
                .toArray();
        if (!search.problem().hasFailures()
                || instance.scenarioCount() != 1
                || instance.activeAttacks().length == 0
                || sizes.length == 0) {
            return;
        }
        String before = search.context().log().turnTo(name());
        List<Level> levels = shortRuns(sizes);
        levels.stream().limit(2).forEach(level -> level.anneal(MIDDLE_RUN));
        best = levels.stream()
                .min(Comparator.comparingDouble(level -> level.cost))
                .orElse(null);
        if (best != null) {
            best.offer();
            improve(best);
        }
        search.context().log().turnTo(before);
    }

    @Override
    public String name() {
        return "shared backup";
    }

    @Override
    public double effort() {
        // Once others have found a cheaper plan, the backup's limits stand in the way.
        boolean leads = best != null && best.cost <= search.incumbent().value();
        return leads ? EFFORT_PER_ATTACK * instance.activeAttacks().length / (1 + (double) failures * failures) : 0;
    }

    @Override
    public long run(ColumnGeneration relaxation, MasterPoint point) {
        return improve(Objects.requireNonNull(best));
    }

    private long improve(Level level) {
        double before = level.cost;
        long work = level.anneal(length);
        level.offer();
        failures = level.cost < before ? 0 : failures + 1;
        length *= GROWTH;
        return work;
    }

    /** The levels that gave a plan, the cheapest first. The first plan is offered at once. */
    private List<Level> shortRuns(double[] sizes) {
        List<Level> levels = new ArrayList<>();
        double height = FIRST_LEVEL * instance.totalVolume();
        for (int tried = 0, worse = 0;
                tried < MOST_LEVELS && worse < PATIENCE && !search.context().shouldStop();
                tried++) {
            height = multipleFrom(sizes, height);
            var level = new Level(height);
            level.anneal(SHORT_RUN);
            worse = levels.isEmpty() || level.cost < levels.get(0).cost ? 0 : worse + 1;
            if (level.plan != null) {
                levels.add(level);
                levels.sort(Comparator.comparingDouble(each -> each.cost));
            }
            if (search.incumbent().best().isEmpty()) {
                level.offer();
            }
            height *= GROWTH;
        }
        return levels;
    }

    /** The least multiple of one type's capacity that is at least this. */
    private static double multipleFrom(double[] sizes, double least) {
        return Arrays.stream(sizes)
                .map(size -> size * Math.ceil(least / size))
                .min()
                .orElseThrow();
    }
}
