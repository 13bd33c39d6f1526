package io.nfvplacer;

import io.nfvplacer.internal.call.CapacityResult;
import io.nfvplacer.internal.text.Words;
import java.util.List;
import java.util.Optional;

/** How large an attack a network can stop on every route, as a multiple of each scenario's volumes. Immutable. */
public final class Capacity {
    private final CapacityResult result;
    private final List<Scenario> scenarios;

    Capacity(CapacityResult result) {
        this.result = result;
        scenarios = result.scenarios().stream().map(Scenario::new).toList();
    }

    /** One for each scenario, in the instance's order, or just one if the attacks name none. */
    public List<Scenario> scenarios() {
        return scenarios;
    }

    /** How many nodes the figures allow to fail at once: 0 or 1. */
    public int survive() {
        return result.survive();
    }

    /** The attacks that have no route to their victims. All other figures leave them out. */
    public List<UnreachableAttack> unreachable() {
        return result.unreachable();
    }

    /** The work done. */
    public Statistics statistics() {
        return result.statistics();
    }

    @Override
    public String toString() {
        return "Capacity" + scenarios;
    }

    /** The figures for attacks that come together. Immutable. */
    public static final class Scenario {
        private final CapacityResult.ScenarioResult entry;

        private Scenario(CapacityResult.ScenarioResult entry) {
            this.entry = entry;
        }

        /** The scenario's name, if the attacks name any. */
        public Optional<String> name() {
            return entry.name();
        }

        /** The sum of its volumes. */
        public double volume() {
            return entry.volume();
        }

        /** The largest multiple of all its volumes that the installed NFVs stop. */
        public Factor running() {
            return new Factor(entry.running());
        }

        /** The largest multiple that they could stop with as many more as the room and the types' limits allow. */
        public Factor possible() {
            return new Factor(entry.possible());
        }

        /**
         * The ids of the nodes at which more compute would raise {@link #possible()}. Where several bottlenecks tie, it must
         * be added at each of them. It is empty if compute is not what is missing.
         */
        public List<String> bottleneck() {
            return entry.bottleneck();
        }

        @Override
        public String toString() {
            return "Scenario[" + name().map(name -> name + ", ").orElse("") + "running " + running() + ", possible "
                    + possible() + "]";
        }
    }

    /** A largest multiple, which is proven or else lies in a range. Immutable. */
    public static final class Factor {
        private final CapacityResult.Range range;

        private Factor(CapacityResult.Range range) {
            this.range = range;
        }

        /** This multiple is stopped. It is infinite if nothing limits it. */
        public double value() {
            return range.value();
        }

        /** No larger multiple can be stopped. It equals the value if that is proven. */
        public double bound() {
            return range.bound();
        }

        /** Whether the value is the largest, to a relative 1e-5. */
        public boolean proven() {
            return range.proven();
        }

        /** The id of the node whose failure is the worst, if one may fail and that lowers the value. */
        public Optional<String> worstFailure() {
            return range.failed();
        }

        @Override
        public String toString() {
            return Words.number(value()) + (proven() ? "" : " to " + Words.number(bound()));
        }
    }
}
