import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Plays the routers of examples/incident: sends each record of its flows.json as sampled NetFlow v5, from the router's
 * loopback address to a collector's loopback port. Takes the file and the ports.
 */
public final class NetFlowSender {
    private static final Pattern MEMBER = Pattern.compile("\"(\\w+)\"\\s*:\\s*\"?([^\",\\s]*)");
    private static final int SAMPLING = 16_000;
    private static final int UPTIME_MILLIS = 3_600_000;
    private static final int DURATION_MILLIS = 50_000;

    private NetFlowSender() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Map<String, Integer> sequence = new HashMap<>();
        for (String object : Files.readString(Path.of(args[0])).split("}")) {
            Map<String, String> flow = new HashMap<>();
            MEMBER.matcher(object).results().forEach(member -> flow.put(member.group(1), member.group(2)));
            if (flow.isEmpty()) {
                continue;
            }
            String router = flow.get("ip4_router");
            byte[] packet = packet(flow, sequence.merge(router, 1, Integer::sum) - 1);
            try (var socket = new DatagramSocket(new InetSocketAddress(router, 0))) {
                for (int i = 1; i < args.length; i++) {
                    socket.send(new DatagramPacket(
                            packet, packet.length, InetAddress.getByName("127.0.0.1"), Integer.parseInt(args[i])));
                }
            }
            Thread.sleep(2); // UDP drops what a collector's buffer cannot hold.
        }
    }

    private static byte[] packet(Map<String, String> flow, int sequence) throws IOException {
        return ByteBuffer.allocate(24 + 48)
                .putShort((short) 5) // version
                .putShort((short) 1) // count of records
                .putInt(UPTIME_MILLIS)
                .putInt((int) (System.currentTimeMillis() / 1000))
                .putInt(0) // nanoseconds
                .putInt(sequence)
                .putShort((short) 0) // engine
                .putShort((short) (1 << 14 | SAMPLING)) // mode and interval
                .put(InetAddress.getByName(flow.get("src4_addr")).getAddress())
                .put(InetAddress.getByName(flow.get("dst4_addr")).getAddress())
                .putInt(0) // next hop
                .putShort(number(flow, "input_snmp"))
                .putShort(number(flow, "output_snmp"))
                .putInt((int) (Long.parseLong(flow.get("in_packets")) / SAMPLING))
                .putInt((int) (Long.parseLong(flow.get("in_bytes")) / SAMPLING))
                .putInt(UPTIME_MILLIS - DURATION_MILLIS)
                .putInt(UPTIME_MILLIS)
                .putShort(number(flow, "src_port"))
                .putShort(number(flow, "dst_port"))
                .put((byte) 0) // padding
                .put((byte) flags(flow.getOrDefault("tcp_flags", "0")))
                .put((byte) number(flow, "proto"))
                .array();
    }

    private static short number(Map<String, String> flow, String key) {
        return (short) Integer.parseInt(flow.getOrDefault(key, "0"));
    }

    /** nfdump prints a letter for each bit that is set, and a point for the others. */
    private static int flags(String letters) {
        return Integer.parseInt(letters.replaceAll("[A-Z]", "1").replace('.', '0'), 2);
    }
}
