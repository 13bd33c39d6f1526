package io.nfvplacer.io.json;

import io.nfvplacer.Conflict;
import io.nfvplacer.Failover;
import io.nfvplacer.Filtering;
import io.nfvplacer.Link;
import io.nfvplacer.Method;
import io.nfvplacer.Model;
import io.nfvplacer.Placement;
import io.nfvplacer.Plan;
import io.nfvplacer.Routing;
import io.nfvplacer.Solution;
import io.nfvplacer.Statistics;
import io.nfvplacer.Status;
import io.nfvplacer.UnreachableAttack;
import io.nfvplacer.WeakestPath;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Reads a solution, version 1, or only the plan in it. */
public final class SolutionReader {
    private static final String DETAILS = "version model method backend penalty budget objective cost leak bound gap"
            + " survive filtering failovers installed unneeded routing conflict unreachable statistics"
            + " bestEffort runningCost priorities leaks floodedLinks $schema";
    private static final Shape SOLUTION = Shape.of("a solution", "status", "placement " + DETAILS);
    private static final Shape PLAN = Shape.of("a plan", "placement", "status proven " + DETAILS);
    private static final Shape PLACEMENT = Shape.of("a placement", "node type count", "");
    private static final Shape FILTERING = Shape.of("a filtering entry", "attack node capacity", "path");
    private static final Shape FAILOVER = Shape.of("a failover", "failed filtering", "");
    private static final Shape ROUTING = Shape.of("a routing", "attack sent leak flows", "");
    private static final Shape FLOW = Shape.of("a flow", "from to volume", "");
    private static final Shape CONFLICT =
            Shape.of("a conflict", "attacks nodes", "shortfall leak minimal explanation paths scenario failed");
    private static final Shape UNREACHABLE = Shape.of("an unreachable attack", "attack", "explanation oneWayLinks");
    private static final Shape LINK = Shape.of("a link", "from to", "");
    private static final Shape PATH = Shape.of("a path", "attack nodes filtered", "");

    private final JsonInput in;
    // The builder needs the status first, and the file may give it last.
    private final List<Consumer<Solution.Builder>> parts = new ArrayList<>();
    private Status status = Status.FEASIBLE;
    private List<Placement> placement = List.of();
    private List<Filtering> filtering = List.of();
    private List<Failover> failovers = List.of();
    private List<Placement> installed = List.of();

    private SolutionReader(JsonInput in) {
        this.in = in;
    }

    /** Reads a whole solution. */
    public static Solution solution(Text text) {
        return read(text, SOLUTION);
    }

    /** Reads the plan of a solution, of a frontier's point, or of a file that has only {@code placement}. */
    public static Plan plan(Text text) {
        Solution solution = read(text, PLAN);
        if (!solution.hasPlan() && solution.plan().installed().isEmpty()) {
            throw Place.of(text.name())
                    .at("status")
                    .fault("a solution that is " + solution.status()
                            + " holds no plan. Give one that is OPTIMAL or FEASIBLE.");
        }
        return solution.plan();
    }

    /** Like {@link #plan}, but a solution with no plan and nothing installed says just that: nothing runs. */
    public static Plan installed(Text text) {
        return read(text, PLAN).plan();
    }

    private static Solution read(Text text, Shape shape) {
        return DocumentKind.SOLUTION.read(text, file -> {
            String head = file.head(100).strip();
            // A comment may come first, and the parser has better advice for a Markdown fence.
            if (!head.isEmpty() && "{/#`".indexOf(head.charAt(0)) < 0) {
                throw Place.of(file.name())
                        .fault("this is not a JSON object. Give the output of placer solve --format json, or write"
                                + " {\"placement\": [{\"node\": \"Paris\", \"type\": \"filter\", \"count\": 7}]}.");
            }
            return JsonInput.read(file, in -> new SolutionReader(in).document(shape));
        });
    }

    private Solution document(Shape shape) {
        in.object(shape, this::member);
        Solution.Builder solution = Solution.builder(status);
        parts.forEach(part -> part.accept(solution));
        return solution.plan(Plan.of(placement)
                        .withFiltering(filtering)
                        .withFailovers(failovers)
                        .withInstalled(installed))
                .build();
    }

    private void member(String key) {
        switch (key) {
            case "version" -> in.version();
            case "status" -> status = in.choice(Status.values(), Status::name);
            case "placement" -> placement = in.list(this::placement);
            case "filtering" -> filtering = in.list(this::filtering);
            case "failovers" -> failovers = in.list(this::failover);
            case "survive" -> keep(Solution.Builder::survive, (int) Math.min(in.count(), Integer.MAX_VALUE));
            case "installed" -> installed = in.list(this::placement);
            case "model" -> keep(Solution.Builder::model, in.choice(Model.values(), Model::id));
            case "method" -> keep(Solution.Builder::method, in.choice(Method.values(), Method::id));
            case "backend" -> keep(Solution.Builder::backend, in.text());
            case "penalty" -> keep(Solution.Builder::penalty, in.amount());
            case "budget" -> keep(Solution.Builder::budget, in.amount());
            case "objective" -> keep(Solution.Builder::objective, in.number());
            case "cost" -> keep(Solution.Builder::cost, in.number());
            case "leak" -> keep(Solution.Builder::leak, in.number());
            case "bound" -> keep(Solution.Builder::bound, in.number());
            case "unneeded" -> keep(Solution.Builder::unneeded, in.list(this::placement));
            case "routing" -> keep(Solution.Builder::routing, in.list(this::routing));
            case "conflict" -> keep(Solution.Builder::conflict, conflict());
            case "unreachable" -> keep(Solution.Builder::unreachable, in.list(this::unreachable));
            case "bestEffort" -> keep(Solution.Builder::bestEffort, in.flag());
            case "runningCost" -> keep(Solution.Builder::runningCost, in.number());
            case "priorities" -> keep(Solution.Builder::priorities, in.list(() -> LeakReader.priority(in)));
            case "leaks" -> keep(Solution.Builder::leaks, in.list(() -> LeakReader.attack(in)));
            case "floodedLinks" -> keep(Solution.Builder::floodedLinks, in.list(() -> LeakReader.floodedLink(in)));
            case "statistics" -> keep(Solution.Builder::statistics, statistics());
            default -> in.skip();
        }
    }

    private <T> void keep(BiConsumer<Solution.Builder, T> part, T value) {
        parts.add(solution -> part.accept(solution, value));
    }

    private Placement placement() {
        var read = new Object() {
            String node = "";
            String type = "";
            long count;
        };
        in.object(PLACEMENT, key -> {
            switch (key) {
                case "node" -> read.node = in.id();
                case "type" -> read.type = in.id();
                default -> read.count = in.count();
            }
        });
        return new Placement(read.node, read.type, read.count);
    }

    private Filtering filtering() {
        var read = new Object() {
            String attack = "";
            String node = "";
            double capacity;
            List<String> path = List.of();
        };
        in.object(FILTERING, key -> {
            switch (key) {
                case "attack" -> read.attack = in.id();
                case "node" -> read.node = in.id();
                case "capacity" -> read.capacity = in.amount();
                default -> read.path = in.list(in::id);
            }
        });
        return new Filtering(read.attack, read.node, read.capacity, read.path);
    }

    private Failover failover() {
        var read = new Object() {
            String failed = "";
            List<Filtering> filtering = List.of();
        };
        in.object(FAILOVER, key -> {
            switch (key) {
                case "failed" -> read.failed = in.id();
                default -> read.filtering = in.list(this::filtering);
            }
        });
        return new Failover(read.failed, read.filtering);
    }

    private Routing routing() {
        var read = new Object() {
            String attack = "";
            double sent;
            double leak;
            List<Routing.Flow> flows = List.of();
        };
        in.object(ROUTING, key -> {
            switch (key) {
                case "attack" -> read.attack = in.id();
                case "sent" -> read.sent = in.number();
                case "leak" -> read.leak = in.number();
                default -> read.flows = in.list(this::flow);
            }
        });
        return new Routing(read.attack, read.sent, read.leak, read.flows);
    }

    private Routing.Flow flow() {
        var read = new Object() {
            String from = "";
            String to = "";
            double volume;
        };
        in.object(FLOW, key -> {
            switch (key) {
                case "from" -> read.from = in.id();
                case "to" -> read.to = in.id();
                default -> read.volume = in.number();
            }
        });
        return new Routing.Flow(read.from, read.to, read.volume);
    }

    private Conflict conflict() {
        var read = new Object() {
            List<String> attacks = List.of();
            List<String> nodes = List.of();
            double shortfall = Double.POSITIVE_INFINITY;
            double leak;
            boolean minimal = true;
            String explanation = "";
            List<WeakestPath> paths = List.of();
            Optional<String> scenario = Optional.empty();
            Optional<String> failed = Optional.empty();
        };
        in.object(CONFLICT, key -> {
            switch (key) {
                case "attacks" -> read.attacks = in.list(in::id);
                case "nodes" -> read.nodes = in.list(in::id);
                case "shortfall" -> read.shortfall = in.number();
                case "leak" -> read.leak = in.number();
                case "minimal" -> read.minimal = in.flag();
                case "explanation" -> read.explanation = in.text();
                case "scenario" -> read.scenario = Optional.of(in.id());
                case "failed" -> read.failed = Optional.of(in.id());
                default -> read.paths = in.list(this::path);
            }
        });
        Conflict conflict = Conflict.of(read.attacks, read.nodes, read.shortfall)
                .withLeak(read.leak)
                .withMinimal(read.minimal)
                .withExplanation(read.explanation)
                .withPaths(read.paths);
        conflict = read.scenario.map(conflict::withScenario).orElse(conflict);
        return read.failed.map(conflict::withFailed).orElse(conflict);
    }

    private UnreachableAttack unreachable() {
        var read = new Object() {
            String attack = "";
            String explanation = "";
            List<Link> links = List.of();
        };
        in.object(UNREACHABLE, key -> {
            switch (key) {
                case "attack" -> read.attack = in.id();
                case "explanation" -> read.explanation = in.text();
                default -> read.links = in.list(this::link);
            }
        });
        return new UnreachableAttack(read.attack, read.links, read.explanation);
    }

    private Link link() {
        String[] ends = new String[2];
        in.object(LINK, key -> ends[key.equals("from") ? 0 : 1] = in.id());
        return Link.of(ends[0], ends[1]);
    }

    private WeakestPath path() {
        var read = new Object() {
            String attack = "";
            List<String> nodes = List.of();
            double filtered;
        };
        in.object(PATH, key -> {
            switch (key) {
                case "attack" -> read.attack = in.id();
                case "nodes" -> read.nodes = in.list(in::id);
                default -> read.filtered = in.number();
            }
        });
        return new WeakestPath(read.attack, read.nodes, read.filtered);
    }

    /** Later releases may count more, and nothing depends on these figures, so unknown keys pass. */
    private Statistics statistics() {
        var read = new Object() {
            double seconds;
            long pathConstraints;
            long cuts;
            long searchNodes;
        };
        in.members(key -> {
            switch (key) {
                case "seconds" -> read.seconds = in.amount();
                case "pathConstraints" -> read.pathConstraints = in.count();
                case "cuts" -> read.cuts = in.count();
                case "searchNodes" -> read.searchNodes = in.count();
                default -> in.skip();
            }
        });
        return new Statistics(read.seconds, read.pathConstraints, read.cuts, read.searchNodes);
    }
}
