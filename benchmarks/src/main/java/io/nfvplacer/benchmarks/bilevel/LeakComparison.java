package io.nfvplacer.benchmarks.bilevel;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.backend.ortools.OrToolsBackend;
import io.nfvplacer.benchmarks.full.Answer;
import io.nfvplacer.io.FieldFamily;
import io.nfvplacer.io.Generator;
import io.nfvplacer.io.InstanceJson;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The least leak where no limit binds, by {@code Placer.solve} and by HiGHS on the {@link CompactLeakProgram}, in turn
 * and in one warm JVM. It prints a Markdown table. Contradicting answers end the run.
 */
public final class LeakComparison {
    private static final double GAP = 1e-4;
    private static final long WARM_UP_NANOS = Duration.ofSeconds(4).toNanos();

    // Of the least price of filtering each attack once. This budget is about half the cost of stopping everything.
    private static final double BUDGET_FACTOR = 0.7;
    private static final double PENALTY_FACTOR = 1.5;

    private final boolean weighed;
    private final double limit;

    private record Question(String name, Instance instance, Options options) {}

    private LeakComparison(boolean weighed, double limit) {
        this.weighed = weighed;
        this.limit = limit;
    }

    /** Takes {@code budget|penalty SECONDS [FILE[=AMOUNT]…]}. Without files, it draws eight field instances. */
    public static void main(String[] args) {
        if (args.length < 2 || !List.of("budget", "penalty").contains(args[0])) {
            System.err.println("usage: leak budget|penalty SECONDS [FILE[=AMOUNT]...]");
            System.exit(2);
        }
        var comparison = new LeakComparison(args[0].equals("penalty"), Double.parseDouble(args[1]));
        List<Question> questions = args.length > 2
                ? Arrays.stream(args).skip(2).map(comparison::read).toList()
                : comparison.drawn();
        comparison.warmUp();
        comparison.print(questions);
    }

    private List<Question> drawn() {
        return List.of(
                draw(40, FieldFamily.PLAIN, 1),
                draw(40, FieldFamily.KINDS, 2),
                draw(40, FieldFamily.MIXED, 3),
                draw(110, FieldFamily.PRICED, 4),
                draw(110, FieldFamily.INSIDE, 5),
                draw(110, FieldFamily.AGAIN, 6),
                draw(200, FieldFamily.PLAIN, 7),
                draw(200, FieldFamily.MIXED, 8));
    }

    private Question draw(int nodes, FieldFamily family, long seed) {
        Instance instance = Generator.backbone(nodes)
                .withFieldRecipe(family)
                .withSeed(seed)
                .generate()
                .instance();
        return ask(family.name().toLowerCase(Locale.ROOT) + "-" + nodes, instance, usualAmount(instance));
    }

    private Question read(String argument) {
        String[] parts = argument.split("=", -1);
        Path file = Path.of(parts[0]);
        Instance instance = InstanceJson.read(file);
        return ask(
                file.toFile().getName().replace(".json", ""),
                instance,
                parts.length > 1 ? Double.parseDouble(parts[1]) : usualAmount(instance));
    }

    private double usualAmount(Instance instance) {
        double rate = instance.nfvTypes().stream()
                .mapToDouble(type -> type.cost() / type.filteringCapacity())
                .average()
                .orElse(0);
        double volume = instance.attacks().stream().mapToDouble(Attack::volume).sum();
        return weighed ? PENALTY_FACTOR * rate : Math.rint(BUDGET_FACTOR * rate * volume);
    }

    private Question ask(String name, Instance instance, double amount) {
        Options options = Options.defaults().withTimeLimit(Duration.ofMillis(Math.round(1000 * limit)));
        return new Question(name, instance, weighed ? options.withPenalty(amount) : options.withBudget(amount));
    }

    private void warmUp() {
        var brief = new LeakComparison(weighed, 0.5);
        long began = System.nanoTime();
        brief.byHighs(brief.draw(30, FieldFamily.PLAIN, 100));
        List<FieldFamily> families = List.of(FieldFamily.values());
        for (int i = 0; System.nanoTime() - began < WARM_UP_NANOS; i++) {
            byPlacer(brief.draw(60, families.get(i % families.size()), 100 + i));
        }
    }

    private void print(List<Question> questions) {
        System.out.println(
                "| instance | objective | gap | s | HiGHS: objective | gap | s |\n" + "|---".repeat(7) + "|");
        List<Answer> own = new ArrayList<>();
        List<Answer> highs = new ArrayList<>();
        for (Question question : questions) {
            Answer first = byPlacer(question);
            Answer second = byHighs(question);
            System.out.println("| " + question.name() + " | " + cells(first) + " | " + cells(second) + " |");
            if (first.isRefutedBy(second, GAP) || second.isRefutedBy(first, GAP)) {
                throw new IllegalStateException("The answers contradict each other: " + first + ", " + second);
            }
            own.add(first);
            highs.add(second);
        }
        System.out.println("| all | | " + total(own) + " | | " + total(highs) + " |");
    }

    private static String cells(Answer answer) {
        return String.format(
                Locale.ROOT,
                "%,.0f | %s | %s%.2f",
                answer.objective(),
                answer.proven()
                        ? "proven"
                        : String.format(Locale.ROOT, "%.2f%%", 100 * (1 - answer.bound() / answer.objective())),
                answer.proven() ? "" : "> ",
                answer.seconds());
    }

    private static String total(List<Answer> answers) {
        long proven = answers.stream().filter(Answer::proven).count();
        double seconds = answers.stream().mapToDouble(Answer::seconds).sum();
        return String.format(Locale.ROOT, "%d proven | %s%.2f", proven, proven < answers.size() ? "> " : "", seconds);
    }

    private static Answer byPlacer(Question question) {
        return Answer.of(Placer.solve(question.instance(), question.options()));
    }

    // Building the program is not timed, and HiGHS need not find the least cost among plans that leak alike.
    private Answer byHighs(Question question) {
        LinearProgram program = CompactLeakProgram.of(question.instance(), question.options());
        Answer plain = byHighs(program, "highs");
        Answer presolved = byHighs(program, Answer.PRESOLVING);
        return presolved.beats(plain, GAP) ? presolved : plain;
    }

    private Answer byHighs(LinearProgram program, String engine) {
        long began = System.nanoTime();
        SolveResult result = new OrToolsBackend()
                .withEngine(engine)
                .solve(SolveRequest.builder(program)
                        .seconds(limit)
                        .relativeGap(GAP)
                        .build());
        double seconds = (System.nanoTime() - began) / 1e9;
        Optional<double[]> checked = result.values().filter(values -> solves(program, values));
        return new Answer(
                checked.map(program::objective).orElse(Double.POSITIVE_INFINITY),
                result.bound(),
                result.outcome() == Outcome.SOLVED && checked.isPresent(),
                seconds);
    }

    private static boolean solves(LinearProgram program, double[] values) {
        return program.rows().stream().allMatch(row -> row.violation(values) <= GAP)
                && IntStream.range(0, values.length)
                        .allMatch(j -> allows(program.columns().get(j), values[j]));
    }

    private static boolean allows(Column column, double value) {
        return value >= column.lower() - GAP
                && value <= column.upper() + GAP
                && (!column.integer() || Math.abs(value - Math.rint(value)) <= GAP);
    }
}
