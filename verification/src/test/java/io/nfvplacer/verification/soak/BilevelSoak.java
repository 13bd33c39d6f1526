package io.nfvplacer.verification.soak;

import io.nfvplacer.Cancellation;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Runs a {@link BilevelTrial} for each of many seeds, under a watchdog. It prints each seed that fails, and where each
 * that overruns was at work. It fails on a wrong answer, an exception, or a call that ignores its cancellation.
 */
public final class BilevelSoak {
    private static final long PATIENCE_SECONDS = 20;

    private enum Ending {
        PASSED,
        SLOW,
        FAILED
    }

    private BilevelSoak() {}

    /** Takes the number of seeds, then the first. */
    public static void main(String[] args) throws InterruptedException {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 1000;
        int first = args.length > 1 ? Integer.parseInt(args[1]) : 0;
        SortedMap<Ending, Integer> endings = new TreeMap<>();
        for (int seed = first; seed < first + count; seed++) {
            endings.merge(watch(seed), 1, Integer::sum);
        }
        System.out.println("Endings: " + endings);
        if (endings.containsKey(Ending.FAILED)) {
            throw new IllegalStateException("Some seeds failed.");
        }
    }

    private static Ending watch(int seed) throws InterruptedException {
        var cancellation = new Cancellation();
        var trial = new BilevelTrial(seed, cancellation);
        var task = new FutureTask<>(trial, Ending.PASSED);
        var worker = new Thread(task, "seed " + seed);
        worker.setDaemon(true);
        worker.start();
        try {
            if (ends(task)) {
                return Ending.PASSED;
            }
            System.out.println(trial + " is slow at " + Arrays.toString(worker.getStackTrace()));
            cancellation.cancel();
            if (ends(task)) {
                return Ending.SLOW;
            }
            throw new IllegalStateException(trial + " hangs at " + Arrays.toString(worker.getStackTrace()));
        } catch (ExecutionException failure) {
            System.out.println(trial + " failed:");
            failure.getCause().printStackTrace(System.out);
            return Ending.FAILED;
        }
    }

    private static boolean ends(FutureTask<Ending> task) throws InterruptedException, ExecutionException {
        try {
            task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
            return true;
        } catch (TimeoutException overrun) {
            return false;
        }
    }
}
