package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.io.json.JsonInput;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import java.io.InputStream;
import java.util.function.Consumer;

/** Hands over the items of a listing one at a time. Lists may follow each other, or stand inside one another. */
final class ListingReader {
    private final String name;
    private final ListingStream source;
    private final Consumer<ApiValue> items;
    private int values;

    private ListingReader(ListingStream source, String name, Consumer<ApiValue> items) {
        this.name = name;
        this.source = source;
        this.items = items;
    }

    static void read(InputStream stream, String name, Consumer<ApiValue> items) {
        var source = new ListingStream(stream, name);
        String head = source.head().stripLeading();
        if (!head.isEmpty() && "{[/".indexOf(head.charAt(0)) < 0) {
            throw Place.of(name).fault("this is not a listing in JSON. " + ClusterListing.REMEDY);
        }
        JsonInput.readEach(source, name, new ListingReader(source, name, items)::listOrItem);
    }

    private void listOrItem(JsonInput in) {
        if (in.isList()) {
            in.elements(() -> listOrItem(in));
            return;
        }
        Place item = in.line();
        values = 0;
        source.startItem(item);
        ApiValue object = ApiValue.map(item);
        in.members(key -> {
            if (key.equals("items") && !in.isNull()) {
                object.put(key, "");
                in.elements(() -> listOrItem(in));
            } else {
                ListingFields.ITEM.read(key, in, object, () -> InputLimit.LISTING_VALUES.check(++values, in::line));
            }
        });
        if (!object.get("metadata", "continue").text().isEmpty()) {
            throw Place.of(name)
                    .fault("this is only one page of a listing, as its \"continue\" shows. " + ClusterListing.REMEDY);
        }
        if (object.get("items").isAbsent()) {
            items.accept(object);
        }
    }
}
