package io.nfvplacer.cli;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.io.Generated;
import io.nfvplacer.io.Generator;
import io.nfvplacer.io.InstanceJson;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code placer generate}. */
@Command(
        name = "generate",
        description = "Draw a random instance that can be defended, by the paper's recipe.",
        footer = "%nExample:%n  placer generate --size 200 --seed 7 | placer solve -")
final class GenerateCommand extends TopologyCommand {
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

    @Option(names = "--attacks", paramLabel = "N", order = 3, description = "The number of attacks. Default: 5.")
    private int attacks = 5;

    @Option(names = "--targets", paramLabel = "N", order = 4, description = "The number of victims. Default: 1.")
    private int targets = 1;

    GenerateCommand(Console console) {
        super(console);
    }

    @Override
    List<Path> sources() {
        return Stream.ofNullable(topology).toList();
    }

    @Override
    int run() {
        Generator generator = generator().withSeed(seed).withAttacks(attacks).withTargets(targets);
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
