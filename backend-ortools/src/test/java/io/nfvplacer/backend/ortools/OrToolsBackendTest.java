package io.nfvplacer.backend.ortools;

import io.nfvplacer.backend.contract.BackendContract;

class OrToolsBackendTest extends BackendContract {
    OrToolsBackendTest() {
        super(new OrToolsBackend());
    }
}
