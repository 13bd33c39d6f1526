package io.nfvplacer.benchmarks.full;

import io.nfvplacer.Instance;
import io.nfvplacer.io.Generator;
import io.nfvplacer.io.InstanceJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The instances of a benchmark. */
final class Workload {
    /** Ten networks of 30 nodes, which even {@code exp} solves. */
    static final String DEFAULT = "30x5x1x10";

    private Workload() {}

    /**
     * Reads or draws instances.
     *
     * @param description {@code NODESxATTACKSxVICTIMSxDRAWS} for generated backbones, or a folder, or a folder and the
     *     start of the file names in it, such as {@code instances/bics-}
     */
    static List<Instance> of(String description) {
        if (description.matches("\\d+(x\\d+){3}")) {
            int[] sizes = Arrays.stream(description.split("x", -1))
                    .mapToInt(Integer::parseInt)
                    .toArray();
            return IntStream.rangeClosed(1, sizes[3])
                    .mapToObj(seed -> Generator.backbone(sizes[0])
                            .withAttacks(sizes[1])
                            .withTargets(sizes[2])
                            .withSeed(seed)
                            .generate()
                            .instance()
                            .toBuilder()
                            .name("backbone" + sizes[0] + "-" + seed)
                            .build())
                    .toList();
        }
        Path path = Path.of(description).toAbsolutePath();
        boolean whole = Files.isDirectory(path);
        try (Stream<Path> files = Files.list(whole ? path : Objects.requireNonNull(path.getParent()))) {
            List<Instance> instances = files.filter(file -> file.toString().endsWith(".json")
                            && (whole || file.toString().startsWith(path.toString())))
                    .sorted()
                    .map(file -> InstanceJson.read(file).toBuilder()
                            .name(file.getFileName().toString().replace(".json", ""))
                            .build())
                    .toList();
            if (instances.isEmpty()) {
                throw new IllegalArgumentException("No JSON instance matches " + description + ".");
            }
            return instances;
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
