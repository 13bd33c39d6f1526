package io.nfvplacer.backend.scip;

import io.nfvplacer.backend.contract.BackendContract;

class ScipBackendTest extends BackendContract {
    ScipBackendTest() {
        super(new ScipBackend());
    }
}
