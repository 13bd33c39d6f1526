package io.nfvplacer.io.report;

import io.nfvplacer.UnreachableAttack;
import io.nfvplacer.io.report.Summary.KeyFigure;
import io.nfvplacer.io.report.Summary.Paragraph;
import io.nfvplacer.io.report.Summary.Severity;
import java.util.ArrayList;
import java.util.List;

/** What every kind of result says first if attacks cannot reach their victims, since its figures leave them out. */
public final class TopologyWarning {
    private static final int MOST_EXPLAINED = 3;

    private TopologyWarning() {}

    /** The warning, and then the cause for the first few attacks. Empty if all attacks have a route. */
    public static List<String> sentences(List<UnreachableAttack> attacks) {
        return sentences(attacks, "--details and the JSON list");
    }

    /** The same, with the words that say where the other attacks are listed. */
    public static List<String> sentences(List<UnreachableAttack> attacks, String whereListed) {
        if (attacks.isEmpty()) {
            return List.of();
        }
        List<String> sentences = new ArrayList<>();
        sentences.add("Check the topology before you act: "
                + (attacks.size() == 1
                        ? "1 attack cannot reach its victim, so this result does nothing about it."
                        : attacks.size()
                                + " attacks cannot reach their victims, so this result does nothing about them."));
        attacks.stream().limit(MOST_EXPLAINED).forEach(attack -> sentences.add(attack.explanation()));
        if (attacks.size() > MOST_EXPLAINED) {
            sentences.add(whereListed + " the other " + (attacks.size() - MOST_EXPLAINED) + ".");
        }
        return sentences;
    }

    static Summary addTo(Summary summary, List<UnreachableAttack> attacks, Detail detail) {
        if (attacks.isEmpty()) {
            return summary;
        }
        List<KeyFigure> figures = new ArrayList<>(summary.figures());
        figures.add(new KeyFigure("attacks with no route", Integer.toString(attacks.size())));
        List<ReportTable> tables = new ArrayList<>(summary.tables());
        boolean tabled = detail.hasEveryRow() && attacks.size() > MOST_EXPLAINED;
        if (tabled) {
            tables.add(
                    0,
                    ReportTable.of("Attacks with no route", attacks)
                            .text("Attack", UnreachableAttack::attack)
                            .text("Cause", UnreachableAttack::explanation)
                            .build());
        }
        List<Paragraph> paragraphs = new ArrayList<>();
        sentences(attacks).stream()
                .limit(tabled ? 1 : Long.MAX_VALUE)
                .forEach(text -> paragraphs.add(Paragraph.of(text)));
        paragraphs.addAll(summary.paragraphs());
        return new Summary(
                summary.verdict(),
                summary.severity() == Severity.GOOD ? Severity.OPEN : summary.severity(),
                figures,
                paragraphs,
                tables,
                summary.abridged(),
                summary.footer());
    }
}
