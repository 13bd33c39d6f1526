package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The resources that a cluster adds to an instance. They express the scheduler's limits to the solver, which knows only
 * resources, and they tell the manifests what they must know of the cluster. Saved instances hold these names, so they
 * must stay as they are.
 */
final class AddedResources {
    /** Before a type's id: a resource that only this type needs, by which a node can bar it. */
    static final String ROOM_FOR = "room for ";

    /** Before a type's id: room on the hosts that its template chooses. Types with the same choice share it. */
    static final String HOSTS_FOR = "hosts for ";

    /** Before a port such as {@code 179/TCP}, of which each host has one. */
    static final String HOST_PORT = "host port ";

    /** The number of a site's Windows hosts. No type needs it. */
    static final String WINDOWS_HOSTS = "hosts with Windows";

    private static final String NAMESPACE = "filters in namespace ";

    private AddedResources() {}

    static boolean includes(String resource) {
        return Stream.of(ROOM_FOR, HOSTS_FOR, HOST_PORT, WINDOWS_HOSTS, NAMESPACE)
                .anyMatch(resource::startsWith);
    }

    /** Whether each host has its own amount of an added resource. */
    static boolean isOfHosts(String resource) {
        return resource.startsWith(HOSTS_FOR) || resource.startsWith(HOST_PORT);
    }

    /** The number of a node's filters of a type, installed or down, that are in a namespace. No type needs it. */
    static String filtersIn(String namespace, String type) {
        return NAMESPACE + namespace + "/" + type;
    }

    /** A node's filters of a type, by namespace. */
    static Map<String, Long> filtersByNamespace(Node node, String type) {
        Map<String, Long> counts = new TreeMap<>();
        node.resources().forEach((resource, count) -> {
            int slash = resource.indexOf('/');
            if (resource.startsWith(NAMESPACE)
                    && slash > 0
                    && resource.substring(slash + 1).equals(type)) {
                counts.put(resource.substring(NAMESPACE.length(), slash), count.longValue());
            }
        });
        return counts;
    }

    static boolean isNeededBy(NfvType type, String prefix) {
        return type.resources().keySet().stream().anyMatch(resource -> resource.startsWith(prefix));
    }
}
