package io.nfvplacer.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nfvplacer.Attack;
import io.nfvplacer.Conflict;
import io.nfvplacer.Filtering;
import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Placement;
import io.nfvplacer.Plan;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportTest {
    private static final String HOSTILE = "</script><img src=x onerror=alert(1)>{{style}}$1\u001b[2J\u202e";

    /** Two routes from s to t: a short one through the named node, and a long one through b and c. */
    private static Instance diamond(String name) {
        return Instance.builder()
                .name(name)
                .nodes(List.of(
                        Node.of("s"),
                        Node.of(name),
                        Node.of("b"),
                        Node.of("c"),
                        Node.of("t").withLabel("東京")))
                .link("s", name)
                .link(name, "t")
                .link("s", "b")
                .link("b", "c")
                .link("c", "t")
                .nfvType(NfvType.of("f", 10, 2.5))
                .attack(Attack.of("s", "t", 30))
                .build();
    }

    private static Solution solution(String name) {
        Plan plan = Plan.of(
                        List.of(new Placement(name, "f", 3), new Placement("b", "f", 2), new Placement("t", "f", 1)))
                .withFiltering(List.of(
                        new Filtering("a1", name, 30), new Filtering("a1", "b", 20), new Filtering("a1", "t", 10)));
        return Solution.builder(Status.FEASIBLE)
                .backend("scip")
                .plan(plan)
                .cost(15)
                .objective(15)
                .leak(0)
                .bound(7.5)
                .build();
    }

    @Test
    void theTextIsAlignedAlsoForWideLetters() {
        assertThat(TextReport.of(diamond("a"), solution("a")))
                .startsWith("FEASIBLE: cost 15, gap 50%, bound 7.5\nStart 6 NFVs on 3 nodes.")
                .contains("""
                        Plan
                          Node      NFVs to start  Attacks filtered (Mbps)
                          a         3 × f          a1 (30)
                          b         2 × f          a1 (20)
                          東京 (t)  1 × f          a1 (10)
                        """);
    }

    @Test
    void controlCharactersDoNotReachTheTerminal() {
        Conflict conflict = Conflict.of(List.of("a1"), List.of(HOSTILE), 1).withExplanation(HOSTILE);
        for (Solution solution : List.of(
                solution(HOSTILE),
                Solution.builder(Status.INFEASIBLE).conflict(conflict).build())) {
            assertThat(TextReport.of(diamond(HOSTILE), solution))
                    .contains("\\u001b[2J\\u202e")
                    .doesNotContain("\u001b", "\u202e");
        }
    }

    @Test
    void aHostileNameAddsNoMarkup() {
        String page = HtmlReport.of(diamond(HOSTILE), solution(HOSTILE));
        assertThat(page)
                .contains("&lt;img src=x onerror=alert(1)&gt;{{style}}$1")
                .doesNotContain("<img", "\u001b");
        assertThat(page.split("<", -1))
                .hasSameSizeAs(HtmlReport.of(diamond("a"), solution("a")).split("<", -1));
    }

    @Test
    void thePolicyAdmitsThePagesOwnScriptAndNothingElse() throws Exception {
        String page = HtmlReport.of(diamond("a"), solution("a"));
        String script = page.split("<script type=\"module\">", -1)[1].split("</script>", -1)[0];
        byte[] hash = MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8));
        assertThat(page)
                .contains(
                        "default-src 'none'",
                        "script-src 'sha256-" + Base64.getEncoder().encodeToString(hash) + "';");
    }

    @Test
    void theMapGetsTheLightestPathNotTheShortest() {
        assertThat(HtmlReport.of(diamond("a"), solution("a")))
                .contains("\"nodes\": [\"s\", \"b\", \"c\", \"t\"], \"filtered\": 30");
    }

    @Test
    void ofTwoLightestPathsTheMapGetsTheShorter() {
        Plan tie = Plan.of(List.of())
                .withFiltering(List.of(
                        new Filtering("a1", "a", 30), new Filtering("a1", "b", 10), new Filtering("a1", "c", 20)));
        Solution solution = Solution.builder(Status.FEASIBLE)
                .plan(tie)
                .cost(0)
                .objective(0)
                .leak(0)
                .build();
        assertThat(HtmlReport.of(diamond("a"), solution))
                .contains("\"nodes\": [\"s\", \"a\", \"t\"], \"filtered\": 30");
    }

    @Test
    void rulesAreShownAsTextAndUnknownMembersAreSkipped() {
        String rules = """
                {"version": 1, "rules": [{"node": "b", "victim": "t", "prefixes": ["<img>"], "kind": "dns",
                                          "match": ["udp sport 53"], "rate": 8270.5}]}""";
        assertThat(HtmlReport.of(diamond("a"), solution("a"), rules))
                .contains("<td>b</td><td>東京 (t)</td><td>dns</td><td class=\"number\">8270.5</td><td>&lt;img&gt;</td>");
        assertThatThrownBy(() -> HtmlReport.of(diamond("a"), solution("a"), "{\"rules\": 3}"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("rules");
    }

    @Test
    void aSolutionOfAnotherInstanceIsRefused() {
        assertThatThrownBy(() -> HtmlReport.of(diamond("a"), solution("z")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("no node \"z\"");
    }
}
