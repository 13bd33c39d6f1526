package io.nfvplacer.operations.kubernetes;

import java.util.Optional;

/** The values of the two labels by which a Deployment of ours, and its pods, name their node and NFV type. */
record FilterLabels(String node, String type) {
    static FilterLabels of(String nodeId, String typeId) {
        return new FilterLabels(ObjectNames.labelValue(nodeId), ObjectNames.labelValue(typeId));
    }

    static Optional<FilterLabels> read(ApiValue item) {
        ApiValue labels = item.get("metadata", "labels");
        var found = new FilterLabels(
                labels.get(ObjectNames.NODE_LABEL).text(),
                labels.get(ObjectNames.TYPE_LABEL).text());
        return found.node.isEmpty() || found.type.isEmpty() ? Optional.empty() : Optional.of(found);
    }

    void addTo(ApiValue labels) {
        labels.put(ObjectNames.NODE_LABEL, node).put(ObjectNames.TYPE_LABEL, type);
    }
}
