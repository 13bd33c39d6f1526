package io.nfvplacer.cli;

import io.nfvplacer.Instance;
import io.nfvplacer.Solution;
import io.nfvplacer.io.SolutionJson;
import io.nfvplacer.operations.ManifestWriter;
import io.nfvplacer.operations.Manifests;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code placer manifests}. */
@Command(
        name = "manifests",
        description = "Write the Kubernetes Deployments that carry out a solution.",
        footer = "%nExample:%n  placer manifests now.json plan.json --template filter.yaml | kubectl apply -f -")
final class ManifestsCommand extends Subcommand {
    static final String SITE_LABEL = "The host label whose value is a node's id. Default: topology.kubernetes.io/zone.";
    static final String TEMPLATE = "The filter's Deployment: one for all NFV types, or one each.";
    static final String FORMAT = "yaml (default), or json for one List.";

    /** The forms in which manifests are printed. */
    enum Syntax {
        YAML,
        JSON;

        String of(Manifests manifests) {
            return this == JSON ? manifests.toJson() : manifests.toYaml();
        }
    }

    @Parameters(index = "0", paramLabel = "INSTANCE", description = INSTANCE)
    private Path instanceFile = Path.of("");

    @Parameters(index = "1", paramLabel = "SOLUTION", description = "Its solution, from solve --format json.")
    private Path solutionFile = Path.of("");

    @Option(names = "--template", paramLabel = "YAML", required = true, order = 1, description = TEMPLATE)
    private List<Path> templates = new ArrayList<>();

    /** The rest of {@code --template *.yaml}. An option with many values would swallow INSTANCE and SOLUTION. */
    @Parameters(index = "2..*", hidden = true)
    private List<Path> moreTemplates = new ArrayList<>();

    @Option(names = "--site-label", paramLabel = "KEY", order = 2, description = SITE_LABEL)
    private @Nullable String siteLabel;

    @Option(names = "--format", paramLabel = "FORMAT", order = 3, description = FORMAT)
    private Syntax syntax = Syntax.YAML;

    ManifestsCommand(Console console) {
        super(console);
    }

    @Override
    List<Path> sources() {
        return Stream.concat(Stream.of(instanceFile, solutionFile), templateFiles())
                .toList();
    }

    private Stream<Path> templateFiles() {
        return Stream.concat(templates.stream(), moreTemplates.stream());
    }

    @Override
    int run() {
        Instance instance = readInstance(instanceFile);
        Solution solution = read(solutionFile, SolutionJson::read, SolutionJson::read);
        ManifestWriter writer = writer();
        Manifests manifests = carryOut(solutionFile, () -> writer.write(instance, solution));
        manifests.warnings().forEach(console::warn);
        emit(syntax.of(manifests));
        return ExitCode.RESULT;
    }

    private ManifestWriter writer() {
        ManifestWriter writer =
                ManifestWriter.of(templateFiles().map(this::input).toList());
        return siteLabel == null ? writer : writer.withSiteLabel(siteLabel);
    }
}
