package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.NfvType;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Spelling;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An NFV type as the pod that runs it.
 *
 * @param need those of the type's resources that Kubernetes knows, one of a host's pods, and what its template adds
 * @param hosts where it can run
 * @param namespace its namespace; empty if that is not known
 */
record FilterPod(NfvType type, ResourceList need, HostChoice hosts, String namespace) {
    private static final Pattern HUGE_PAGES = Pattern.compile("(?i)hugepages-(\\d{1,9})([kmg])i");
    private static final Pattern EXTENDED = Pattern.compile("[a-z0-9-]+\\.[a-z0-9.-]+/[\\w.-]+");

    /** The pod of a type whose template is not known. */
    static FilterPod of(NfvType type, Consumer<String> warnings) {
        ResourceList need = ResourceList.ONE_POD;
        String place = "NFV type " + Words.quote(type.id());
        for (var entry : type.resources().entrySet()) {
            String name = kubernetesName(entry.getKey()).orElse("");
            BigDecimal amount = BigDecimal.valueOf(entry.getValue());
            if (name.contains("/") && !Quantity.isWhole(amount)) {
                throw new InvalidInputException(
                        place, "Kubernetes gives out " + Words.quote(name) + " only whole. Give a whole number.");
            }
            if (name.contains("/") && !ObjectNames.isLabelKey(name)) {
                throw new InvalidInputException(
                        place,
                        "no Kubernetes resource can have the name " + Words.quote(name)
                                + ". Copy it from kubectl describe node.");
            }
            BigDecimal granted = Quantity.inWholePages(name, amount);
            if (granted.compareTo(amount) != 0) {
                warnings.accept(
                        "Kubernetes gives out huge pages only whole, so the type " + Words.quote(type.id()) + " takes "
                                + Quantity.write(name, granted) + " of " + Words.quote(name) + ". Give it that much.");
            }
            need = name.isEmpty() ? need : need.max(ResourceList.NONE.with(name, granted));
            InputLimit.RESOURCES.check(need.names().size(), () -> Place.of(place));
        }
        return new FilterPod(type, need, HostChoice.PLAIN, "");
    }

    /** What Kubernetes calls a resource of an instance; empty for one that no host has, such as a licence. */
    static Optional<String> kubernetesName(String resource) {
        // The tables put these names in lower case.
        Matcher pages = HUGE_PAGES.matcher(resource);
        if (pages.matches()) {
            return Optional.of("hugepages-" + pages.group(1) + pages.group(2).toUpperCase(Locale.ROOT) + "i");
        }
        return switch (Spelling.key(resource)) {
            case "cpu", "cpus", "vcpu", "vcpus", "cores", "cpucores" -> Optional.of("cpu");
            case "memory", "mem", "ram" -> Optional.of("memory");
            case "ephemeralstorage" -> Optional.of("ephemeral-storage");
            case "pods" -> Optional.of(ResourceList.PODS);
            default -> Optional.of(resource).filter(EXTENDED.asMatchPredicate());
        };
    }

    /**
     * This pod as its template makes it.
     *
     * @param hostsResource the name of the resource that only hosts of a given choice offer
     */
    FilterPod from(DeploymentTemplate template, String siteLabel, Function<HostChoice, String> hostsResource) {
        HostChoice choice = HostChoice.read(template.podSpec(), siteLabel);
        Set<String> ports = PodRequests.hostPorts(template.podSpec());
        InputLimit.RESOURCES.check(ports.size(), template::place);
        ResourceList all = need.max(ResourceList.oneOfEach(ports)).with(hostsResource.apply(choice), BigDecimal.ONE);
        return new FilterPod(type, all, choice, template.namespace());
    }

    boolean mayBeIn(String listed) {
        return namespace.isEmpty() || listed.isEmpty() || namespace.equals(listed);
    }

    /** What a pod that has a host takes from it. */
    ResourceList footprint() {
        return need.only(name -> !name.startsWith(AddedResources.HOSTS_FOR));
    }

    /** What the pod's containers request together. */
    ResourceList requests() {
        return need.only(name -> !name.equals(ResourceList.PODS) && !AddedResources.includes(name));
    }
}
