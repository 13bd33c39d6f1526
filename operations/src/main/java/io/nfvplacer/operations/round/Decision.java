package io.nfvplacer.operations.round;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.Options;
import io.nfvplacer.Placement;
import io.nfvplacer.Solution;
import io.nfvplacer.io.ComputeSource;
import io.nfvplacer.io.Imported;
import io.nfvplacer.operations.rollout.Counts;
import io.nfvplacer.operations.rules.Policer;
import io.nfvplacer.operations.rules.Policers;
import io.nfvplacer.operations.rules.Victim;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** All that one round decides, step by step. Immutable. */
public final class Decision {
    /**
     * How rounds are made.
     *
     * @param options with a time limit for all solves together
     */
    public record Settings(Duration hold, Options options) {}

    final Memory last;
    final Observation seen;
    final double hold;
    final RoundClock clock;
    final Envelope envelope;
    final Instance instance;
    final Census census;
    final Room room;
    final Planner.Choice plan;
    final Scaling scaling;
    /** By the attack's id, the volume that flows now. */
    final Map<String, Double> flowing;

    final Shares steering;
    final List<Policer> policers;
    final List<String> warnings = new ArrayList<>();

    /** Decides. The function counts the cluster's filters of an instance. */
    public Decision(
            Memory last,
            Observation seen,
            Instant now,
            Settings settings,
            Site site,
            ComputeSource cluster,
            Function<Instance, Census> count) {
        this.last = last;
        this.seen = seen;
        hold = RoundClock.seconds(settings.hold());
        clock = last.rounds == 0
                ? RoundClock.start(now)
                : last.clock.next(now, seen.settings().window(), settings.hold());
        envelope = site.known(last.envelope, warnings::add).next(seen, clock.elapsed(), hold);
        Imported imported = site.with(envelope, cluster);
        warnings.addAll(imported.warnings());
        instance = imported.instance();
        census = count.apply(instance);

        var time = new TimeShares(settings.options());
        room = new Room(instance, time.budget());
        plan = new Planner(instance, room, last, time).choose(seen.incomplete());
        scaling = Scaling.of(last, plan, census, room, new Scaling.Hold(hold, clock.elapsed(), seen.incomplete()));

        Counts working = census.ready().min(scaling.asked());
        flowing = envelope.flowing(seen);
        steering = new Steering(instance, working, flowing)
                .choose(last.steered, plan.solution().filtering(), last.shares, time);
        policers = new Policers(instance, envelope.prefixes(), seen.packetSize(), warnings::add)
                .of(steering.filtering(), working.entries());
    }

    /** What the next round starts from. */
    public Memory memory() {
        return new Memory(
                last.rounds + 1,
                clock,
                envelope,
                scaling.wanted(),
                plan.filters(),
                plan.solution().filtering(),
                scaling.asked(),
                steering.filtering());
    }

    /** The network with the held attacks, and with the cluster's room and filters. */
    public Instance instance() {
        return instance;
    }

    /** The plan for that instance. */
    public Solution solution() {
        return plan.solution();
    }

    /** The filters that should work, for each Deployment. */
    public List<Placement> deployments() {
        return scaling.deployments(census, room.known(last.asked));
    }

    /** The policers for the filters that are ready and stay. */
    public List<Policer> policers() {
        return policers;
    }

    /** What the rules may let through of the traffic to each victim: of what flows now, or of all that is held. */
    SortedMap<Victim, Double> leaks(boolean onlyFlowing) {
        return byVictim(instance.attacks(), attack -> {
            double spared = onlyFlowing ? attack.volume() - flowing.getOrDefault(attack.id(), 0.0) : 0;
            return Math.max(0, steering.leaks().getOrDefault(attack.id(), 0.0) - spared);
        });
    }

    static SortedMap<Victim, Double> byVictim(List<Attack> attacks, ToDoubleFunction<Attack> amount) {
        SortedMap<Victim, Double> sums = new TreeMap<>();
        attacks.forEach(attack -> sums.merge(Victim.of(attack), amount.applyAsDouble(attack), Double::sum));
        return sums;
    }
}
