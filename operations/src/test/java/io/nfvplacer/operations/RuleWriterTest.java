package io.nfvplacer.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.Solution;
import io.nfvplacer.io.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RuleWriterTest {
    private static final NfvType ANY = NfvType.of("any", 10_000, 3).withResource("cpu", 1);
    private static final NfvType DNS =
            NfvType.of("dns", 10_000, 1).withResource("cpu", 1).withHandles(List.of("dns"));
    private static final Path SAMPLE = Path.of("src/test/resources/saved/rules-1.json");

    /** Only the hub has room, so every plan filters everything there. */
    private static Instance.Builder star(NfvType... types) {
        return Instance.builder()
                .nodes(List.of(Node.of("in"), Node.of("hub").withResource("cpu", 9), Node.of("v"), Node.of("w")))
                .links(List.of(Link.of("in", "hub"), Link.of("hub", "v"), Link.of("hub", "w")))
                .nfvTypes(List.of(types));
    }

    private static RuleWriter writer(String rows) {
        return RuleWriter.of(Incident.text("attacks.csv", "id,prefixes\n" + rows.replace('~', '\n')));
    }

    private static Rules rules(RuleWriter writer, Instance.Builder builder) {
        Instance instance = builder.build();
        return writer.write(instance, Placer.solve(instance));
    }

    @Test
    void joinsTheAttacksOfAClassAndCutsOutOtherVictims() {
        Rules rules = rules(
                writer("a1,10.0.0.0/24~a2,\"2001:DB8::/32, 10.0.0.0 / 24\"~a3,10.0.0.128/26~a4,10.0.0.7"),
                star(ANY)
                        .attack(Attack.of("in", "v", 100).withKind("dns"))
                        .attack(Attack.of("w", "v", 20).withKind("syn"))
                        .attack(Attack.of("in", "w", 3).withPriority(2))
                        .attack(Attack.of("in", "v", 4)));
        assertThat(rules.all())
                .extracting(Rule::victim, Rule::kind, Rule::rate, rule -> String.join(" ", rule.prefixes()))
                .containsExactly(
                        tuple("w", Optional.empty(), 3.0, "10.0.0.128/26"),
                        tuple("v", Optional.empty(), 124.0, "10.0.0.0/25 10.0.0.192/26 2001:db8::/32"));
    }

    @Test
    void writesAndOpensTheSavedSampleWhole() throws IOException {
        Rules rules = rules(
                writer("a1,192.0.2.0/24~a2,2001:db8::/32~a3,198.51.100.0/24").withPacketSize(500),
                star(ANY, DNS)
                        .attack(Attack.of("in", "v", 12_000).withKind("dns").withPriority(1))
                        .attack(Attack.of("in", "v", 7_000).withPriority(1))
                        .attack(Attack.of("in", "w", 0.5).withKind("syn")));
        Rules saved = Rules.read(Input.of(SAMPLE));
        assertThat(saved.all()).isEqualTo(rules.all());
        assertThat(saved.toJson()).isEqualTo(Files.readString(SAMPLE));
        assertThat(saved.all().get(0).types()).containsOnly(entry("dns", 10_000.0), entry("any", 2_000.0));
        assertThat(saved.all().get(1).exceptKinds()).containsExactly("dns");

        assertThat(Nftables.defaults().withMark(16).ruleset(saved, "hub"))
                .contains("meta mark set 16", "udp sport 53 goto kind_dns", "2001:db8::/32 : goto policer_2")
                .contains(("\t\tlimit rate 750000000 bytes/second burst 65535 bytes limit rate 1500000/second"
                                + " burst 1500000 packets counter goto to_filters\n")
                        .repeat(2));
    }

    @Test
    void refusesANewerFileAndAPrefixThatIsNone() throws IOException {
        String sample = Files.readString(SAMPLE);
        assertThatThrownBy(() -> Rules.read(Incident.text("r", sample.replace("\"version\": 1", "\"version\": 2"))))
                .hasMessageContainingAll("version 2", "newer release");
        assertThatThrownBy(() -> Rules.read(Incident.text("r", sample.replace("192.0.2.0/24", "}; flush ruleset"))))
                .hasMessageContainingAll("line 4", "is not an address");
    }

    @Test
    void aNodeWithoutRulesGetsATableThatErasesForgedMarks() {
        assertThat(Nftables.defaults().withDscp(11).ruleset(Rules.read(Input.of(SAMPLE)), "x\"\nflush ruleset\\"))
                .contains("delete table inet nfvplacer", "ip6 dscp 11 counter ip6 dscp set 0")
                .doesNotContain("limit", "\nflush");
    }

    @Test
    void refusesATableThatWouldLeaveAnAttackOpen() {
        Instance.Builder two = star(ANY).attack(Attack.of("in", "v", 1)).attack(Attack.of("in", "w", 1));
        assertThatThrownBy(() -> rules(writer("a1,10.0.0.0/8"), two))
                .hasMessageContaining("no prefixes for the attack \"a2\"");
        assertThatThrownBy(() -> rules(writer("a1,10.0.0.0/8~a2,10.0.0.0/8"), two))
                .hasMessageContaining("both list 10.0.0.0/8");
        assertThatThrownBy(() -> rules(writer("a1,10.0.0.0/8~a2,10.0.0"), two))
                .hasMessageContainingAll("line 3", "not an address");
        assertThatThrownBy(() -> rules(writer("a1,10.0.0.0/8~a1,11.0.0.0/8"), two))
                .hasMessageContaining("an earlier row");
    }

    @Test
    void aKindOfTheUsersOwnHasJsonButNoRuleset() {
        Rules rules = rules(
                writer("a1,10.0.0.0/8"),
                star(ANY, DNS).attack(Attack.of("in", "v", 1).withKind("quic")));
        assertThat(rules.warnings()).singleElement().asString().contains("\"quic\"", "dns, fragment");
        assertThatThrownBy(() -> Nftables.defaults().ruleset(rules, "hub"))
                .hasMessage(rules.warnings().get(0));
    }

    @Test
    void eachScenarioAndFailureHasItsOwnRules() {
        Instance instance = star(ANY)
                .node(Node.of("edge").withResource("cpu", 1))
                .link("edge", "in")
                .attack(Attack.of("edge", "v", 9000).withScenario("bank"))
                .attack(Attack.of("edge", "w", 8000).withScenario("games"))
                .build();
        Solution solution = Placer.solve(instance, Options.defaults().withSurvive(1));
        RuleWriter writer = writer("a1,10.0.0.0/8~a2,11.0.0.0/8");
        assertThatThrownBy(() -> writer.write(instance, solution)).hasMessageContaining("\"bank\", \"games\"");
        assertThat(writer.withScenario("games")
                        .withFailed("hub")
                        .write(instance, solution)
                        .at("edge")
                        .all())
                .extracting(Rule::victim, Rule::rate)
                .containsExactly(tuple("w", 8000.0));
    }

    @Test
    void anAnycastVictimIsOneClassAtEveryNode() {
        Rules rules = rules(
                writer("a1,10.0.0.0/8"),
                star(ANY)
                        .group("anycast", List.of("v", "w"))
                        .group("border", List.of("in", "hub"))
                        .attack(Attack.of("border", "anycast", 700)));
        assertThat(rules.all())
                .extracting(Rule::node, Rule::victim, Rule::rate)
                .containsExactly(tuple("hub", "anycast", 700.0));
    }

    @Test
    void warnsOfAPlanThatReliesOnBandwidths() {
        Instance instance = star(ANY)
                .links(List.of(Link.of("in", "hub").withBandwidth(10_000), Link.of("hub", "v")))
                .attack(Attack.of("in", "v", 50_000))
                .build();
        Solution solution = Placer.solve(instance, Options.defaults().withBudget(3));
        assertThat(writer("a1,10.0.0.0/8").write(instance, solution).warnings())
                .anyMatch(line -> line.contains("up to 40000 may get through"));
    }
}
