package io.nfvplacer.benchmarks.full;

import io.nfvplacer.Instance;
import io.nfvplacer.io.FieldFamily;
import io.nfvplacer.io.Generator;
import io.nfvplacer.io.InstanceJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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
     * @param description {@code NODESxATTACKSxVICTIMSxDRAWS} for generated backbones, {@code field-NODESxDRAWS} for
     *     each family of the field recipe on such backbones, likewise {@code carpet-} and, at a tenth of its volumes,
     *     {@code faint-}, or a folder, or a folder and the start of the file names in
     *     it, such as {@code instances/bics-}. Commas join several.
     */
    static List<Instance> of(String description) {
        return Arrays.stream(description.split(",", -1)).flatMap(Workload::part).toList();
    }

    private static Stream<Instance> part(String description) {
        if (description.matches("\\d+(x\\d+){3}")) {
            int[] sizes = numbers(description);
            Generator paper = Generator.backbone(sizes[0]).withAttacks(sizes[1]).withTargets(sizes[2]);
            return IntStream.rangeClosed(1, sizes[3]).mapToObj(seed -> draw(paper, "backbone" + sizes[0], seed));
        } else if (description.matches("(field|carpet|faint)-\\d+x\\d+")) {
            String recipe = description.substring(0, description.indexOf('-'));
            int[] sizes = numbers(description.substring(recipe.length() + 1));
            FieldFamily[] families = FieldFamily.values();
            // Each has a seed of its own, and so a network of its own.
            return IntStream.range(0, families.length * sizes[1]).mapToObj(i -> {
                FieldFamily family = families[i % families.length];
                String name = recipe + sizes[0] + "-" + family.name().toLowerCase(Locale.ROOT);
                Generator backbone = Generator.backbone(sizes[0]);
                return draw(
                        recipe.equals("field")
                                ? backbone.withFieldRecipe(family)
                                : backbone.withCarpetRecipe(family, recipe.equals("faint") ? 0.1 : 1),
                        name,
                        i + 1);
            });
        }
        return read(description).stream();
    }

    private static int[] numbers(String description) {
        return Arrays.stream(description.split("x", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    private static Instance draw(Generator generator, String name, int seed) {
        return generator.withSeed(seed).generate().instance().toBuilder()
                .name(name + "-" + seed)
                .build();
    }

    private static List<Instance> read(String description) {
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
