package io.nfvplacer.operations.kubernetes;

/** The host label, and its value, that keep a pod at one node's site. */
record SiteSelector(String label, String value) {}
