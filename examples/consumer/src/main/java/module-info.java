/** Needs core alone. A backend, if there is one, is found as a service. */
module example {
    requires io.nfvplacer.core;
}
