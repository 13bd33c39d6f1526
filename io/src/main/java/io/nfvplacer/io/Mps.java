package io.nfvplacer.io;

import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Method;
import io.nfvplacer.Placer;
import io.nfvplacer.io.mps.MpsWriter;
import java.nio.file.Path;

/** Model 1 as free MPS, so that any solver can check a result. Its optimum is the cost of the best plan. Thread-safe. */
public final class Mps {
    private Mps() {}

    /**
     * The text of the file, all in ASCII. It needs no backend.
     *
     * @param method {@link Method#COMPACT} or {@link Method#EXP}
     * @throws InvalidInputException for another method, or too many paths
     */
    public static String toText(Instance instance, Method method) {
        return toText(instance, method, 0);
    }

    /** The same for a plan that survives so many failed nodes, 0 or 1, with every case stated. */
    public static String toText(Instance instance, Method method, int survive) {
        return MpsWriter.text(instance.name(), Placer.formulate(instance, method, survive));
    }

    /** Replaces a file whole or not at all, as {@link OutputFile#write(Path, String)} does. */
    public static void write(Instance instance, Method method, Path file) {
        OutputFile.write(file, toText(instance, method));
    }
}
