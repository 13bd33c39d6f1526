package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.io.text.Place;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A part of a Kubernetes object, from JSON or YAML: a map, a list, a scalar, or nothing. Reading through a part that
 * is absent gives nothing, as in Kubernetes; a part of the wrong shape is refused with its place. Mutable.
 */
final class ApiValue {
    private final Place place;
    private final @Nullable Object scalar;
    private final @Nullable String written;
    private final @Nullable Map<String, ApiValue> members;
    private final @Nullable List<ApiValue> elements;

    private ApiValue(
            Place place,
            @Nullable Object scalar,
            @Nullable String written,
            @Nullable Map<String, ApiValue> members,
            @Nullable List<ApiValue> elements) {
        this.place = place;
        this.scalar = scalar;
        this.written = written;
        this.members = members;
        this.elements = elements;
    }

    /** A String, a Boolean, a BigDecimal, or nothing. */
    static ApiValue scalar(Place place, @Nullable Object value) {
        return new ApiValue(place, value, null, null, null);
    }

    /** A value with its spelling in the file, such as 1.10 for 1.1. */
    static ApiValue scalar(Place place, Object value, String written) {
        return new ApiValue(place, value, written, null, null);
    }

    static ApiValue map(Place place) {
        return new ApiValue(place, null, null, new LinkedHashMap<>(), null);
    }

    static ApiValue list(Place place, List<ApiValue> elements) {
        return new ApiValue(place, null, null, null, new ArrayList<>(elements));
    }

    Place place() {
        return place;
    }

    boolean isMap() {
        return members != null;
    }

    boolean isList() {
        return elements != null;
    }

    boolean isAbsent() {
        return scalar == null && !isMap() && !isList();
    }

    @Nullable
    Object scalar() {
        return scalar;
    }

    /** The part at the end of a path of keys. */
    ApiValue get(String... path) {
        ApiValue value = this;
        for (String key : path) {
            ApiValue member = value.isAbsent() ? null : value.members().get(key);
            value = member != null ? member : value.isAbsent() ? value : scalar(value.place, null);
        }
        return value;
    }

    /** A scalar as text; empty if it is absent. */
    String text() {
        expect(!isMap() && !isList(), "a single value");
        return scalar == null ? "" : scalar.toString();
    }

    boolean is(String text) {
        return text().equalsIgnoreCase(text);
    }

    Map<String, ApiValue> members() {
        expect(isMap() || isAbsent(), "a map of keys and values");
        return members == null ? new LinkedHashMap<>() : members;
    }

    List<ApiValue> elements() {
        expect(isList() || isAbsent(), "a list");
        return elements == null ? List.of() : elements;
    }

    /**
     * The map at the end of a path of keys, ready to be changed. Each map on the way is added if it is absent, and
     * replaced by a copy if not, since other objects may share it.
     */
    ApiValue open(String... path) {
        ApiValue value = this;
        for (String key : path) {
            ApiValue member = value.get(key).shallowCopy();
            value.members().put(key, member);
            value = member;
        }
        return value;
    }

    /** Turns a member, or each value in it, into text as it was written. */
    void quote(String key) {
        members().computeIfPresent(key, (same, member) -> member.asWritten());
    }

    private ApiValue asWritten() {
        if (elements != null) {
            elements.replaceAll(ApiValue::asWritten);
        } else if (members != null) {
            members.replaceAll((key, member) -> member.asWritten());
        }
        return written == null ? this : scalar(place, written);
    }

    ApiValue put(String key, List<ApiValue> values) {
        members().put(key, list(place, values));
        return this;
    }

    ApiValue put(String key, String text) {
        members().put(key, scalar(place, text));
        return this;
    }

    ApiValue put(String key, long number) {
        members().put(key, scalar(place, BigDecimal.valueOf(number)));
        return this;
    }

    /** A map with the same members, which it shares with this one. */
    ApiValue shallowCopy() {
        ApiValue copy = map(place);
        copy.members().putAll(members());
        return copy;
    }

    ApiValue copy() {
        if (isList()) {
            return list(place, elements().stream().map(ApiValue::copy).toList());
        }
        if (!isMap()) {
            return this;
        }
        ApiValue copy = map(place);
        members().forEach((key, member) -> copy.members().put(key, member.copy()));
        return copy;
    }

    InvalidInputException fault(String detail) {
        return place.fault(detail);
    }

    private void expect(boolean holds, String shape) {
        if (!holds) {
            throw fault("Kubernetes has " + shape + " here. Correct it, or check that this is the right file.");
        }
    }
}
