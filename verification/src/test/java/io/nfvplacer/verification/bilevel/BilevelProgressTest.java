package io.nfvplacer.verification.bilevel;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.Audit;
import io.nfvplacer.Cancellation;
import io.nfvplacer.Frontier;
import io.nfvplacer.Instance;
import io.nfvplacer.Options;
import io.nfvplacer.Placement;
import io.nfvplacer.Placer;
import io.nfvplacer.Plan;
import io.nfvplacer.Progress;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What the listener hears of an audit and of a frontier. */
class BilevelProgressTest {
    @Property(seed = "1", tries = 40)
    void anAuditEnclosesTheLeakUntilBothBoundsMeetIt(@ForAll long seed) {
        Instance instance = BilevelDraws.competing(seed, 7, 3);
        Plan plan = Plan.of(List.of()).withFiltering(BilevelDraws.filtering(instance, seed));
        List<Progress> heard = new ArrayList<>();
        Audit audit = Placer.audit(instance, plan, Options.defaults().withListener(heard::add));
        assertThat(heard).isNotEmpty().allSatisfy(progress -> {
            assertThat(audit.leak()).isBetween(progress.bound() - 1e-4, progress.objective() + 1e-4);
            assertThat(progress.plan()).isEmpty();
        });
        OptimumTest.assertClose(heard.get(heard.size() - 1).objective(), audit.leak());
        OptimumTest.assertClose(heard.get(heard.size() - 1).bound(), audit.leak());
    }

    @Test
    void anAuditThatChoosesTheFilteringReportsTraffic() {
        List<Progress> heard = new ArrayList<>();
        Placer.audit(
                BilevelDraws.bottleneck("t"),
                Plan.of(List.of(new Placement("t", "filter", 2))),
                Options.defaults().withListener(heard::add));
        assertThat(heard.get(heard.size() - 1))
                .returns(68.0, Progress::objective)
                .returns(68.0, Progress::bound);
    }

    @Test
    void aFrontierReportsEachOfItsPoints() {
        List<Progress> heard = new ArrayList<>();
        Frontier frontier = Placer.frontier(
                BilevelDraws.bottleneck("t"), 4, Options.defaults().withListener(heard::add));
        assertThat(frontier.points()).hasSize(4);
        assertThat(heard)
                .allMatch(progress -> progress.plan().isPresent())
                .filteredOn(progress -> progress.gap() < 1e-4)
                .extracting(Progress::objective)
                .containsAll(
                        frontier.points().stream().map(Frontier.Point::leak).toList());
    }

    @Test
    void aFrontierThatIsCancelledAtOnceHasAllItsPoints() {
        var cancellation = new Cancellation();
        Frontier frontier = Placer.frontier(
                BilevelDraws.unlimited(BilevelDraws.bottleneck("a")),
                4,
                Options.defaults().withCancellation(cancellation).withListener(progress -> cancellation.cancel()));
        assertThat(frontier.complete()).isFalse();
        assertThat(frontier.points()).extracting(Frontier.Point::leak).containsExactly(1000.0, 664.0, 328.0, 0.0);
    }
}
