package io.nfvplacer.backend.ojalgo;

import io.nfvplacer.backend.contract.BackendContract;

class OjAlgoBackendTest extends BackendContract {
    OjAlgoBackendTest() {
        super(new OjAlgoBackend());
    }
}
