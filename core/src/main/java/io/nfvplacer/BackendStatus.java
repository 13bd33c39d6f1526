package io.nfvplacer;

/**
 * Whether a backend on the class path loads here.
 *
 * @param name the name that {@link Options#withBackend(String)} takes
 * @param available whether it loads
 * @param detail what it is or, if it does not load, why not
 */
public record BackendStatus(String name, boolean available, String detail) {}
