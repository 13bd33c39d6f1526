package io.nfvplacer.io.topology;

import io.nfvplacer.io.number.Heading;
import io.nfvplacer.io.text.Text;

/** SNDlib's XML format, read as its {@linkplain Sndlib native format} is. */
final class SndlibXml implements TopologyFormat {
    @Override
    public boolean recognises(String head, Text text) {
        return head.startsWith("<") && new XmlInput(text).name().equals("network");
    }

    @Override
    public void read(Text text, TopologyBuilder builder) {
        var xml = new XmlInput(text);
        xml.children(() -> {
            if (xml.name().equals("meta")) {
                builder.describe(leaves(xml));
            } else if (xml.name().equals("networkStructure")) {
                xml.children(() -> {
                    boolean pixels = xml.attribute("coordinatesType").equals("pixel");
                    xml.children(() -> {
                        if (xml.name().equals("node")) {
                            node(xml, pixels, builder);
                        } else if (xml.name().equals("link")) {
                            Attributes link = leaves(xml);
                            Sndlib.link(link.id("source"), link.id("target"), link, builder);
                        }
                    });
                });
            }
        });
        xml.finish();
    }

    private static void node(XmlInput xml, boolean pixels, TopologyBuilder builder) {
        var node = new Attributes(xml.place());
        String id = xml.attribute("id");
        node.drawAt(leaves(xml).position().map(position -> pixels ? position.flipped() : position));
        builder.node(id, node);
    }

    /** The values below an element, without costs and the modules that could be bought. */
    private static Attributes leaves(XmlInput xml) {
        var attributes = new Attributes(xml.place());
        collect(xml, attributes);
        return attributes;
    }

    private static void collect(XmlInput xml, Attributes attributes) {
        xml.children(() -> {
            String name = xml.name();
            switch (name) {
                case "coordinates", "preInstalledModule" -> collect(xml, attributes);
                case "x", "y", "source", "target", "capacity", "unit" ->
                    attributes.put(new Heading(name, name, name, ""), xml.text(() -> {}));
                default -> {}
            }
        });
    }
}
