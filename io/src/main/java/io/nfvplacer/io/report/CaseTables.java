package io.nfvplacer.io.report;

import io.nfvplacer.Attack;
import io.nfvplacer.Audit;
import io.nfvplacer.Instance;
import io.nfvplacer.Plan;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The tables of a standing defence: what each scenario and each failure needs, and which cases leak. */
final class CaseTables {
    private static final Optional<String> NONE = Optional.empty();

    private final PlanCases cases;
    private final ResultTables tables;
    private final Detail detail;

    CaseTables(Instance instance, Plan plan, Detail detail) {
        cases = new PlanCases(instance, plan);
        tables = new ResultTables(instance);
        this.detail = detail;
    }

    /** What each scenario takes of each node, with nothing failed. */
    ReportTable scenarios() {
        List<Optional<String>> all = cases.scenarios().size() > 1 ? cases.scenarios() : List.of();
        return ReportTable.firstRows("By scenario", all, detail)
                .text("Scenario", scenario -> scenario.orElse(""))
                .number(
                        "Attacks",
                        scenario -> Integer.toString(cases.attacks(scenario).size()))
                .traffic("Volume", scenario -> Figures.amount(volume(scenario)))
                .list(ReportTable.inMbps("Filtered at"), scenario -> amounts(cases.loads(scenario, NONE), ""))
                .build();
    }

    /** Which nodes filter more after each failure, and by how much at most. */
    ReportTable failures() {
        return ReportTable.firstRows(
                        "If a node fails",
                        cases.failures().stream().filter(Optional::isPresent).toList(),
                        detail)
                .text("Failed node", failed -> tables.node(failed.orElse("")))
                .list(
                        "Scenarios",
                        failed -> cases.changedBy(failed).stream()
                                .flatMap(Optional::stream)
                                .toList())
                .list(ReportTable.inMbps("Taken over by"), failed -> amounts(takenOver(failed), "+"))
                .build();
    }

    /** The cases of an audit that leak, the worst first. */
    ReportTable leaks(List<Audit.Case> audited) {
        List<Audit.Case> leaking =
                audited.stream().filter(one -> tables.denoised(one.leak()) > 0).toList();
        return ReportTable.firstRows("Cases that leak", leaking, detail)
                .traffic("Leak", one -> (one.exact() ? "" : "≤ ") + tables.traffic(one.leak()))
                .traffic("Volume", one -> Figures.amount(volume(one.scenario())))
                .text("Scenario", one -> one.scenario().orElse(""))
                .text("Failed node", one -> one.failed().map(tables::node).orElse(""))
                .build();
    }

    double volume(Optional<String> scenario) {
        return cases.attacks(scenario).stream().mapToDouble(Attack::volume).sum();
    }

    private Map<String, Double> takenOver(Optional<String> failed) {
        Map<String, Double> more = new LinkedHashMap<>();
        for (Optional<String> scenario : cases.changedBy(failed)) {
            Map<String, Double> before = cases.loads(scenario, NONE);
            cases.loads(scenario, failed)
                    .forEach((node, load) -> more.merge(node, load - before.getOrDefault(node, 0.0), Math::max));
        }
        return more;
    }

    private List<String> amounts(Map<String, Double> byNode, String sign) {
        return byNode.entrySet().stream()
                .filter(entry -> tables.denoised(entry.getValue()) > 0)
                .map(entry -> tables.node(entry.getKey()) + " (" + sign + tables.traffic(entry.getValue()) + ")")
                .toList();
    }
}
