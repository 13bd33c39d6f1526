package io.nfvplacer.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.nfvplacer.Cancellation;
import io.nfvplacer.Options;
import io.nfvplacer.Placement;
import io.nfvplacer.Placer;
import io.nfvplacer.operations.rollout.Counts;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DefenderTest {
    private static final Map<String, Integer> HUB = Map.of("m", 4);
    private static final Map<String, Integer> EVERYWHERE = Map.of("a", 2, "b", 2, "m", 2);

    @Test
    void steersOnlyToReadyFiltersHoldsThroughAPauseAndEndsWithNothing() {
        var drill = new Drill(HUB);
        Round first = drill.minute("a>v 15");
        assertThat(first.changes())
                .containsExactly(
                        "round 1: 1 attack measured.",
                        "more to stop: \"v\" of priority 1 from 0 to 15 Mbps.",
                        "start 2 filters (2 \"f\" at \"m\"): attacks are new or have grown.",
                        "0 rules, as before. Up to 15 Mbps of the present traffic get through. Waiting for 2 filters to be"
                                + " ready.");
        assertThat(drill.minute("a>v 15").rules().all()).isEmpty();
        assertThat(Drill.rules(drill.minute("a>v 15"))).isEqualTo("m>v 15");

        assertThat(Drill.rules(drill.minutes(2, ""))).isEqualTo("m>v 15");
        Round forgotten = drill.minutes(2, "");
        assertThat(forgotten.rules().all()).isEmpty();
        assertThat(drill.filters()).isEqualTo("m 2");

        Round over = drill.minute("");
        assertThat(over.changes()).contains("stop 2 filters (2 \"f\" at \"m\"): no plan has wanted them for 120 s.");
        assertThat(over.manifests().replicas()).containsExactly(new Placement("m", "f", 0));
        assertThat(drill.minute("").manifests().replicas()).isEmpty();
    }

    @Test
    void aWobbleMovesNoFilter() {
        var drill = new Drill(EVERYWHERE);
        drill.minute("a>v 10.4");
        String filters = drill.filters();
        for (double volume : new double[] {9.6, 9.7, 9.5, 9.8, 10.3, 9.6, 9.9, 10.1}) {
            drill.minute("a>v " + volume);
            assertThat(drill.filters()).isEqualTo(filters);
        }
    }

    /** One filter at m would do for both attacks, but the filters at a and b run already. */
    private static Drill drifted() {
        var drill = new Drill(EVERYWHERE);
        drill.pods = Counts.of(List.of(new Placement("a", "f", 1), new Placement("b", "f", 1)));
        drill.ready = drill.pods;
        return drill;
    }

    @Test
    void comesBackToAFreshPlanAndStopsTheOldFiltersOnlyOnceTheNewAreReady() {
        Drill drill = drifted();
        drill.podsGetReady = false;
        Round first = drill.minute("a>v 4, b>v 5");
        assertThat(first.plan().runningCost()).isEqualTo(1);
        assertThat(Placer.audit(first.instance(), first.plan().plan()).leak()).isZero();

        Round waiting = drill.minutes(4, "a>v 4, b>v 5");
        assertThat(drill.filters()).isEqualTo("a 1, b 1, m 1");
        assertThat(Drill.rules(waiting)).isEqualTo("a>v 4, b>v 5");
        assertThat(waiting.changes()).anyMatch(line -> line.endsWith("not all of the plan's filters are ready."));

        drill.ready = drill.pods;
        assertThat(Drill.rules(drill.minute("a>v 4, b>v 5"))).isEqualTo("m>v 9");
        assertThat(drill.filters()).isEqualTo("m 1");
    }

    @Test
    void aSilentRoutersVolumesStandThoughItsVictimFallsBelowTheThreshold() {
        var drill = new Drill(HUB);
        drill.minutes(2, "a>v 18, b>v 3");
        drill.silent = Set.of("a");
        Round round = drill.minutes(7, "a>v 18, b>v 3");
        assertThat(Drill.rules(round)).isEqualTo("m>v 21");
        assertThat(round.metrics()).contains("nfvplacer_trouble{reason=\"silent_router\"} 1\n");
        assertThat(round.warnings()).anyMatch(line -> line.startsWith("the last volumes from \"a\" stand"));

        drill.silent = Set.of();
        drill.minutes(5, "");
        assertThat(drill.filters()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"missing", "", "[]", "[{\"type\": \"FLOW\", \"in_by", "ra,in,da,ibyt,out\n10.0.0.1,1,192.0"})
    void lostRecordsStopNoFilter(String text) {
        var drill = new Drill(HUB);
        drill.minutes(2, "a>v 15");
        for (int i = 0; i < 2; i++) {
            drill.now = drill.now.plusSeconds(3600);
            Round round = drill.minute(
                    List.of(text.equals("missing") ? FlowInput.of(Path.of("missing.json")) : Drill.stream(text)));
            assertThat(Drill.rules(round)).isEqualTo("m>v 15");
            assertThat(round.metrics()).contains("nfvplacer_trouble{reason=\"flows_incomplete\"} 1\n");
            assertThat(round.warnings()).noneMatch(line -> line.contains("stops every filter"));
        }
        assertThat(drill.filters()).isEqualTo("m 2");
    }

    @Test
    void theFilesBesideALostOneStillCount() {
        var drill = new Drill(HUB);
        Round round = drill.minute(List.of(Drill.stream("{\"cut"), Drill.stream(drill.flows("b>w 25"))));
        assertThat(drill.filters()).isEqualTo("m 3");
        assertThat(round.warnings().get(0)).contains("cut short");
    }

    @Test
    void aSolveThatRunsOutOfTimeStopsNoFilterAndKeepsTheRules() {
        var drill = new Drill(HUB);
        drill.minutes(3, "a>v 35");
        var cancellation = new Cancellation();
        cancellation.cancel();
        drill.settings = defender -> defender.withOptions(Options.defaults().withCancellation(cancellation));
        drill.now = drill.now.plusSeconds(3600);
        Round round = drill.minute("a>v 15");
        assertThat(round.metrics()).contains("nfvplacer_trouble{reason=\"time_limit\"} 1\n");
        assertThat(drill.filters()).isEqualTo("m 4");
        assertThat(round.plan().leak()).isZero();
        assertThat(Drill.rules(round)).isEqualTo("m>v 15");
    }

    @Test
    void rulesThatStopEverythingStayUntilTheirFiltersStop() {
        Drill drill = drifted();
        Round moved = drill.minutes(3, "a>v 4, b>v 5");
        assertThat(drill.ready.total()).isEqualTo(3);
        assertThat(Drill.rules(moved)).isEqualTo("a>v 4, b>v 5");
        assertThat(moved.changes()).endsWith("2 rules, as before.");
    }

    @Test
    void aClockThatJumpsBackAndIsSetRightEndsNoHold() {
        var drill = new Drill(HUB);
        drill.minutes(3, "a>v 15");
        Instant right = drill.now;
        drill.now = right.minusSeconds(86_400);
        assertThat(drill.minutes(2, "").metrics()).contains("nfvplacer_trouble{reason=\"clock_behind\"} 1\n");
        drill.now = right;
        assertThat(Drill.rules(drill.minute(""))).isEqualTo("m>v 15");
    }

    @Test
    void aClockThatStaysBehindHoldsNothingForEver() {
        var drill = new Drill(HUB);
        drill.minute("a>v 15");
        drill.now = drill.now.minusSeconds(86_400);
        assertThat(drill.minutes(6, "").metrics()).contains("nfvplacer_trouble{reason=\"clock_behind\"} 0\n");
        assertThat(drill.filters()).isEmpty();
    }

    @Test
    void shortFiltersServeThePriorityThenWhatWasStoppedThenWhatFlowsAndLastTheHeadroom() {
        var drill = new Drill(Map.of("m", 2));
        drill.prefixes = drill.prefixes.replace("w,2", "w,1");
        drill.measuring = importer -> importer.headroom(0.25);
        assertThat(Drill.rules(drill.minutes(3, "a>w 16"))).isEqualTo("m>w 20");
        assertThat(Drill.rules(drill.minute("a>w 16, a>v 30"))).isEqualTo("m>v 4, m>w 16");
        assertThat(Drill.rules(drill.minute("a>v 30"))).isEqualTo("m>v 20");

        var ranked = new Drill(Map.of("m", 2));
        ranked.minutes(3, "a>w 20");
        Round round = ranked.minute("a>w 20, b>v 15");
        assertThat(Drill.rules(round)).isEqualTo("m>v 15, m>w 5");
        assertThat(round.metrics()).contains("nfvplacer_leak_bytes_per_second{victim=\"w\",priority=\"2\"} 1875000\n");
        assertThat(round.warnings()).anyMatch(line -> line.contains("lets through 15 Mbps to \"w\" of priority 2"));
    }

    @Test
    void aBudgetOrALimitHoldsForAllThatRunsAndYieldsToAHigherPriority() {
        var budgeted = new Drill(Map.of("a", 4, "b", 4));
        budgeted.settings = defender -> defender.withOptions(Options.defaults().withBudget(2));
        var limited = new Drill(Map.of("a", 4, "b", 4));
        limited.types = "id,filteringCapacity,cost,cpu,limit\nf,10 Mbps,1,1,2\n";
        for (Drill drill : List.of(budgeted, limited)) {
            drill.minutes(3, "a>w 35");
            assertThat(drill.filters()).isEqualTo("a 2");
            assertThat(drill.minute("a>w 35, b>v 9").changes())
                    .contains("stop 1 filter (1 \"f\" at \"a\"): the plan needs their room or money.");
            assertThat(Drill.rules(drill.minutes(2, "a>w 35, b>v 9"))).isEqualTo("a>w 10, b>v 9");
            assertThat(drill.filters()).isEqualTo("a 1, b 1");
        }
    }

    @Test
    void anAnycastVictimIsDefendedAtEachOfItsNodes() {
        var drill = new Drill(Map.of("v", 1, "w", 1));
        Round round = drill.minutes(3, "a>any 8");
        assertThat(Drill.rules(round)).isEqualTo("v>any 8, w>any 8");
        assertThat(round.attacksCsv()).contains("a,any,8,Mbps,a>any/p1,198.51.100.0/24,1");
    }

    @Test
    void kindsKeepTheirSpecialistsAndVolumesTheirDecimals() {
        var drill = new Drill(HUB);
        drill.types = "id;filteringCapacity;cost;cpu;handles\nf;10 Mbps;1,5;1;\ng;10 Mbps;0,5;1;DNS\n";
        drill.reading = importer -> importer.withDecimalMark(',');
        drill.measuring = importer -> importer.kinds(true);
        Round round = drill.minutes(3, "a>v 7.125");
        assertThat(round.rules().all())
                .singleElement()
                .satisfies(rule -> assertThat(rule.types()).containsOnly(entry("g", 7.125)));
    }

    @Test
    void theRoomFollowsTheTemplate() {
        var drill = new Drill(HUB);
        drill.template = drill.template.replace("containers:", "nodeSelector: {nic: fast}, containers:");
        assertThat(drill.minute("a>v 15").warnings()).anyMatch(line -> line.contains("no host suits the template"));
        assertThat(drill.filters()).isEmpty();
    }

    @Test
    void changedTablesLeaveNoStaleAttackBehind() {
        var drill = new Drill(HUB);
        drill.minutes(3, "a>v 15, a>- 5");
        drill.prefixes = drill.prefixes.replace("v,1", "w,3");
        assertThat(Drill.rules(drill.minute("a>v 15"))).isEqualTo("m>w 15, m>m 5");

        drill.links = "from,to\na,n\nb,n\nn,v\nn,w\n";
        assertThatThrownBy(() -> drill.minute("")).hasMessageContainingAll("prefixes.csv", "no node or group \"m\"");
        drill.prefixes = drill.prefixes.replace(",m,", ",n,");
        assertThat(drill.minute("").warnings()).anyMatch(line -> line.contains("not held: \"a>m\""));
    }
}
