package io.nfvplacer.cli;

import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Solution;
import io.nfvplacer.io.SolutionJson;
import io.nfvplacer.io.inventory.NodeDirectory;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Warnings;
import io.nfvplacer.operations.Nftables;
import io.nfvplacer.operations.RuleWriter;
import io.nfvplacer.operations.Rules;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code placer rules}. */
@Command(
        name = "rules",
        description = "Write the policers that hand each node's filters their traffic.",
        footer = "%nExample:%n  placer rules now.json plan.json --attacks attacks.csv \\%n"
                + "      --format nftables --node paris | nft -f -")
final class RulesCommand extends Subcommand {
    /** The forms in which rules are printed. */
    enum Syntax {
        JSON,
        NFTABLES
    }

    @Parameters(index = "0", paramLabel = "INSTANCE", description = INSTANCE)
    private Path instanceFile = Path.of("");

    @Parameters(index = "1", paramLabel = "SOLUTION", description = "Its solution, from solve --format json.")
    private Path solutionFile = Path.of("");

    @Option(
            names = "--attacks",
            paramLabel = "CSV",
            required = true,
            order = 1,
            description = "Each attack's id and prefixes, as placer attacks writes them.")
    private Path attacks = Path.of("");

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            order = 2,
            description = "json (default), or nftables for one node.")
    private Syntax syntax = Syntax.JSON;

    @Option(names = "--node", paramLabel = "ID", order = 3, description = "Only this node's rules.")
    private @Nullable String node;

    @Option(
            names = "--packet-size",
            paramLabel = "BYTES",
            order = 4,
            description = "The same as for attacks: also limit packets a second.")
    private @Nullable Integer packetSize;

    @Option(
            names = "--scenario",
            paramLabel = "NAME",
            order = 5,
            description = "The scenario that has come, of several.")
    private @Nullable String scenario;

    @Option(names = "--failed", paramLabel = "ID", order = 6, description = "Take the plan's failover for this node.")
    private @Nullable String failed;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 7,
            description = "The code page of a table that is not Unicode.")
    private @Nullable Charset encoding;

    @Mixin
    private NftablesOptions marks = new NftablesOptions();

    RulesCommand(Console console) {
        super(console);
    }

    @Override
    List<Path> sources() {
        return List.of(instanceFile, solutionFile, attacks);
    }

    @Override
    int run() {
        Nftables nftables = marks.nftables();
        if (syntax == Syntax.NFTABLES && node == null) {
            throw new InvalidInputException("--format", "a ruleset is for one router. Give its node with --node.");
        }
        Instance instance = readInstance(instanceFile);
        Solution solution = read(solutionFile, SolutionJson::read, SolutionJson::read);
        Optional<String> only = Optional.ofNullable(node).map(name -> id(instance, name, "--node"));
        RuleWriter writer = writer(instance);
        Rules rules = carryOut(solutionFile, () -> writer.write(instance, solution));
        String result = syntax == Syntax.NFTABLES
                ? nftables.ruleset(rules, only.orElseThrow())
                : only.map(rules::at).orElse(rules).toJson();
        rules.warnings().forEach(console::warn);
        emit(result);
        return ExitCode.RESULT;
    }

    private RuleWriter writer(Instance instance) {
        RuleWriter writer = RuleWriter.of(input(attacks));
        writer = encoding == null ? writer : writer.withEncoding(encoding);
        writer = packetSize == null ? writer : writer.withPacketSize(packetSize);
        writer = scenario == null ? writer : writer.withScenario(scenario);
        return failed == null ? writer : writer.withFailed(id(instance, failed, "--failed"));
    }

    /** A slip of the hand must not give a ruleset without policers. */
    private static String id(Instance instance, String name, String option) {
        return new NodeDirectory(instance.nodes(), new Warnings()).resolve(name, Place.of(option));
    }
}
