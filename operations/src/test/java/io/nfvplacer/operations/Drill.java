package io.nfvplacer.operations;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.Placement;
import io.nfvplacer.io.Importer;
import io.nfvplacer.operations.rollout.Counts;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Plays rounds a minute apart, with a hold of two minutes, on a cluster whose pods are ready one round after they start.
 * Traffic enters at a and b. It passes m on its way to v, of priority 1, and to w, of priority 2. A filter takes 10 Mbps.
 */
final class Drill {
    static final Instant START = Instant.parse("2026-12-16T05:47:00Z");

    private static final Map<String, String> ADDRESSES = Map.of(
            "a",
            "10.0.0.1",
            "b",
            "10.0.0.2",
            "v",
            "192.0.2.1",
            "w",
            "2001:db8::1",
            "any",
            "198.51.100.1",
            "-",
            "203.0.113.1");
    private static final String TEMPLATE = "apiVersion: apps/v1\nkind: Deployment\nmetadata: {name: f}\n"
            + "spec: {template: {spec: {containers: [{name: filter, image: f}]}}}\n";

    String links = "from,to\na,m\nb,m\nm,v\nm,w\n";
    String types = "id,filteringCapacity,cost,cpu\nf,10 Mbps,1,1\n";
    String prefixes =
            "prefix,node,priority\n192.0.2.0/24,v,1\n2001:db8::/32,w,2\n198.51.100.0/24,any,1\n203.0.113.0/24,m,\n";
    String template = TEMPLATE;
    UnaryOperator<Defender> settings = defender -> defender;
    UnaryOperator<Importer> reading = importer -> importer;
    UnaryOperator<FlowImporter> measuring = importer -> importer;
    Set<String> silent = Set.of();
    boolean podsGetReady = true;
    DefenceState state = DefenceState.initial();
    Instant now = START;
    Counts pods = Counts.NONE;
    Counts ready = Counts.NONE;

    private final Map<String, Integer> room;

    /** Takes the number of filters that each site has room for. */
    Drill(Map<String, Integer> room) {
        this.room = room;
    }

    /** Records for traffic such as "a>v 15, b>w 3". Every router that is not silent also sends a little honest traffic. */
    String flows(String traffic) {
        return Stream.of((traffic + ", a>- 0.1, b>- 0.1").split(", "))
                .filter(flow -> !flow.isEmpty())
                .map(flow -> flow.split("[> ]"))
                .filter(flow -> !silent.contains(flow[0]))
                .map(flow -> ADDRESSES.get(flow[0]) + ",1," + ADDRESSES.get(flow[1]) + ","
                        + Math.round(Double.parseDouble(flow[2]) * 7.5e6) + ",0,UDP,53\n")
                .collect(Collectors.joining("", "ra,in,da,ibyt,out,pr,sp\n", ""));
    }

    static FlowInput stream(String text) {
        return FlowInput.of(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "flows");
    }

    Round minute(String traffic) {
        return minute(List.of(stream(flows(traffic))));
    }

    /** The last of so many rounds. */
    Round minutes(int count, String traffic) {
        for (int i = 1; i < count; i++) {
            minute(traffic);
        }
        return minute(traffic);
    }

    /** One round, whose manifests are applied, and whose state goes through its file's form. */
    Round minute(List<FlowInput> flows) {
        Importer network = Importer.of(Incident.text("links.csv", links))
                .withNodes(Incident.text("nodes.csv", "id,groups\nv,any\nw,any\n"))
                .withTypes(Incident.text("types.csv", types));
        Defender defender = Defender.of(reading.apply(network), List.of(Incident.text("f.yaml", template)))
                .withHold(Duration.ofMinutes(2));
        FlowImporter importer = FlowImporter.of(
                        Incident.text("routers.csv", "address,node,interfaces\n10.0.0.1,a,1\n10.0.0.2,b,1\n"),
                        Incident.text("prefixes.csv", prefixes),
                        Duration.ofMinutes(1))
                .above(4)
                .tolerant(true);
        Round round =
                settings.apply(defender).round(state, measuring.apply(importer).read(flows), cluster(), now);

        Counts asked = Counts.of(round.manifests().replicas());
        for (String site : room.keySet()) {
            long working = ready.min(asked).at(site).values().stream()
                    .mapToLong(Long::longValue)
                    .sum();
            assertThat(round.rules().at(site).all().stream()
                            .mapToDouble(Rule::rate)
                            .sum())
                    .as("the rates at %s", site)
                    .isLessThanOrEqualTo(10 * working + 1e-5);
        }
        ready = (podsGetReady ? pods : ready).min(asked);
        pods = asked;
        state = DefenceState.read(Incident.text("state.json", round.state().toJson()));
        now = now.plusSeconds(60);
        return round;
    }

    private Cluster cluster() {
        var listing = new Listing();
        room.forEach((site, cpus) -> listing.host(site, site, "'cpu':'" + cpus + "','pods':'99'"));
        for (Placement slot : pods.entries()) {
            for (int i = 0; i < slot.count(); i++) {
                listing.item(("{'kind':'Pod','metadata':{'name':'p%d','labels':{'nfvplacer.io/node':'%s',"
                                + "'nfvplacer.io/type':'%s'}},'spec':{'nodeName':'%2$s','containers':[%s]},"
                                + "'status':{'phase':'Running','conditions':[{'type':'Ready','status':'%s'}]}}")
                        .formatted(
                                i,
                                slot.node(),
                                slot.type(),
                                Listing.container("'cpu':'1'"),
                                i < ready.get(slot.node(), slot.type()) ? "True" : "False"));
            }
        }
        return Cluster.read(listing.input());
    }

    /** The pods that were asked for, as "a 1, m 2". */
    String filters() {
        return pods.entries().stream()
                .map(slot -> slot.node() + " " + slot.count())
                .collect(Collectors.joining(", "));
    }

    /** The rules, as "m>v 15, m>w 3". */
    static String rules(Round round) {
        return round.rules().all().stream()
                .map(rule -> rule.node() + ">" + rule.victim() + " " + Math.round(rule.rate()))
                .collect(Collectors.joining(", "));
    }
}
