import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/**
 * Sends UDP at an even, low rate for a bounded time: ADDRESS PORT [--mbps 1] [--seconds 1] [--bytes 500] [--dscp 0]
 * [--from PORT]. Rates and sizes include the IP header, as a router counts them.
 */
public final class Sender {
    private static final double MOST_MBPS = 10;
    private static final double MOST_SECONDS = 120;

    private Sender() {}

    public static void main(String[] args) throws IOException {
        var target = new InetSocketAddress(args[0], Integer.parseInt(args[1]));
        boolean ipv6 = target.getAddress() instanceof Inet6Address;
        int bytes = (int) option(args, "--bytes", 500);
        double perSecond = Math.min(MOST_MBPS, option(args, "--mbps", 1)) * 1e6 / Byte.SIZE / bytes;
        long packets = Math.round(perSecond * Math.min(MOST_SECONDS, option(args, "--seconds", 1)));
        var payload = ByteBuffer.allocate(bytes - (ipv6 ? 48 : 28));
        try (var channel = DatagramChannel.open(ipv6 ? StandardProtocolFamily.INET6 : StandardProtocolFamily.INET)) {
            channel.setOption(StandardSocketOptions.SO_REUSEADDR, true)
                    .setOption(StandardSocketOptions.IP_TOS, (int) option(args, "--dscp", 0) << 2)
                    .bind(new InetSocketAddress((int) option(args, "--from", 0)));
            long start = System.nanoTime();
            for (long sent = 0; sent < packets; sent++) {
                // At fixed intervals, one sender would always reach a policer just before another, and take its rate.
                double due = (sent + Math.random()) / perSecond;
                LockSupport.parkNanos(start + (long) (due * 1e9) - System.nanoTime());
                channel.send(payload.clear(), target);
            }
        }
    }

    private static double option(String[] args, String name, double otherwise) {
        int at = List.of(args).indexOf(name);
        return at < 0 ? otherwise : Double.parseDouble(args[at + 1]);
    }
}
