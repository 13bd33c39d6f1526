package io.nfvplacer.operations;

import io.nfvplacer.Instance;
import io.nfvplacer.io.Input;
import java.util.ArrayList;
import java.util.List;

/** Writes a cluster's listing. Its JSON has single quotes, for the eye. */
final class Listing {
    static final String READY = "'conditions':[{'type':'Ready','status':'True'}]";
    static final String RUNNING = "'phase':'Running'";

    private final List<String> items = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();

    Listing host(String name, String site, String allocatable) {
        return host(name, site, allocatable, "", READY);
    }

    Listing host(String name, String site, String allocatable, String spec, String status) {
        return item("{'kind':'Node','metadata':{'name':'%s','labels':{'topology.kubernetes.io/zone':'%s'}},'spec':{%s},"
                        .formatted(name, site, spec)
                + "'status':{'allocatable':{%s},%s}}".formatted(allocatable, status));
    }

    Listing pod(String host, String spec) {
        return item("{'kind':'Pod','metadata':{'name':'app'},'spec':{'nodeName':'%s',%s},'status':{%s}}"
                .formatted(host, spec, RUNNING));
    }

    /** A pod of ours, of the type f at the node a. */
    Listing filter(String host, String metadata, String status) {
        return item("{'kind':'Pod','metadata':{%s'name':'ours','labels':{'nfvplacer.io/node':'a',".formatted(metadata)
                + "'nfvplacer.io/type':'f'}},'spec':{'nodeName':'%s','containers':[%s]},'status':{%s}}"
                        .formatted(host, container("'cpu':'4'"), status));
    }

    Listing item(String json) {
        items.add(json.replace('\'', '"'));
        return this;
    }

    static String container(String requests) {
        return "{'resources':{'requests':{" + requests + "}}}";
    }

    Input input() {
        return Incident.text("cluster.json", "{\"kind\":\"List\",\"items\":[\n" + String.join(",\n", items) + "]}");
    }

    Instance equip(Instance instance) {
        return Cluster.read(input()).equip(instance, warnings::add);
    }
}
