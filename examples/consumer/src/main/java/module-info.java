/** Needs core alone: the backend is found as a service. */
module example {
    requires io.nfvplacer.core;
}
