package io.nfvplacer;

import java.util.List;
import java.util.OptionalInt;

/**
 * What gets through of the attacks of one priority, on their weakest paths. With several cases, each figure is that of its
 * worst case.
 *
 * @param priority empty for the attacks that have none, which come last
 * @param volume what these attacks send
 * @param bound a proven lower bound on the leak of any plan that does as well for the higher priorities; 0 in an audit
 * @param proven whether no such plan leaks less, to a relative 1e-5. With several cases, this refers to the sum of their
 *     leaks. It is false in an audit.
 * @param bottleneck the ids of full nodes at which more compute, added to all of them, would let more be stopped. It is empty
 *     if only money, a licence or a type for the attack's kind is missing, and in an audit.
 */
public record PriorityLeak(
        OptionalInt priority, double volume, double leak, double bound, boolean proven, List<String> bottleneck) {
    /** Copies the list. */
    public PriorityLeak {
        bottleneck = List.copyOf(bottleneck);
    }
}
