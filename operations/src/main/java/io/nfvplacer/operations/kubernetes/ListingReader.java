package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.io.json.JsonInput;
import io.nfvplacer.io.text.BoundedReader;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.TextStream;
import java.io.InputStream;
import java.util.function.Consumer;

/** Hands over the items of a listing one at a time. Lists may follow each other, or stand inside one another. */
final class ListingReader {
    private final String name;
    private final BoundedReader source;
    private final Consumer<ApiValue> items;
    private Place item;
    private int values;

    private ListingReader(TextStream text, String name, Consumer<ApiValue> items) {
        this.name = name;
        this.items = items;
        item = Place.of(name);
        source = new BoundedReader(text, InputLimit.LISTING_ITEM, () -> item);
    }

    static void read(InputStream stream, String name, Consumer<ApiValue> items) {
        var text = new TextStream(stream, name, InputLimit.LISTING);
        String head = text.head().stripLeading();
        if (!head.isEmpty() && !head.startsWith("{") && !head.startsWith("[")) {
            throw Place.of(name).fault("this is not a listing in JSON. " + ClusterListing.REMEDY);
        }
        var reader = new ListingReader(text, name, items);
        JsonInput.readEach(reader.source, name, reader::listOrItem);
    }

    private void listOrItem(JsonInput in) {
        if (in.isList()) {
            in.elements(() -> listOrItem(in));
            return;
        }
        item = in.line();
        values = 0;
        source.renew();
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
