package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.io.json.JsonInput;
import io.nfvplacer.io.text.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The fields of a listing's items that bear on the room. Most of an item is skipped, which keeps a large listing fast. */
final class ListingFields {
    private static final String CONTAINER = "name restartPolicy resources ports";
    private static final String CONTAINER_STATUS = "name restartCount state allocatedResources";

    static final ListingFields ITEM = new ListingFields()
            .add("", "kind")
            .add("metadata", "name namespace labels creationTimestamp deletionTimestamp continue")
            .add("spec", "nodeName overhead resources hostNetwork taints unschedulable selector")
            .add("spec containers", CONTAINER)
            .add("spec initContainers", CONTAINER)
            .add("status", "phase startTime nominatedNodeName resize resources allocatedResources allocatable capacity")
            .add("status nodeInfo", "operatingSystem")
            .add("status conditions", "type status reason lastTransitionTime")
            .add("status containerStatuses", CONTAINER_STATUS)
            .add("status containerStatuses resources", "requests")
            .add("status initContainerStatuses", CONTAINER_STATUS)
            .add("status initContainerStatuses resources", "requests");

    /** Empty for a field that is read whole. */
    private final Map<String, ListingFields> members = new HashMap<>();

    private ListingFields add(String path, String keys) {
        ListingFields parent = this;
        for (String key : path.split(" ", -1)) {
            parent = key.isEmpty() ? parent : parent.members.computeIfAbsent(key, first -> new ListingFields());
        }
        for (String key : keys.split(" ", -1)) {
            parent.members.put(key, new ListingFields());
        }
        return this;
    }

    /**
     * Adds the value under the cursor to a map, or skips it if its key is none of these fields. Every scalar is text.
     *
     * @param counter run for each value that is kept
     */
    void read(String key, JsonInput in, ApiValue map, Runnable counter) {
        ListingFields member = members.isEmpty() ? this : members.get(key);
        if (member == null) {
            in.skip();
        } else {
            map.members().put(key, member.value(in, counter));
        }
    }

    private ApiValue value(JsonInput in, Runnable counter) {
        counter.run();
        Place place = in.line();
        if (in.isObject()) {
            ApiValue map = ApiValue.map(place);
            in.members(key -> read(key, in, map, counter));
            return map;
        }
        if (in.isList()) {
            List<ApiValue> elements = new ArrayList<>();
            in.elements(() -> elements.add(value(in, counter)));
            return ApiValue.list(place, elements);
        }
        return ApiValue.scalar(place, in.isNull() ? null : in.literal());
    }
}
