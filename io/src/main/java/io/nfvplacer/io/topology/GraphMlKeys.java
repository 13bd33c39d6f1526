package io.nfvplacer.io.topology;

import io.nfvplacer.io.number.Heading;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The {@code key} elements of a GraphML file, which name its attributes and give their defaults. */
final class GraphMlKeys {
    private record KeyDefault(String domain, Heading heading, String value) {}

    private final Text text;
    private final Function<String, Heading> headings = Attributes.headings();
    /** By id, and by domain and id: some tools use one id for a key of nodes and for one of edges. */
    private final Map<List<String>, Heading> names = new HashMap<>();

    private final List<KeyDefault> defaults = new ArrayList<>();
    private int count;
    private boolean complete;

    GraphMlKeys(Text text) {
        this.text = text;
    }

    /** Reads the key under the cursor. */
    void declare(XmlInput xml) {
        if (complete) {
            return;
        }
        String id = xml.attribute("id");
        String domain = xml.attribute("for");
        String name = xml.attribute("attr.name");
        Heading heading = headings.apply(name.isEmpty() ? id : name);
        names.put(List.of(id), heading);
        names.put(List.of(domain, id), heading);
        InputLimit.COLUMNS.check(++count, xml::place);
        xml.children(() -> {
            if (xml.name().equals("default")) {
                defaults.add(new KeyDefault(domain, heading, xml.text(() -> {})));
                InputLimit.COLUMNS.check(defaults.size(), xml::place);
            }
        });
    }

    /** The name of a key. If it is not declared so far, the whole file is searched, once. */
    Heading heading(String domain, String id) {
        if (!complete && !names.containsKey(List.of(id))) {
            defaults.clear();
            count = 0;
            search(new XmlInput(text));
            complete = true;
        }
        Heading heading = names.getOrDefault(List.of(domain, id), names.get(List.of(id)));
        return heading == null ? headings.apply(id) : heading;
    }

    void putDefaults(String domain, Attributes attributes, TopologyBuilder builder) {
        for (KeyDefault fallback : defaults) {
            if (fallback.domain.equals(domain) || fallback.domain.equals("all") || fallback.domain.isEmpty()) {
                builder.repeat(1, fallback.value.length(), attributes.place());
                attributes.putDefault(fallback.heading, fallback.value);
            }
        }
    }

    private void search(XmlInput xml) {
        xml.children(() -> {
            if (xml.name().equals("key")) {
                declare(xml);
            } else if (xml.name().equals("graph") || xml.name().equals("node")) {
                search(xml);
            }
        });
    }
}
