package io.nfvplacer.operations;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Options;
import io.nfvplacer.Placement;
import io.nfvplacer.io.Importer;
import io.nfvplacer.io.Input;
import io.nfvplacer.operations.kubernetes.Deployments;
import io.nfvplacer.operations.kubernetes.ObjectNames;
import io.nfvplacer.operations.rollout.Counts;
import io.nfvplacer.operations.round.Census;
import io.nfvplacer.operations.round.Decision;
import io.nfvplacer.operations.round.Site;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * Makes the rounds of a live defence. A round is a function of the last state, the measurements and the time: it touches no
 * file and changes nothing. Only a solve that meets its time limit depends on the machine. Immutable: each {@code with}
 * method returns a copy.
 *
 * <pre>{@code
 * Defender defender = Defender.of(Importer.of(links).withTypes(types), List.of(template));
 * Round round = defender.round(state, flows.tolerant(true).read(files), Cluster.read(listing), Instant.now());
 * state = round.state();
 * }</pre>
 */
public final class Defender {
    private static final Duration HOLD = Duration.ofMinutes(10);
    private static final Duration TIME_LIMIT = Duration.ofSeconds(10);

    private final Site site;
    private final List<Input> templates;
    private final String siteLabel;
    private final Decision.Settings settings;

    private Defender(Site site, List<Input> templates, String siteLabel, Decision.Settings settings) {
        this.site = site;
        this.templates = templates;
        this.siteLabel = siteLabel;
        this.settings = settings;
    }

    /**
     * Starts from the network and the filters' Deployments.
     *
     * @param network with its tables of nodes and types. Each round gives it the attacks and the cluster.
     * @param templates as for {@link ManifestWriter#of}
     * @throws InvalidInputException if the network cannot be read
     */
    public static Defender of(Importer network, List<Input> templates) {
        return new Defender(
                new Site(network),
                List.copyOf(templates),
                ObjectNames.ZONE,
                new Decision.Settings(HOLD, Options.defaults().withTimeLimit(TIME_LIMIT)));
    }

    /** Sets how long an attack is planned for after it was seen, and a filter kept after that. The default is 600 s. */
    public Defender withHold(Duration hold) {
        if (hold.isNegative()) {
            throw new InvalidInputException("--hold", "it is negative. Give seconds, such as 600.");
        }
        return new Defender(site, templates, siteLabel, new Decision.Settings(hold, settings.options()));
    }

    /**
     * Sets how to solve. The time limit is for all solves of a round, and is 10 s if there is none. A budget limits the
     * price of all filters that run at the same time. Every solve is a best effort.
     */
    public Defender withOptions(Options options) {
        if (options.survive() > 0) {
            throw new InvalidInputException(
                    "survive", "a round replaces the filters that have failed, and keeps no spares. Leave it out.");
        }
        Options limited = options.withTimeLimit(options.timeLimit().orElse(TIME_LIMIT));
        return new Defender(site, templates, siteLabel, new Decision.Settings(settings.hold(), limited));
    }

    /** Sets the host label whose value is a node's id, as in {@link Cluster#withSiteLabel}. */
    public Defender withSiteLabel(String key) {
        return new Defender(site, templates, ObjectNames.siteLabel(key), settings);
    }

    /**
     * Decides one round.
     *
     * @param measured the last window. Read it {@linkplain FlowImporter#tolerant tolerantly}, so that a missing file does
     *     not keep the round from replacing filters.
     * @param cluster a fresh listing. It gets this defender's templates and site label, and the round's time.
     * @throws InvalidInputException if a table names a node that the network lacks, or a template is unfit
     */
    public Round round(DefenceState last, MeasuredAttacks measured, Cluster cluster, Instant now) {
        measured.nodesByTable().forEach(site::check);
        Cluster listed =
                cluster.withTemplates(templates).withSiteLabel(siteLabel).withTime(now);
        var decision = new Decision(
                last.memory(),
                measured.observation(),
                now,
                settings,
                site,
                listed,
                instance -> census(listed.filters(instance)));
        Set<String> warnings = new LinkedHashSet<>();
        var deployments = new Deployments(
                decision.instance(), decision.deployments(), Inputs.texts(templates), siteLabel, warnings::add);
        return new Round(
                decision,
                new Manifests(deployments, deployments.replicas(), List.copyOf(warnings)),
                measured.warnings());
    }

    private static Census census(List<FilterCount> filters) {
        Function<ToLongFunction<FilterCount>, Counts> in = state -> Counts.of(filters.stream()
                .map(slot -> new Placement(slot.node(), slot.type(), state.applyAsLong(slot)))
                .toList());
        return new Census(
                in.apply(FilterCount::ready),
                in.apply(FilterCount::starting),
                in.apply(FilterCount::down),
                in.apply(FilterCount::unscheduled),
                filters.stream()
                        .map(slot -> new Counts.Slot(slot.node(), slot.type()))
                        .toList());
    }
}
