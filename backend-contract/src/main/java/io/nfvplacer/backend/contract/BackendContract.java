package io.nfvplacer.backend.contract;

import io.nfvplacer.spi.SolverBackend;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Timeout;

/**
 * What NFV Placer relies on in a backend, as a JUnit Jupiter suite. Extend it in a test class:
 *
 * <pre>{@code
 * class MyBackendTest extends BackendContract {
 *     MyBackendTest() {
 *         super(new MyBackend());
 *     }
 * }
 * }</pre>
 *
 * <p>Tests of callbacks and of relaxations are skipped for a backend that offers none. Do not run the suite in parallel
 * with other tests: it counts threads and captures the standard streams.
 */
@Timeout(60) // Against hangs only: no test measures speed.
public abstract class BackendContract {
    private final SolverBackend backend;

    /** Takes the backend under test. */
    protected BackendContract(SolverBackend backend) {
        this.backend = backend;
        backend.load();
    }

    @Nested
    final class Answers extends AnswerTests {
        Answers() {
            super(backend);
        }
    }

    @Nested
    final class Proofs extends ProofTests {
        Proofs() {
            super(backend);
        }
    }

    @Nested
    final class Limits extends LimitTests {
        Limits() {
            super(backend);
        }
    }

    @Nested
    final class Separators extends SeparatorTests {
        Separators() {
            super(backend);
        }
    }

    @Nested
    final class Relaxations extends RelaxationTests {
        Relaxations() {
            super(backend);
        }
    }

    @Nested
    final class Placements extends PlacementTests {
        Placements() {
            super(backend);
        }
    }

    @Nested
    final class Embedding extends EmbeddingTests {
        Embedding() {
            super(backend);
        }
    }
}
