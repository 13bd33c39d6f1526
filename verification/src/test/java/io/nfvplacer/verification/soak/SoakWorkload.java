package io.nfvplacer.verification.soak;

import io.nfvplacer.Attack;
import io.nfvplacer.Cancellation;
import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import io.nfvplacer.Method;
import io.nfvplacer.Model;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import java.time.Duration;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;

/** A seeded mix of small solves, over every backend, model and method, and every way for a solve to end. */
final class SoakWorkload {
    private static final class ListenerFault extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final List<String> backends;
    private final SortedMap<String, Integer> endings = new TreeMap<>();

    SoakWorkload(List<String> backends) {
        this.backends = backends;
    }

    /** How often each status, or an exception, was the answer. */
    SortedMap<String, Integer> endings() {
        return endings;
    }

    void solve(int seed) {
        var random = new SplittableRandom(seed);
        Options options = Options.defaults().withBackend(backends.get(seed % backends.size()));
        options = disturbed(varied(options, random), random);
        String ending;
        try {
            ending = Placer.solve(instance(random), options).status().name();
        } catch (ListenerFault expected) {
            ending = "exception";
        } finally {
            Thread.interrupted();
        }
        endings.merge(ending, 1, Integer::sum);
    }

    private static Options varied(Options options, SplittableRandom random) {
        return switch (random.nextInt(10)) {
            case 0 -> options.withModel(Model.NODE_ARC).withPenalty(20);
            case 1 -> options.withModel(Model.ARC_PATH).withPenalty(20);
            case 2 -> options.withMethod(Method.EXP);
            case 3, 4 -> options.withMethod(Method.LCG);
            case 5, 6 -> options.withMethod(Method.COMPACT);
            default -> options;
        };
    }

    // A listener is called in the middle of a solve, often under native frames.
    private static Options disturbed(Options options, SplittableRandom random) {
        var cancellation = new Cancellation();
        Thread caller = Thread.currentThread();
        return switch (random.nextInt(10)) {
            case 0 -> options.withCancellation(cancellation).withListener(progress -> cancellation.cancel());
            case 1 -> options.withListener(progress -> caller.interrupt());
            case 2 -> options.withTimeLimit(Duration.ofNanos(random.nextInt(100_000, 3_000_000)));
            case 3 ->
                options.withListener(progress -> {
                    throw new ListenerFault();
                });
            default -> options;
        };
    }

    /** A ring with a chord. Some draws have too few CPUs to be defended. */
    private static Instance instance(SplittableRandom random) {
        int size = random.nextInt(5, 9);
        var builder = Instance.builder().nfvType(NfvType.of("filter", 16, 130).withResource("cpu", 4));
        for (int v = 0; v < size; v++) {
            builder.node(Node.of("n" + v).withResource("cpu", 4 * random.nextInt(6)));
            builder.link(Link.of("n" + v, "n" + ((v + 1) % size)).withBandwidth(random.nextInt(40, 200)));
        }
        return builder.link("n1", "n4")
                .attack(Attack.of("n0", "n3", random.nextInt(20, 100)))
                .attack(Attack.of("n1", "n3", random.nextInt(20, 100)))
                .build();
    }
}
