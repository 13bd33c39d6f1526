package io.nfvplacer.backend.ortools;

import io.nfvplacer.backend.contract.BackendContract;

class ScipEngineTest extends BackendContract {
    ScipEngineTest() {
        super(new OrToolsBackend().withEngine("scip"));
    }
}
