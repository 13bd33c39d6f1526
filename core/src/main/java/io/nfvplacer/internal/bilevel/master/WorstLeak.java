package io.nfvplacer.internal.bilevel.master;

import io.nfvplacer.internal.bilevel.scenario.Cascade;
import io.nfvplacer.internal.bilevel.scenario.Contest;
import io.nfvplacer.internal.bilevel.scenario.Scenario;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.spi.Column;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The column η, and the rows that keep it at or above the leak of each scenario. */
final class WorstLeak {
    // A contest costs many binaries, so it is written only once this many scenarios have the same one.
    private static final int RECURRING = 3;

    private final Draft draft;
    private final Function<Scenario, CutChoice.Form> form;
    private final Map<Cascade, Sum> written = new HashMap<>();

    WorstLeak(Draft draft, Function<Scenario, CutChoice.Form> form) {
        this.draft = draft;
        this.form = form;
    }

    /** Adds η as this column, and returns it. If the run must stop, scenarios are left out. */
    Sum add(Column column, List<Scenario> scenarios, SolveContext context) {
        List<Sum> leaks = new ArrayList<>();
        Map<Contest, Scenario> contests = recurringContests(scenarios);
        contests.forEach((contest, latest) ->
                leaks.add(BestReply.leak(draft, contest, form.apply(latest) == CutChoice.Form.SETTLED, context)));
        for (Scenario scenario : scenarios) {
            if (!context.shouldStop()
                    && scenario.contest().filter(contests::containsKey).isEmpty()) {
                leaks.add(leak(scenario));
            }
        }
        Sum worst = draft.add(
                column,
                Math.max(0, leaks.stream().mapToDouble(draft::value).max().orElse(0)));
        leaks.forEach(leak -> draft.require(worst, leak));
        return worst;
    }

    // The same ways with other shares show that the defender is slipping between them, and would go on without end.
    private static Map<Contest, Scenario> recurringContests(List<Scenario> scenarios) {
        Map<Contest, Integer> sightings = new HashMap<>();
        Map<Contest, Scenario> latest = new LinkedHashMap<>();
        for (Scenario scenario : scenarios) {
            scenario.contest()
                    .filter(contest -> sightings.merge(contest, 1, Integer::sum) >= RECURRING)
                    .ifPresent(contest -> latest.put(contest, scenario));
        }
        return latest;
    }

    private Sum leak(Scenario scenario) {
        if (scenario.cascades().size() == 1) {
            return CutChoice.leak(draft, scenario.cascades().get(0), form.apply(scenario));
        }
        var sum = new Sum();
        for (Cascade cascade : scenario.cascades()) {
            sum.add(
                    written.computeIfAbsent(cascade, key -> positive(CutChoice.leak(draft, key, form.apply(scenario)))),
                    1);
        }
        return sum;
    }

    private Sum positive(Sum signed) {
        Sum part = draft.add(Column.continuous(Double.POSITIVE_INFINITY, 0), Math.max(0, draft.value(signed)));
        draft.require(part, signed);
        return part;
    }
}
