package io.nfvplacer.operations.round;

import io.nfvplacer.Placement;
import io.nfvplacer.operations.rollout.Counts;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * How many filters a round asks for. One stops only if no plan within the hold has wanted it, all of the present plan's
 * are ready, and nothing casts doubt on that plan.
 *
 * @param asked the filters that should work
 * @param wanted what the next round is to remember
 * @param obstacle why no filter may stop in this round, if that is so
 */
record Scaling(Counts asked, WantedFilters wanted, Optional<String> obstacle) {
    static Scaling of(Memory last, Planner.Choice plan, Census census, Room room, Hold hold) {
        Counts running = census.running();
        // Nothing says why the filters of a first round run, so they get one hold.
        WantedFilters before = last.rounds == 0 ? WantedFilters.of(running) : last.wanted;
        boolean doubt = hold.inDoubt() || !plan.settled();
        WantedFilters wanted = before.next(plan.filters(), doubt ? 0 : hold.elapsed(), hold.seconds());
        Optional<String> obstacle = obstacle(plan, census, hold);
        Counts held = room.known(wanted.all());
        held = obstacle.isPresent() ? held.max(running) : held;
        Counts staying = plan.reason() == Planner.Reason.DISPLACES
                ? room.fill(plan.filters(), held.min(running))
                : plan.filters().max(held.min(running));
        // The listing may lag behind the manifests, so a held filter is also asked for if it is not listed.
        return new Scaling(room.fill(staying, held.min(room.known(last.asked))), wanted, obstacle);
    }

    /**
     * The time for which filters are held.
     *
     * @param elapsed the seconds since the last round
     * @param inDoubt whether flow records are missing
     */
    record Hold(double seconds, double elapsed, boolean inDoubt) {}

    private static Optional<String> obstacle(Planner.Choice plan, Census census, Hold hold) {
        if (hold.inDoubt()) {
            return Optional.of("flow records are missing");
        }
        if (!plan.settled()) {
            return Optional.of("the solve ran out of time");
        }
        return census.ready().covers(plan.filters())
                ? Optional.empty()
                : Optional.of("not all of the plan's filters are ready");
    }

    /** A count for every Deployment that exists or may exist, with those that grow first. */
    List<Placement> deployments(Census census, Counts askedBefore) {
        SortedSet<Counts.Slot> slots = new TreeSet<>(census.deployments());
        asked.max(askedBefore).entries().forEach(entry -> slots.add(new Counts.Slot(entry.node(), entry.type())));
        Counts running = census.running();
        return slots.stream()
                .map(slot -> new Placement(slot.node(), slot.type(), asked.get(slot.node(), slot.type())))
                .sorted(Comparator.comparing(entry -> entry.count() <= running.get(entry.node(), entry.type())))
                .toList();
    }
}
