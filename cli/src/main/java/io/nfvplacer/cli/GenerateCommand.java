package io.nfvplacer.cli;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.io.FieldFamily;
import io.nfvplacer.io.Generated;
import io.nfvplacer.io.Generator;
import io.nfvplacer.io.InstanceJson;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code placer generate}. */
@Command(
        name = "generate",
        description = "Draw a random instance that can be defended.",
        footer = "%nExamples:%n  placer generate --size 200 --seed 7 | placer solve -"
                + "%n  placer generate --size 200 --recipe field --family priced -o instance.json")
final class GenerateCommand extends TopologyCommand {
    enum RecipeName {
        PAPER,
        FIELD,
        CARPET
    }

    @Parameters(arity = "0..1", paramLabel = "TOPOLOGY", description = FORMATS)
    private @Nullable Path topology;

    @Option(names = "--size", paramLabel = "N", order = 1, description = "Use a synthetic backbone of N nodes instead.")
    private @Nullable Integer size;

    @Option(
            names = "--seed",
            paramLabel = "N",
            order = 2,
            description = "The same seed gives the same bytes. Default: 1.")
    private long seed = 1;

    @Option(
            names = {"--attacks", "--sources"},
            paramLabel = "N",
            order = 3,
            description =
                    "The number of sources, each with one attack or, in carpet, one on every victim. Default: 5; in"
                            + " field and carpet, up to 100 by the network's size.")
    private @Nullable Integer attacks;

    @Option(
            names = "--targets",
            paramLabel = "N",
            order = 4,
            description =
                    "The number of victims. Default: 1; in field, one for every 34 sources; in carpet, one for every 4.")
    private @Nullable Integer targets;

    @Option(
            names = "--recipe",
            paramLabel = "NAME",
            order = 5,
            description = "paper (default): a few attacks, small filters. field: many ingresses, 10 Gbps filters."
                    + " carpet: the same, but every ingress sends to every victim.")
    private @Nullable RecipeName recipe;

    @Option(
            names = "--family",
            paramLabel = "NAME",
            order = 6,
            description = "In field and carpet: plain, priced, sizes, kinds, inside, again or mixed (default).")
    private @Nullable FieldFamily family;

    @Option(
            names = "--scale",
            paramLabel = "FACTOR",
            order = 7,
            description = "In carpet, multiply all volumes by this. Default: 1.")
    private @Nullable Double scale;

    GenerateCommand(Console console) {
        super(console);
    }

    @Override
    List<Path> sources() {
        return Stream.ofNullable(topology).toList();
    }

    @Override
    int run() {
        if (recipe == RecipeName.PAPER && family != null) {
            throw new InvalidInputException(
                    "", "the paper's recipe has no families. Give --recipe field, or no --family.");
        }
        Generator generator = generator().withSeed(seed);
        generator = attacks == null ? generator : generator.withAttacks(attacks);
        generator = targets == null ? generator : generator.withTargets(targets);
        if (recipe == RecipeName.CARPET) {
            generator = generator.withCarpetRecipe(
                    Objects.requireNonNullElse(family, FieldFamily.MIXED), Objects.requireNonNullElse(scale, 1.0));
        } else if (scale != null) {
            throw new InvalidInputException("--scale", "only the carpet recipe takes it. Add --recipe carpet.");
        } else if (recipe == RecipeName.FIELD || family != null) {
            generator = generator.withFieldRecipe(Objects.requireNonNullElse(family, FieldFamily.MIXED));
        }
        Generated generated = console.descriptors().withOutputDiverted(generator::generate);
        emit(InstanceJson.toJson(generated.instance()));
        console.tell("Redraws until the instance could be defended: " + generated.redraws() + ".");
        return ExitCode.RESULT;
    }

    private Generator generator() {
        if (topology != null && size == null) {
            return Generator.on(afterWarnings(importer(topology).readNetwork()));
        }
        if (topology == null && size != null) {
            return Generator.backbone(size);
        }
        throw new InvalidInputException("", "generate needs one network. Give either a TOPOLOGY or --size N.");
    }
}
