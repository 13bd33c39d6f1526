package io.nfvplacer.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.Attack;
import io.nfvplacer.Filtering;
import io.nfvplacer.Instance;
import io.nfvplacer.Model;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Options;
import io.nfvplacer.Placement;
import io.nfvplacer.Placer;
import io.nfvplacer.Plan;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextReportTest {
    private static final TextOptions DETAILS = TextOptions.defaults().withDetails(true);

    /** Attack k enters at s + k and passes h + k and the hub on its way to the victim. */
    private static Instance star(int attacks, String label) {
        var star = Instance.builder()
                .node(Node.of("hub"))
                .node(Node.of("t").withLabel(label))
                .link("hub", "t")
                .nfvType(NfvType.of("small", 10, 1))
                .nfvType(NfvType.of("large", 100, 8));
        for (int k = 1; k <= attacks; k++) {
            star.node(Node.of("s" + k).withLabel(label))
                    .node(Node.of("h" + k))
                    .link("s" + k, "h" + k)
                    .link("h" + k, "hub")
                    .attack(Attack.of("s" + k, "t", 120 + k));
        }
        return star.build();
    }

    /** It uses two nodes for each attack, and the hub for all. */
    private static Plan plan(int attacks) {
        List<Placement> placement = new ArrayList<>(List.of(new Placement("hub", "large", 2L * attacks)));
        List<Filtering> filtering = new ArrayList<>();
        for (int k = 1; k <= attacks; k++) {
            placement.addAll(List.of(new Placement("s" + k, "large", 1), new Placement("h" + k, "small", 1)));
            filtering.add(new Filtering("a" + k, "s" + k, 100));
            filtering.add(new Filtering("a" + k, "h" + k, 10));
            filtering.add(new Filtering("a" + k, "hub", 10 + k));
        }
        return Plan.of(placement).withFiltering(filtering);
    }

    private static Solution optimal(int attacks) {
        return Solution.builder(Status.OPTIMAL)
                .plan(plan(attacks))
                .cost(1)
                .objective(1)
                .bound(1)
                .build();
    }

    private static void assertFits(String text, int mostLines) {
        assertThat(text.lines()).hasSizeLessThan(mostLines).allMatch(line -> line.length() <= 120);
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 100})
    void aPlanForManyAttacksIsGroupedByVictimAndSiteAndLeavesOutNoNode(int attacks) {
        String text = TextReport.of(star(attacks, "Frankfurt"), optimal(attacks));
        assertFits(text, 100);
        assertThat(text)
                .contains("\nStart " + 4 * attacks + " NFVs on " + (2 * attacks + 1) + " nodes.\n", "--details")
                .containsPattern("By victim\n.*\n  Frankfurt \\(t\\) +" + attacks + " +\\d+ +safe  hub")
                .containsPattern("By site\n.*\n  hub +" + attacks + " ")
                .doesNotContain("a1");
        for (int k = 1; k <= attacks; k++) {
            assertThat(text).containsPattern("\\(s" + k + "\\) +1 × large").containsPattern("h" + k + " +1 × small");
        }
    }

    @Test
    void theDetailsHaveEachShareOfEachAttack() {
        String text = TextReport.of(star(40, "Frankfurt"), optimal(40), DETAILS);
        assertFits(text, 300);
        assertThat(text).doesNotContain("--details");
        for (int k = 1; k <= 40; k++) {
            assertThat(text)
                    .contains("hub (" + (10 + k) + ")")
                    .containsPattern("a" + k + " .* " + (120 + k) + "  Frankfurt \\(s" + k + "\\) \\(100\\), h" + k);
        }
    }

    @Test
    void anAuditOfManyAttacksAddsUpTheLeakByVictim() {
        Instance instance = star(40, "Frankfurt");
        assertFits(TextReport.of(instance, Placer.audit(instance, plan(40))), 10);
        Plan withoutHub = plan(40).withFiltering(plan(40).filtering().stream()
                .filter(share -> !share.node().equals("hub"))
                .toList());
        var audit = Placer.audit(instance, withoutHub);
        String text = TextReport.of(instance, audit);
        assertFits(text, 30);
        assertThat(text)
                .contains("leak 1220 Mbps")
                .containsPattern("Frankfurt \\(t\\) +40 +5620 +1220 ")
                .doesNotContain("a30 ");
        assertThat(TextReport.of(instance, audit, DETAILS)).contains("a30 ", "Frankfurt (s30) → h30 → hub");
    }

    /** Both s and t can run one filter of 10, and an attack of 15 comes in one scenario and one of 4 in the other. */
    private static Instance pair() {
        return Instance.builder()
                .node(Node.of("s").withResource("cpu", 1))
                .node(Node.of("t").withResource("cpu", 1))
                .link("s", "t")
                .nfvType(NfvType.of("f", 10, 1).withResource("cpu", 1))
                .attack(Attack.of("s", "t", 15).withScenario("loud"))
                .attack(Attack.of("t", "s", 4).withScenario("quiet"))
                .build();
    }

    @Test
    void theTablesOfAnAuditHoldOnlyItsWorstCase() {
        Plan plan = Plan.of(List.of(new Placement("s", "f", 1), new Placement("t", "f", 1)))
                .withFiltering(List.of(
                        new Filtering("a1", "s", 10), new Filtering("a1", "t", 5), new Filtering("a2", "t", 4)));
        var audit = Placer.audit(pair(), plan, Options.defaults().withSurvive(1));
        assertThat(TextReport.of(pair(), audit, DETAILS))
                .containsPattern("By attack \\(scenario loud, s failed\\)\n.*\n  a1 .* 15 +15 +5  t \\(10\\)\n\n");
    }

    @Test
    void aVictimsLeakIsThatOfOneNamedCase() {
        var solution =
                Placer.solve(pair(), Options.defaults().withBestEffort(true).withSurvive(1));
        assertThat(TextReport.of(pair(), solution))
                .containsPattern("  t +loud +s +1 +15 +5  t \\(10\\)\n  s +quiet +- +1 +4 +safe");
    }

    @Test
    void namesOfAnyLengthWrap() {
        Instance instance = star(2, "x".repeat(500) + " y".repeat(90));
        String text = TextReport.of(instance, Placer.audit(instance, plan(2)), DETAILS);
        assertFits(text, 200);
        // Each attack has six cells with the label.
        assertThat(text.chars().filter(c -> c == 'x').count() / 500).isEqualTo(12);
    }

    @Test
    void aFrontierNamesTheTypes() {
        Instance instance = Instance.builder()
                .node(Node.of("s"))
                .node(Node.of("t").withResource("cpu", 2))
                .link("s", "t")
                .nfvType(NfvType.of("small", 10, 1).withResource("cpu", 1))
                .nfvType(NfvType.of("large", 100, 8).withResource("cpu", 1))
                .attack(Attack.of("s", "t", 110))
                .build();
        var frontier = Placer.frontier(instance, 2, Options.defaults());
        assertThat(TextReport.of(instance, frontier)).contains("yes     1 × small at t, 1 × large at t\n");
        assertThat(TextReport.of(instance, frontier, DETAILS)).contains("Plan for 9, by attack", "t (110)");
    }

    private static String underBudget(Status status, double leak, double bound) {
        return TextReport.of(
                star(1, ""),
                Solution.builder(status)
                        .model(Model.NODE_ARC)
                        .budget(50)
                        .cost(40)
                        .leak(leak)
                        .objective(leak)
                        .bound(bound)
                        .build());
    }

    @Test
    void aBudgetSaysWhichOfLeakAndCostIsProven() {
        assertThat(underBudget(Status.FEASIBLE, 80, 9e-15))
                .startsWith("FEASIBLE: cost 40, leak 80 Mbps, gap 100%, bound on leaked traffic 0 Mbps\n")
                .contains("A smaller leak may be possible.");
        assertThat(underBudget(Status.FEASIBLE, 80, 80)).contains("The leak is proven the least, but the cost is not");
        assertThat(underBudget(Status.FEASIBLE, 9e-15, 0))
                .startsWith("FEASIBLE: cost 40, leak 0 Mbps, gap 0%,")
                .contains("but the cost is not");
        assertThat(underBudget(Status.OPTIMAL, 80, 80))
                .contains(
                        "No plan within the budget of 50 lowers the leak, or the cost at this leak, by more than 0.01%.");
    }

    @Test
    void aPenaltyClaimsOnlyTheRelativeGap() {
        Solution solution = Solution.builder(Status.OPTIMAL)
                .model(Model.NODE_ARC)
                .penalty(1e6)
                .cost(410)
                .leak(27)
                .objective(27_000_410)
                .bound(27_000_000)
                .build();
        assertThat(TextReport.of(star(1, ""), solution))
                .contains("gap 0.0015%", "No plan lowers cost + 1000000 × leak by more than 0.01%.");
    }
}
