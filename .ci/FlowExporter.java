import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Plays routers that export the flows of a table as sampled NetFlow v9 (RFC 3954), IPFIX (RFC 7011) or sFlow v5, each
 * from its loopback address to collectors' loopback ports. Takes v9, ipfix or sflow, the table, and the ports.
 */
public final class FlowExporter {
    private static final int UPTIME_MILLIS = 3_600_000;
    private static final int WINDOW_SECONDS = 60;
    private static final int OUTPUT_INTERFACE = 1;
    private static final int DESTINATION_PORT = 443;
    private static final int OPTIONS_TEMPLATE = 300;
    private static final int REVERSE_ENTERPRISE = 29_305;

    /** A row of the table. .ci/flows.txt explains the columns. */
    private record Flow(String[] cells) {
        InetAddress address(int column) throws IOException {
            return InetAddress.getByName(cells[column]);
        }

        int number(int column) {
            return Integer.parseInt(cells[column]);
        }
    }

    private static final int ROUTER = 0;
    private static final int RATE = 1;
    private static final int EXPORT = 2;
    private static final int INPUT = 3;
    private static final int SOURCE = 4;
    private static final int DESTINATION = 5;
    private static final int PROTOCOL = 6;
    private static final int PORT = 7;
    private static final int FLAGS = 8;
    private static final int PACKETS = 9;
    private static final int SIZE = 10;
    private static final int START = 11;
    private static final int END = 12;

    /** An information element of a template, with its value. A negative id is the reverse element of RFC 5103. */
    private record Element(int id, byte[] value) {
        static Element of(int id, int length, long value) {
            byte[] bytes = ByteBuffer.allocate(Long.BYTES).putLong(value).array();
            return new Element(id, Arrays.copyOfRange(bytes, Long.BYTES - length, Long.BYTES));
        }
    }

    private final String protocol;
    private final int[] ports;
    private final long nowSeconds = System.currentTimeMillis() / 1000;
    private final Map<InetAddress, DatagramSocket> sockets = new HashMap<>();
    private final Map<InetAddress, Integer> sequences = new HashMap<>();
    private int nextTemplate = OPTIONS_TEMPLATE + 1;

    private FlowExporter(String protocol, int[] ports) {
        this.protocol = protocol;
        this.ports = ports;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        var exporter = new FlowExporter(
                args[0], Arrays.stream(args).skip(2).mapToInt(Integer::parseInt).toArray());
        for (String line : Files.readAllLines(Path.of(args[1]))) {
            exporter.export(new Flow(line.strip().split(" +")));
        }
    }

    private void export(Flow flow) throws IOException, InterruptedException {
        if (protocol.equals("sflow")) {
            for (int i = 0; i < flow.number(PACKETS); i++) {
                send(flow, sflow(flow));
            }
            return;
        }
        if (!sockets.containsKey(flow.address(ROUTER))) {
            send(flow, message(flow, protocol.equals("v9") ? v9Sampler(flow) : ipfixSampler(flow)));
        }
        send(flow, message(flow, templateAndRecord(elements(flow))));
    }

    private void send(Flow flow, byte[] packet) throws IOException, InterruptedException {
        InetAddress router = flow.address(ROUTER);
        if (!router.isLoopbackAddress()) {
            throw new IllegalArgumentException(router + " is not a loopback address");
        }
        if (!sockets.containsKey(router)) {
            sockets.put(router, new DatagramSocket(new InetSocketAddress(router, 0)));
        }
        for (int port : ports) {
            sockets.get(router)
                    .send(new DatagramPacket(packet, packet.length, InetAddress.getByName("127.0.0.1"), port));
        }
        Thread.sleep(2); // UDP drops what a collector's buffer cannot hold.
    }

    private List<Element> elements(Flow flow) throws IOException {
        String export = flow.cells[EXPORT];
        boolean reverse = export.equals("reverse");
        boolean ipv6 = flow.address(SOURCE).getAddress().length > 4;
        long bytes = (long) flow.number(PACKETS) * flow.number(SIZE);
        List<Element> elements = new ArrayList<>(List.of(
                new Element(ipv6 ? 27 : 8, flow.address(reverse ? DESTINATION : SOURCE).getAddress()),
                new Element(ipv6 ? 28 : 12, flow.address(reverse ? SOURCE : DESTINATION).getAddress()),
                Element.of(4, 1, flow.number(PROTOCOL)),
                Element.of(6, 1, flow.number(FLAGS)),
                Element.of(reverse ? 11 : 7, 2, flow.number(PORT)),
                Element.of(reverse ? 7 : 11, 2, flow.number(PORT) == 0 ? 0 : DESTINATION_PORT),
                Element.of(reverse ? 14 : 10, 4, flow.number(INPUT)),
                Element.of(reverse ? 10 : 14, 4, OUTPUT_INTERFACE),
                Element.of(61, 1, export.equals("egress") ? 1 : 0)));
        switch (export) {
            case "event" -> elements.add(Element.of(233, 1, 3)); // firewallEvent: flow denied
            case "reverse" ->
                elements.addAll(List.of(
                        Element.of(1, 8, 60),
                        Element.of(2, 8, 1),
                        Element.of(-1, 8, bytes),
                        Element.of(-2, 8, flow.number(PACKETS))));
            default -> elements.addAll(List.of(Element.of(1, 8, bytes), Element.of(2, 8, flow.number(PACKETS))));
        }
        long start = 1000L * (flow.number(START) - WINDOW_SECONDS);
        long end = 1000L * (flow.number(END) - WINDOW_SECONDS);
        elements.addAll(
                protocol.equals("v9")
                        ? List.of(
                                Element.of(22, 4, UPTIME_MILLIS + start),
                                Element.of(21, 4, UPTIME_MILLIS + end))
                        : List.of(
                                Element.of(152, 8, 1000 * nowSeconds + start),
                                Element.of(153, 8, 1000 * nowSeconds + end)));
        return elements;
    }

    private byte[] templateAndRecord(List<Element> elements) {
        int id = nextTemplate++;
        ByteBuffer template = buffer().putShort((short) id).putShort((short) elements.size());
        return sets(protocol.equals("v9") ? 0 : 2, template, id, elements);
    }

    /** The system's sampling interval. nfdump 1.7.1 ignores options that also name a sampler or an algorithm. */
    private static byte[] v9Sampler(Flow flow) {
        // The lengths of the scope's and the options' definitions follow the id.
        ByteBuffer template =
                buffer().putShort((short) OPTIONS_TEMPLATE).putShort((short) 4).putShort((short) 4);
        return sets(1, template, OPTIONS_TEMPLATE, List.of(Element.of(1, 4, 0), Element.of(34, 4, flow.number(RATE))));
    }

    /** For the observation domain, how many packets are taken and how many are then skipped (RFC 5476). */
    private static byte[] ipfixSampler(Flow flow) {
        // The counts of all fields and of the scope's follow the id.
        ByteBuffer template =
                buffer().putShort((short) OPTIONS_TEMPLATE).putShort((short) 3).putShort((short) 1);
        return sets(
                3,
                template,
                OPTIONS_TEMPLATE,
                List.of(Element.of(149, 4, 1), Element.of(305, 4, 1), Element.of(306, 4, flow.number(RATE) - 1)));
    }

    /** A set with one template, whose header is written already, and a set with its one record. */
    private static byte[] sets(int templateSet, ByteBuffer template, int id, List<Element> elements) {
        ByteBuffer record = buffer();
        for (Element element : elements) {
            template.putShort((short) (element.id < 0 ? 0x8000 | -element.id : element.id))
                    .putShort((short) element.value.length);
            if (element.id < 0) {
                template.putInt(REVERSE_ENTERPRISE);
            }
            record.put(element.value);
        }
        return written(buffer().put(set(templateSet, template)).put(set(id, record)));
    }

    private static byte[] set(int id, ByteBuffer content) {
        byte[] padded = padded(written(content));
        return written(buffer().putShort((short) id)
                .putShort((short) (4 + padded.length))
                .put(padded));
    }

    private byte[] message(Flow flow, byte[] sets) throws IOException {
        ByteBuffer header = protocol.equals("v9")
                ? buffer().putShort((short) 9).putShort((short) 2).putInt(UPTIME_MILLIS)
                : buffer().putShort((short) 10).putShort((short) (16 + sets.length));
        return written(header.putInt((int) nowSeconds)
                .putInt(nextSequence(flow))
                .putInt(1) // observation domain
                .put(sets));
    }

    private byte[] sflow(Flow flow) throws IOException {
        int sequence = nextSequence(flow);
        byte[] frame = padded(frame(flow));
        byte[] header = written(buffer().putInt(1) // Ethernet
                .putInt(flow.number(SIZE))
                .putInt(0) // bytes stripped
                .putInt(frame.length)
                .put(frame));
        byte[] sample = written(buffer().putInt(sequence)
                .putInt(flow.number(INPUT)) // data source
                .putInt(flow.number(RATE))
                .putInt(sequence * flow.number(RATE)) // sample pool
                .putInt(0) // drops
                .putInt(flow.number(INPUT))
                .putInt(OUTPUT_INTERFACE)
                .putInt(1) // count of records
                .putInt(1) // a raw packet header
                .putInt(header.length)
                .put(header));
        return written(buffer().putInt(5) // version
                .putInt(1) // the agent's address is IPv4
                .put(flow.address(ROUTER).getAddress())
                .putInt(0) // sub-agent
                .putInt(sequence)
                .putInt(UPTIME_MILLIS)
                .putInt(1) // count of samples
                .putInt(1) // a flow sample
                .putInt(sample.length)
                .put(sample));
    }

    /** The headers of a sampled packet. */
    private static byte[] frame(Flow flow) throws IOException {
        ByteBuffer frame = buffer().put(new byte[] {2, 0, 0, 0, 0, 1, 2, 0, 0, 0, 0, 2});
        byte[] source = flow.address(SOURCE).getAddress();
        int ipLength = flow.number(SIZE) - 14;
        if (flow.cells[EXPORT].equals("arp")) {
            return written(frame.putShort((short) 0x806).put(new byte[28]));
        } else if (source.length == 4) {
            frame.putShort((short) 0x800)
                    .putShort((short) 0x4500)
                    .putShort((short) ipLength)
                    .putShort((short) 1) // identification
                    .putShort((short) (flow.number(PORT) == 0 ? 185 : 0)) // fragment offset
                    .put((byte) 64) // time to live
                    .put((byte) flow.number(PROTOCOL))
                    .putShort((short) 0); // checksum
        } else {
            frame.putShort((short) 0x86dd)
                    .putInt(6 << 28)
                    .putShort((short) (ipLength - 40))
                    .put((byte) flow.number(PROTOCOL))
                    .put((byte) 64); // hop limit
        }
        return written(frame.put(source)
                .put(flow.address(DESTINATION).getAddress())
                .putShort((short) flow.number(PORT))
                .putShort((short) DESTINATION_PORT)
                .putLong(0) // TCP's sequence and acknowledgment numbers
                .put((byte) 0x50) // TCP's header length
                .put((byte) flow.number(FLAGS))
                .put(new byte[6]));
    }

    private int nextSequence(Flow flow) throws IOException {
        return sequences.merge(flow.address(ROUTER), 1, Integer::sum);
    }

    private static ByteBuffer buffer() {
        return ByteBuffer.allocate(1400);
    }

    private static byte[] written(ByteBuffer buffer) {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    private static byte[] padded(byte[] bytes) {
        return Arrays.copyOf(bytes, (bytes.length + 3) / 4 * 4);
    }
}
