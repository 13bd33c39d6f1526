package io.nfvplacer;

/**
 * A number of NFVs of one type at one node.
 *
 * @param node the node's id
 * @param type the NFV type's id
 * @param count how many
 */
public record Placement(String node, String type, long count) {}
