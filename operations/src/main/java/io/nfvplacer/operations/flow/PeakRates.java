package io.nfvplacer.operations.flow;

import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import java.util.Arrays;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;

/**
 * Finds the most traffic in any span of a given length, for each of many groups of flows.
 *
 * <p>A flow is spread evenly from its start to its end, so a group's rate is a step function. Its steps are summed by
 * their time and sorted, and the span slides over them. If all steps do not fit in memory, times are rounded to at most
 * a hundredth of the span, and the groups are taken in batches, each with a pass over the log.
 */
final class PeakRates {
    private static final int TICKS_IN_SPAN = 100;
    /** A step's key is its group above these bits, and its time in them. */
    private static final int TIME_BITS = Long.numberOfTrailingZeros(Timestamps.END_OF_TIME) + 1;

    private static final int MOST_GROUPS = 1 << (Long.SIZE - 2 - TIME_BITS);

    private final FlowLog log;
    private final long spanMillis;
    private final double windowMillis;
    private final int mostSteps;

    PeakRates(FlowLog log, long spanMillis, double windowMillis) {
        this(log, spanMillis, windowMillis, InputLimit.FLOW_TIMES.most());
    }

    PeakRates(FlowLog log, long spanMillis, double windowMillis, int mostSteps) {
        this.log = log;
        this.spanMillis = spanMillis;
        this.windowMillis = windowMillis;
        this.mostSteps = mostSteps;
    }

    /**
     * For each group, the bytes or packets that a whole window would hold at its highest rate. A flow without a time is
     * spread over the window.
     *
     * @param groupOf the group of a key, or -1 to pass over its flows
     */
    double[] of(int groups, LongToIntFunction groupOf, boolean inPackets) {
        var amounts = new double[groups];
        var flows = new long[groups];
        var first = new long[groups];
        var last = new long[groups];
        Arrays.fill(first, Long.MAX_VALUE);
        if (groups > 0) {
            log.forEach((key, traffic) -> {
                int group = groupOf.applyAsInt(key);
                if (group >= 0 && traffic.hasTime()) {
                    flows[group]++;
                    first[group] = Math.min(first[group], traffic.end() - traffic.duration());
                    last[group] = Math.max(last[group], traffic.end());
                } else if (group >= 0) {
                    amounts[group] += traffic.amount(inPackets);
                }
            });
        }
        long exactSteps = IntStream.range(0, groups)
                .mapToLong(group -> mostStepsOf(flows[group], last[group] - first[group]))
                .sum();
        long tick = exactSteps <= mostSteps ? 1 : coarseTick();
        for (int from = 0, to = 0; from < groups; from = to) {
            for (long steps = 0; to < groups && to - from < MOST_GROUPS; to++) {
                steps += mostStepsOf(flows[to], (last[to] - first[to]) / tick);
                if (steps > mostSteps && to > from) {
                    break;
                }
            }
            slide(steps(groupOf, from, to, tick, inPackets), spanMillis / tick, from, amounts);
        }
        return amounts;
    }

    private static long mostStepsOf(long flows, long ticks) {
        return flows == 0 ? 0 : Math.min(2 * flows, ticks + 3);
    }

    /** It divides both a second and the span, so that times in whole seconds stay exact. */
    private long coarseTick() {
        long tick = Math.max(1, Math.min(1000, spanMillis / TICKS_IN_SPAN));
        while (1000 % tick != 0 || spanMillis % tick != 0) {
            tick--;
        }
        return tick;
    }

    /** The changes of rate, in bytes or packets a tick, of a range of groups. An instant lasts one tick. */
    private SparseSums steps(LongToIntFunction groupOf, int from, int to, long tick, boolean inPackets) {
        var steps = new SparseSums();
        log.forEach((key, traffic) -> {
            int group = groupOf.applyAsInt(key);
            if (group >= from && group < to && traffic.hasTime()) {
                long start = (Math.max(0, traffic.end() - traffic.duration()) + tick / 2) / tick;
                long end = Math.max(start + 1, (traffic.end() + tick / 2) / tick);
                double rate = traffic.amount(inPackets) / (double) (end - start);
                long base = (long) (group - from) << TIME_BITS;
                steps.add(base + start, rate);
                steps.add(base + end, -rate);
                InputLimit.FLOW_TIMES.check(steps.size(), () -> Place.of("the flow records"));
            }
        });
        return steps;
    }

    private void slide(SparseSums steps, long span, int firstGroup, double[] amounts) {
        long[] times = steps.sortedKeys();
        double[] changes = Arrays.stream(times).mapToDouble(steps::get).toArray();
        for (int from = 0, to = 0; from < times.length; from = to) {
            long group = times[from] >>> TIME_BITS;
            while (to < times.length && times[to] >>> TIME_BITS == group) {
                to++;
            }
            amounts[firstGroup + (int) group] +=
                    most(times, changes, from, to, span) * windowMillis / (double) spanMillis;
        }
    }

    /** The amount in the span is linear between the moments at which either of its ends meets a step. */
    private static double most(long[] times, double[] changes, int from, int to, long span) {
        double most = 0;
        double amount = 0;
        double rateAtFront = 0;
        double rateAtBack = 0;
        long now = times[from];
        for (int front = from, back = from; front < to; ) {
            boolean frontIsNext = times[front] <= times[back] + span;
            long next = frontIsNext ? times[front] : times[back] + span;
            amount += (rateAtFront - rateAtBack) * (double) (next - now);
            most = Math.max(most, amount);
            now = next;
            if (frontIsNext) {
                rateAtFront += changes[front++];
            } else {
                rateAtBack += changes[back++];
            }
        }
        return most;
    }
}
