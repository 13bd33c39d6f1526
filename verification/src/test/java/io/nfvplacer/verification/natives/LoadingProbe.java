package io.nfvplacer.verification.natives;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.Method;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.Solution;
import io.nfvplacer.spi.BackendUnavailableException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** A fresh JVM's first solves. It answers in a file, so that all output on its standard streams is the library's. */
final class LoadingProbe {
    private static final Instance INSTANCE = Instance.builder()
            .node(Node.of("s").withResource("cpu", 16))
            .node(Node.of("t").withResource("cpu", 16))
            .link("s", "t")
            .nfvType(NfvType.of("filter", 16, 130).withResource("cpu", 4))
            .attack(Attack.of("s", "t", 100))
            .build();

    private LoadingProbe() {}

    /** Takes the file, then backends in turn; eight threads race for each. */
    public static void main(String[] args) throws Exception {
        var answers = new LinkedHashSet<String>();
        var pool = Executors.newFixedThreadPool(8);
        try {
            for (String backend : List.of(args).subList(1, args.length)) {
                Callable<String> solve = () -> answer(backend);
                for (Future<String> answer : pool.invokeAll(Collections.nCopies(8, solve))) {
                    answers.add(answer.get());
                }
            }
        } finally {
            pool.shutdown();
        }
        Files.write(Path.of(args[0]), answers);
    }

    private static String answer(String backend) {
        Options options = Options.defaults().withMethod(Method.COMPACT);
        try {
            Solution solution =
                    Placer.solve(INSTANCE, backend.equals("default") ? options : options.withBackend(backend));
            return backend + " by " + solution.backend().replaceAll(":.*", "") + " " + solution.status() + " "
                    + solution.cost();
        } catch (BackendUnavailableException e) {
            return e.getMessage();
        }
    }
}
